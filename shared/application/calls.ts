import * as v from "valibot";
import { returning, Text } from "../schemas/call";
import { EditedKeySchema } from "../schemas/draft";

/** What a server would answer with. `missing` is a sentence that says why there is nothing. */
export type Served = { bytes: Uint8Array } | { missing: string };

export const applicationCalls = {
  /** `path` is a decoded address in the web root, or `classpath:` and the name of a resource. */
  "preview.file": returning<Served>()(
    v.object({ repository: EditedKeySchema, demoId: Text, path: Text }),
  ),
};
