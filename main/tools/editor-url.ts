import type { Settings } from "../../shared/settings/settings";

/** The editors' own link forms. A link needs no command line, so a file's name stays text. */
export function editorUrl(editor: Settings["editor"], file: string, line: number): string {
  const isWindowsPath = /^([A-Za-z]:|\\\\)/.test(file);
  const segments = (
    isWindowsPath ? file.replaceAll("\\", "/").replace(/^(?!\/)/, "/") : file
  ).split("/");
  const path = segments
    .map((segment) => (/^[A-Za-z]:$/.test(segment) ? segment : encodeURIComponent(segment)))
    .join("/");
  if (editor === "idea") return `idea://open?file=${encodeURIComponent(file)}&line=${line}`;
  if (editor === "sublime") return `subl://open?url=file://${path}&line=${line}`;
  return `${editor}://file${path}:${line}`;
}
