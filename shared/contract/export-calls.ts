import * as v from "valibot";
import type { ExportContents } from "../application/export-contents";
import { BaseSchema } from "../review/comparison";
import { KeySchema, returning } from "../schemas/call";

export const exportCalls = {
  /** What an export of these would hold and leave out. `base` takes one repository. */
  "export.contents": returning<ExportContents>()(
    v.object({ repositories: v.array(KeySchema), base: v.optional(BaseSchema) }),
  ),
};
