import { stripped } from "../text/texts";

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.?))/gs, (_, hex?: string, other: string = "") =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[other] ?? other),
  );
}

function isContinued(line: string): boolean {
  return (line.length - stripped(line, (unit) => unit === 92, "end").length) % 2 === 1;
}

/** Reads a text in the format of `.properties` files. */
export function parseProperties(text: string): Map<string, string> {
  const properties = new Map<string, string>();
  let begun = "";
  for (const raw of [...text.split(/\r\n|[\r\n]/), ""]) {
    const line = raw.replace(/^[ \t\f]+/, "");
    if (begun === "" && /^([#!]|$)/.test(line)) continue;
    if (isContinued(line)) {
      begun += line.slice(0, -1);
      continue;
    }
    const [, key = "", value = ""] =
      /^((?:\\.|[^=: \t\f\\])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(begun + line) ?? [];
    properties.set(unescaped(key), unescaped(value));
    begun = "";
  }
  return properties;
}
