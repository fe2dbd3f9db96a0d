import * as v from "valibot";
import { KeySchema, returning, Text } from "../../schemas/call";
import type { Preview } from "../program/gather";
import { MOST_OPENING_CHARACTERS } from "../protocol/opening";

export const previewCalls = {
  "demo.preview": returning<Preview>()(
    v.object({ repository: KeySchema, demoId: Text, help: v.boolean() }),
  ),
  /** Offers a demo's first update for the next start of the app. */
  "preview.keepOpening": returning<void>()(
    v.object({
      repository: KeySchema,
      demoId: Text,
      scripts: v.boolean(),
      text: v.pipe(v.string(), v.maxLength(MOST_OPENING_CHARACTERS)),
    }),
  ),
  /** The address of the script that runs a player in a web worker. */
  "preview.player": returning<string>()(v.null()),
};
