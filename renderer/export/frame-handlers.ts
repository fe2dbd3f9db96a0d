import type { Handlers } from "../../shared/contract/contract";
import { remembered } from "../../shared/collections/remembered";
import { frameName, type FrameName } from "../../shared/scripts/frame-name";
import { readPart } from "./parts";

/** Whoever made the export has chosen its hosts. */
export function frameHandlers(
  hosts: string[],
): Handlers<"preview.sandbox" | "preview.player" | "preview.auditScript" | "preview.save"> {
  const frames = new Map<FrameName, Promise<string>>();
  let player: Promise<string> | undefined;
  return {
    "preview.sandbox": async (kind) => {
      const name = frameName(kind);
      const srcdoc = await remembered(frames, name, () => readPart(`frame-${name}`));
      return { address: { srcdoc }, hosts };
    },
    "preview.player": () =>
      (player ??= readPart("player").then((text) =>
        URL.createObjectURL(new Blob([text], { type: "text/javascript" })),
      )),
    "preview.auditScript": () => readPart("audit"),
    "preview.save": ({ name, bytes }) => {
      // With its own type, a page among these files could be opened with this page's origin.
      const file = new Blob([bytes.slice()], { type: "application/octet-stream" });
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement("a"), { href, download: name }).click();
      URL.revokeObjectURL(href);
    },
  };
}
