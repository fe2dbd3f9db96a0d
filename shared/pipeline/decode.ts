import { fileTooLarge } from "../files/file-source";
import { LIMITS } from "../files/limits";
import { UserError } from "../errors/user-error";

const utf8 = new TextDecoder("utf-8", { fatal: true });
const lenientUtf8 = new TextDecoder("utf-8");

/** Bytes 0x80 to 0x9F in Windows-1252. Some Node releases decode that label as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** Reads UTF-8 and UTF-16, and anything else as Windows-1252. `decodeDeclared` knows the others. */
export function decodeText(bytes: Uint8Array, path: string): string {
  return guessText(bytes, path).text;
}

export interface Guess {
  text: string;
  isUtf8: boolean;
  /** No declaration overrules this text: it is UTF-16, UTF-8 behind its mark, or ASCII. */
  isCertain: boolean;
}

export function guessText(bytes: Uint8Array, path: string): Guess {
  if (bytes.length > LIMITS.fileBytes) throw fileTooLarge(path);
  const wide = utf16Encoding(bytes);
  if (wide) {
    const text = plainText(new TextDecoder(wide).decode(bytes), path);
    return { text, isUtf8: false, isCertain: true };
  }
  // A picture has many bytes, and guessing at their encoding is slow.
  if (bytes.includes(0)) throw binaryFile(path);
  const text = utf8Text(bytes);
  if (text === undefined) {
    const mixed = decodeMixed(hasUtf8Mark(bytes) ? bytes.subarray(3) : bytes);
    return { text: plainText(mixed, path), isUtf8: false, isCertain: false };
  }
  const isAscii = text.length === bytes.length && meansItself(text);
  return { text: plainText(text, path), isUtf8: true, isCertain: isAscii || hasUtf8Mark(bytes) };
}

/** Decoded text with LF line ends. Refuses what is no text. */
export function plainText(text: string, path: string): string {
  if (text.includes("\0")) throw binaryFile(path);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function binaryFile(path: string): UserError {
  return new UserError(
    "file-binary",
    `${path} is a binary file, so it cannot be shown as text. Name a text file, or save it as UTF-8.`,
  );
}

/** UTF-16 and ISO-2022-JP can be all ASCII bytes too, and are known by their zeros and escapes. */
export function meansItself(ascii: string): boolean {
  return !ascii.includes("\0") && !ascii.includes("\u001b$");
}

function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Windows-1252, or UTF-8 with some of that pasted in, by which of the two most characters are. */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  let lead = 0;
  // Each byte is one character of `legacy`, so the offsets are the same.
  const mixed = legacy.replace(/[\u0080-\uffff]+/g, (run, at: number) => {
    const text = lenientUtf8.decode(bytes.subarray(at, at + run.length));
    const isUtf8 = !text.includes("\ufffd");
    lead += isUtf8 ? text.length : -run.length;
    return isUtf8 ? text : run;
  });
  return lead > 0 ? mixed : legacy;
}

function utf16Encoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 === 1 || !bytes.subarray(0, 128).includes(0)) return null;
  // With no mark, source code shows its byte order: it is mostly ASCII, whose high byte is zero.
  const pairs = Math.min(bytes.length, 128) / 2;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at + 1] === 0 && isPrintable(bytes[at])) littleEndian++;
    if (bytes[at] === 0 && isPrintable(bytes[at + 1])) bigEndian++;
  }
  if (littleEndian > pairs / 2) return "utf-16le";
  return bigEndian > pairs / 2 ? "utf-16be" : null;
}

function isPrintable(byte = 0): boolean {
  return byte >= 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}
