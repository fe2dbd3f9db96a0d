import { legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";
import { UserError } from "../errors/user-error";
import { fileTooLarge } from "../files/file-source";
import { LIMITS } from "../files/limits";

/** The label of the Encoding Standard for a name that Java, Maven or a browser knows. */
export function encodingNamed(name: string): string | undefined {
  const webSpelling = name
    .trim()
    .replace(/^8859/, "iso-8859")
    .replace(/^(x-)?(ms|cp|windows-)/i, "windows-")
    .replace(/^windows-932$/, "shift-jis")
    .replace(/^windows-936$/, "gbk")
    .replace(/^windows-950$/, "big5")
    .replace(/^iso2022jp$/i, "iso-2022-jp")
    .replaceAll("_", "-");
  const label = normalizeEncoding(name) ?? normalizeEncoding(webSpelling);
  return label === null || label === "replacement" ? undefined : label;
}

export function requireEncoding(name: string): string {
  const label = encodingNamed(name);
  if (label) return label;
  throw new UserError(
    "encoding-unknown",
    `"${name}" is not a known encoding. Use a name such as UTF-8, windows-1251, Shift_JIS, GBK, Big5 or EUC-KR.`,
  );
}

/** Text with LF line ends. A byte order mark overrules `encoding`; a byte that does not fit becomes U+FFFD. */
export function decodeText(bytes: Uint8Array, path: string, encoding = "utf-8"): string {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge(path);
  const text = legacyHookDecode(bytes, encoding);
  if (!text.includes("\0")) return text.replace(/\r\n?/g, "\n");
  throw new UserError(
    "file-binary",
    `${path} is a binary file, or UTF-16 with no byte order mark, so it cannot be shown as text. Save it as UTF-8, or name its encoding with --encoding.`,
  );
}
