import { cleanSource } from "../pipeline/clean-source";
import { languageOf } from "../pipeline/language";
import type { Variables } from "../pipeline/types";

export function clean(
  lines: string[],
  path = "A.java",
  variables: Variables = { vaadin: "24.4.6" },
) {
  return cleanSource(lines.join("\n"), { path, language: languageOf(path), variables });
}

/** Text as editors save it, by the name of the form. */
export const SAVED_FORMS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};
