import * as v from "valibot";
import { KeySchema, returning, Text } from "../../schemas/call";
import type { Preview } from "../program/gather";

export const previewCalls = {
  "demo.preview": returning<Preview>()(
    v.object({ repository: KeySchema, demoId: Text, help: v.boolean() }),
  ),
  /** The address of the script that runs a player in a web worker. */
  "preview.player": returning<string>()(v.null()),
};
