import { UserError } from "../errors/user-error";

export interface CodePage {
  name: string;
  isUtf8: boolean;
  /** A byte that it has no character for becomes U+FFFD. */
  decode(bytes: Uint8Array): string;
}

/** The code page that Java, Maven or a browser knows by this name. */
export async function codePage(name: string): Promise<CodePage | undefined> {
  const plain = name
    .trim()
    .replace(/^x-/i, "")
    .replace(/^8859/, "iso-8859")
    .replace(/^(ms|cp)(125\d|874)$/i, "windows-$2");
  const isUtf8 = /^utf[-_]?8$/i.test(plain);
  if (isUtf8 || /^iso[-_]?2022[-_]?jp$/i.test(plain)) {
    const decoder = new TextDecoder(isUtf8 ? "utf-8" : "iso-2022-jp");
    return { name, isUtf8, decode: (bytes) => decoder.decode(bytes) };
  }
  // Its tables are large, and few repositories need them.
  const { default: iconv } = await import("iconv-lite");
  if (/^(hex|base64|binary)$/i.test(plain) || !/^[\w .:-]+$/.test(plain)) return undefined;
  // Latin-1 has only control characters where Windows has its quotes and the euro sign.
  const table = /^(iso[-_]?8859[-_]?1|latin1)$/i.test(plain) ? "windows-1252" : plain;
  if (!iconv.encodingExists(table)) return undefined;
  return { name, isUtf8, decode: (bytes) => iconv.decode(bytes, table) };
}

export async function requireCodePage(name: string): Promise<CodePage> {
  const page = await codePage(name);
  if (page) return page;
  throw new UserError(
    "encoding-unknown",
    `"${name}" is not a known encoding. Use a name such as UTF-8, windows-1251, Shift_JIS, GBK, Big5 or EUC-KR.`,
  );
}
