import type { RepositoryFiles } from "../../catalog/repository-files";
import { findResource } from "../../catalog/resource-lookup";
import { extensionOf, folderOf, joinInside } from "../../files/paths";
import { decodeText } from "../../pipeline/decode";
import { imageType } from "../../reader/images";
import { CSS_URL } from "./assets";
import { PROGRAM_LIMITS } from "./limits";

const CSS_IMPORT = /@import\s+(?:url\(\s*)?["']?([^"'()\s;]{1,500})[^;]{0,500};/gi;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export function pictureType(path: string): string | null {
  return extensionOf(path) === "svg" ? "image/svg+xml" : imageType(path);
}

function mediaType(path: string): string | null {
  const extension = extensionOf(path);
  return /^(woff2?|ttf|otf)$/.test(extension) ? `font/${extension}` : pictureType(path);
}

function base64(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill("=".charCodeAt(0));
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    for (let digit = 0; digit <= Math.min(3, bytes.length - at); digit++) {
      codes[(at / 3) * 4 + digit] = BASE64.charCodeAt((bits >> (18 - 6 * digit)) & 63);
    }
  }
  return new TextDecoder().decode(codes);
}

async function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (address: string) => Promise<string>,
): Promise<string> {
  let [result, end] = ["", 0];
  for (const match of text.matchAll(pattern)) {
    result += text.slice(end, match.index) + (await replace(match.slice(1).find(Boolean) ?? ""));
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

/** Reads style sheets, pictures and fonts, up to a total size. One that fails is left out. */
export class AssetReader {
  private room: number = PROGRAM_LIMITS.allAssetBytes;

  constructor(
    private readonly files: RepositoryFiles,
    private readonly modules: readonly string[],
  ) {}

  /** With its imports, pictures and fonts inlined. */
  async stylesheet(path: string, seen = new Set<string>()): Promise<string> {
    if (seen.has(path)) return "";
    seen.add(path);
    const text = await this.read(path)
      .then((bytes) => (bytes ? decodeText(bytes, path) : ""))
      .catch(() => "");
    const near = (address: string): string | undefined => {
      const beside = joinInside(folderOf(path), address.replace(/[?#].*/, ""));
      if (beside !== null && this.files.has(beside)) return beside;
      const lookup = findResource(this.files, this.modules, address, "context");
      return lookup.kind === "found" ? lookup.path : undefined;
    };
    let imported = "";
    const own = await replaceEach(text, CSS_IMPORT, async (address) => {
      const found = near(address);
      if (found) imported += await this.stylesheet(found, seen);
      return "";
    });
    const inlined = await replaceEach(own, CSS_URL, async (address) => {
      const url = /^(data:|#)/.test(address) ? address : await this.dataUrl(near(address));
      return url ? `url(${JSON.stringify(url)})` : "none";
    });
    return `${imported}${inlined}\n`;
  }

  async dataUrl(path: string | undefined): Promise<string | undefined> {
    const type = path && mediaType(path);
    const bytes = type && (await this.read(path));
    return bytes ? `data:${type};base64,${base64(bytes)}` : undefined;
  }

  private async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.room > 0 ? await this.files.bytes(path).catch(() => undefined) : undefined;
    // Even a file that is left out counts for something, which bounds the number of reads.
    this.room -= 1000;
    if (!bytes || bytes.length > Math.min(this.room, PROGRAM_LIMITS.assetBytes)) return undefined;
    this.room -= bytes.length;
    return bytes;
  }
}
