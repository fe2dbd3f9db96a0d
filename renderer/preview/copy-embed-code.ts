import { embedCode } from "../../shared/export/embed";
import { call } from "../api";
import { libraryEntry } from "../state/library";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";

/** Only an export on a web host knows its address. Any other is taken to lie beside the host page. */
export function copyEmbedCode({ repository: { key, name }, demo, desktop }: ModeProps): void {
  const isHosted = !desktop && location.protocol.startsWith("http");
  const file = desktop ? encodeURIComponent(`${name}.html`) : location.pathname.replace(/.*\//, "");
  const text = embedCode({
    page: isHosted ? location.origin + location.pathname + location.search : file,
    repository: desktop ? name : key.id,
    demoId: demo.id,
    title: demo.title,
    vaadin: libraryEntry(key.id)?.variables.vaadin,
  });
  attempt(
    call("system.copy", { text }),
    `Copied the embed code.${isHosted ? "" : ` It expects the export as ${file}, beside your page.`}`,
  );
}
