import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { partId, type PartName } from "../../shared/export/page-parts";

export type Parts = Partial<Record<PartName, string>>;

/** The only script that a page holds as it is. It unpacks the viewer, which unpacks the rest on use. */
export const LOADER = `Promise.all(${JSON.stringify([partId("styles"), partId("viewer")])}.map((id) => {
  const text = atob(document.getElementById(id).textContent), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
})).then((texts) => ["style", "script"].forEach((tag, index) =>
  document.head.append(Object.assign(document.createElement(tag), { textContent: texts[index] })),
), () => {
  document.body.textContent = "This page could not be unpacked. It may have been cut short or changed, or the browser may be too old.";
});`;

export async function packedElements(parts: Parts): Promise<string> {
  const elements = Object.entries(parts).map(async ([name, text]) => {
    const packed = (await promisify(gzip)(text)).toString("base64");
    return `<script type="text/plain" id="${partId(name as PartName)}">${packed}</script>`;
  });
  return (await Promise.all(elements)).join("\n");
}
