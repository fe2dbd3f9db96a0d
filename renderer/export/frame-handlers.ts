import type { Handlers } from "../../shared/contract/contract";
import { UserError } from "../../shared/errors/user-error";
import type { ExportData } from "../../shared/export/export-data";
import { frameName } from "../../shared/scripts/frame-name";

/** Whoever made the export has chosen its hosts. */
export function frameHandlers(
  frames: ExportData["frames"],
  hosts: string[],
): Handlers<"preview.sandbox" | "preview.save"> {
  return {
    "preview.sandbox": (kind) => {
      const srcdoc = frames[frameName(kind)];
      if (srcdoc === undefined)
        throw new UserError("not-exported", "This preview's frame is not part of this export.");
      return { address: { srcdoc }, hosts };
    },
    "preview.save": ({ name, bytes }) => {
      // With its own type, a page among these files could be opened with this page's origin.
      const file = new Blob([bytes.slice()], { type: "application/octet-stream" });
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement("a"), { href, download: name }).click();
      URL.revokeObjectURL(href);
    },
  };
}
