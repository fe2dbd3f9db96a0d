import * as v from "valibot";
import { returning, Text } from "../../schemas/call";
import type { Preview } from "../program/gather";
import { isPublicHost } from "./hosts";
import { EditedKeySchema } from "../../schemas/draft";

/** A frame's document, and the hosts that its policy lets it load from. */
export interface Sandbox {
  address: { src: string } | { srcdoc: string };
  hosts: string[];
}

export const frameCalls = {
  "preview.sandbox": returning<Sandbox>()(
    v.object({ id: Text, vaadin: v.picklist([24, 25]), scripts: v.nullable(Text) }),
  ),
  /** It holds for the repository's frames that are made from then on. */
  "preview.allowHost": returning<void>()(
    v.object({ id: Text, host: v.pipe(v.string(), v.check(isPublicHost)), allowed: v.boolean() }),
  ),
  /** The text of the script that checks a frame's accessibility. */
  "preview.auditScript": returning<string>()(v.null()),
  /** Asks the reader where to keep a file that a demo has made. */
  "preview.save": returning<void>()(
    v.object({ name: Text, bytes: v.custom<Uint8Array>((value) => value instanceof Uint8Array) }),
  ),
};

export const previewCalls = {
  "demo.preview": returning<Preview>()(
    v.object({ repository: EditedKeySchema, demoId: Text, help: v.boolean() }),
  ),
  /** The address of the script that runs a player in a web worker. */
  "preview.player": returning<string>()(v.null()),
  ...frameCalls,
};
