import type { RepositoryFiles } from "../catalog/repository-files";
import { findResource } from "../catalog/resource-lookup";
import { extensionOf, folderOf, joinInside } from "../files/paths";
import { decodeText } from "../pipeline/decode";
import { imageType } from "../reader/images";
import { PREVIEW_LIMITS } from "./limits";
import { CSS_URL } from "./tags";
import type { PreviewNode } from "./types";
import { allNodes } from "./walk";

const CSS_IMPORT = /@import\s+(?:url\(\s*)?["']?([^"'()\s;]{1,500})[^;]{0,500};/gi;
const IMG_SOURCE = /\ssrc\s*=\s*["']([^"']{1,500})["']/gi;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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

/** Reads a preview's style sheets and pictures, up to a total size. One that fails is left out. */
export class Assets {
  private room: number = PREVIEW_LIMITS.allAssetBytes;
  private readonly sheets = new Set<string>();

  constructor(
    private readonly files: RepositoryFiles,
    private readonly modules: readonly string[],
  ) {}

  /** With its imports and pictures inlined. `use` tells the uses of one file apart. */
  async stylesheet(path: string, use: string): Promise<string> {
    if (this.sheets.has(`${use} ${path}`)) return "";
    this.sheets.add(`${use} ${path}`);
    const bytes = await this.read(path);
    const text = bytes
      ? await Promise.resolve()
          .then(() => decodeText(bytes, path))
          .catch(() => "")
      : "";
    const near = (address: string): string | undefined => {
      const beside = joinInside(folderOf(path), address.replace(/[?#].*/, ""));
      return beside !== null && this.files.has(beside) ? beside : this.find(address);
    };
    let imported = "";
    const own = await replaceEach(text, CSS_IMPORT, async (address) => {
      const found = near(address);
      if (found) imported += await this.stylesheet(found, use);
      return "";
    });
    const inlined = await replaceEach(own, CSS_URL, async (address) => {
      const url = /^(data:|#)/.test(address) ? address : await this.picture(near(address));
      return url ? `url(${JSON.stringify(url)})` : "none";
    });
    return `${imported}${inlined}\n`;
  }

  /** The pictures that a tree names, as data URLs by their addresses. */
  async images(root: PreviewNode): Promise<Record<string, string>> {
    const addresses = allNodes(root).flatMap(({ image, tag, text = "", style = {} }) => [
      ...(image === undefined ? [] : [image]),
      ...[
        ...(tag === "#html" ? text.matchAll(IMG_SOURCE) : []),
        ...Object.values(style).join().matchAll(CSS_URL),
      ].map((match) => match.slice(1).find(Boolean) ?? ""),
    ]);
    const found: [string, string][] = [];
    for (const address of new Set(addresses)) {
      const url = await this.picture(this.find(address));
      if (url) found.push([address, url]);
    }
    return Object.fromEntries(found);
  }

  private find(address: string): string | undefined {
    const onClasspath = /^classpath:(.*)/.exec(address)?.[1];
    const lookup = findResource(
      this.files,
      this.modules,
      onClasspath ?? address,
      onClasspath ? "classpath" : "context",
    );
    return lookup.kind === "found" ? lookup.path : undefined;
  }

  private async picture(path: string | undefined): Promise<string | undefined> {
    const type = path && (extensionOf(path) === "svg" ? "image/svg+xml" : imageType(path));
    const bytes = type && (await this.read(path));
    return bytes ? `data:${type};base64,${base64(bytes)}` : undefined;
  }

  private async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.room > 0 ? await this.files.bytes(path).catch(() => undefined) : undefined;
    // Even a file that is left out counts for something, which bounds the number of reads.
    this.room -= 1000;
    if (!bytes || bytes.length > Math.min(this.room, PREVIEW_LIMITS.assetBytes)) return undefined;
    this.room -= bytes.length;
    return bytes;
  }
}
