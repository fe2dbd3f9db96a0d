import { warningAt, type Problem } from "../errors/problem";
import { decodeText, encodingNamed, requireEncoding } from "./decode";

export interface Encodings {
  /** The user's choice, which wins over the build's. */
  chosen?: string | undefined;
  declared?: string | undefined;
}

export interface Decoded {
  text: string;
  /** The label of the Encoding Standard that was asked for. */
  encoding: string;
  problem?: Problem;
}

const UNREADABLE = "\ufffd";
const OWN_DECLARATION = /^(?:<\?xml[^>]*\sencoding\s*=\s*["']|@charset ")([\w.-]+)/;

/** Decodes a repository's file, and says so where it does not fit its encoding. */
export function decodeDeclared(
  bytes: Uint8Array,
  path: string,
  { chosen, declared }: Encodings = {},
): Decoded {
  const own = OWN_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  const name = chosen ?? own ?? declared;
  const known = chosen ? requireEncoding(chosen) : name && encodingNamed(name);
  const encoding = known || "utf-8";
  const text = decodeText(bytes, path, encoding);
  const at = text.indexOf(UNREADABLE);
  if (at < 0 || spellsUnreadable(bytes)) return { text, encoding };

  const cause = known
    ? `has bytes that are not ${name}`
    : `is not UTF-8, and the build declares ${name ? `"${name}", which is no known` : "no"} encoding`;
  const problem = warningAt(
    { path, line: text.slice(0, at).split("\n").length },
    known ? "encoding-mismatch" : "encoding-assumed",
    `${path} ${cause}, so some letters are shown as "${UNREADABLE}". Save it as ${known ? name : "UTF-8"}, declare its encoding in the build, or choose it: with --encoding, or in the repository's menu.`,
  );
  return { text, encoding, problem };
}

/** Whether the author saved the replacement character itself, in UTF-8. */
function spellsUnreadable(bytes: Uint8Array): boolean {
  return bytes.some(
    (byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd,
  );
}
