import { warningAt, type Problem } from "../errors/problem";
import { codePage, requireCodePage, type CodePage } from "./code-pages";
import { guessText, plainText } from "./decode";

export interface Encodings {
  /** The user's choice, which wins over the build's. */
  chosen?: string | undefined;
  /** For bytes that are valid UTF-8, it need not tell a declared UTF-8 from none. */
  declared: (isUtf8: boolean) => Promise<string | undefined>;
}

export interface Decoded {
  text: string;
  problem?: Problem;
}

const NOT_ASCII = /[\u0080-\uffff]/;
const CHOOSE = "or choose the encoding: with --encoding, or in the repository's menu.";

/** Decodes a repository's file, and says so where the text rests on a guess. */
export async function decodeDeclared(
  bytes: Uint8Array,
  path: string,
  { chosen, declared }: Encodings,
): Promise<Decoded> {
  const { text: guess, isUtf8, isCertain } = guessText(bytes, path);
  if (isCertain) return { text: guess };
  const name = chosen ?? ownDeclaration(guess) ?? (await declared(isUtf8));
  const page = chosen ? await requireCodePage(chosen) : name ? await codePage(name) : undefined;
  const warn = (text: string, code: string, message: string, at: RegExp): Decoded => {
    const line = text.slice(0, Math.max(0, text.search(at))).split("\n").length;
    return { text, problem: warningAt({ path, line }, code, `${path} ${message}`) };
  };

  if (!page || page.isUtf8) {
    if (isUtf8) return { text: guess };
    const cause = !name
      ? "is not UTF-8, and the build declares no encoding"
      : page
        ? `should be ${name}, but is not`
        : `is declared to be "${name}", which is no known encoding`;
    const message = `${cause}, so Windows-1252 was assumed. Save it as UTF-8, declare its encoding in the build, ${CHOOSE}`;
    return warn(guess, "encoding-assumed", message, NOT_ASCII);
  }
  const text = plainText(page.decode(bytes), path);
  if (isUtf8 && NOT_ASCII.test(guess) && !isUtf8ByChance(guess, text, bytes, page)) {
    if (chosen || !path.endsWith(".java")) return { text: guess };
    const message = `is UTF-8 and was read so, but the build declares ${name}, so the compiler garbles it. Save it as ${name}, or declare UTF-8.`;
    return warn(guess, "encoding-mismatch", message, NOT_ASCII);
  }
  if (!text.includes("\ufffd")) return { text };
  const message = `has bytes that are not ${name}, which are shown as "\ufffd". Save it as ${name}, ${CHOOSE}`;
  return warn(text, "encoding-mismatch", message, /\ufffd/);
}

/**
 * A word or two in a code page can be valid UTF-8 too. It then reads as rare letters of two bytes,
 * where real UTF-8 has Western accents, characters of three bytes or whole words.
 */
function isUtf8ByChance(
  asUtf8: string,
  asPage: string,
  bytes: Uint8Array,
  page: CodePage,
): boolean {
  if (asPage.includes("\ufffd") || /[\u0800-\uffff]/.test(asUtf8)) return false;
  const isDoubleByte = page.decode(bytes).length < bytes.length;
  return (
    isDoubleByte && !/[a-z][\u00c0-\u00ff]|[\u00c0-\u00ff][a-z]|[\u0410-\u044f]{3}/i.test(asUtf8)
  );
}

/** XML, HTML and CSS can name their encoding at their start. */
function ownDeclaration(text: string): string | undefined {
  return /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)|^@charset "([\w.-]+)|^\s*<[^]*<meta\s[^>]*charset\s*=\s*["']?([\w.-]+)/i
    .exec(text.slice(0, 1024))
    ?.slice(1)
    .find(Boolean);
}
