import { atRule } from "postcss";
import { isExternal } from "../../application/address";
import type { Application } from "../../application/application";
import { parseCss } from "../../application/css";
import { addressIn, linkedBy, type Sheet } from "../../application/sheet-links";
import { BUILT_IN, type SheetUse } from "../../application/sheet-uses";
import { dataUrlOf } from "../../files/data-url";
import type { Stylesheet } from "./assets";
import { PROGRAM_LIMITS } from "./limits";

/** Reads style sheets, pictures and fonts, up to a total size. One that fails is left out. */
export class AssetReader {
  private room: number = PROGRAM_LIMITS.allAssetBytes;

  constructor(private readonly application: Application) {}

  /** A file that several classes load is read once, and applies as soon as any of them is used. */
  async stylesheets(uses: readonly SheetUse[]): Promise<Stylesheet[]> {
    const sheets = new Map<string, Stylesheet>();
    for (const use of uses) {
      const { path, themeFor, when } = use;
      const key = `${themeFor ?? ""} ${path}`;
      const earlier = sheets.get(key);
      if (!earlier) {
        const read = await this.stylesheet(use);
        sheets.set(key, {
          ...read,
          ...(themeFor && { themeFor }),
          ...(when && { when: [...when] }),
        });
      } else if (when) earlier.when?.push(...when);
      else delete earlier.when;
    }
    return [...sheets.values()].filter(({ css }) => css.trim() !== "");
  }

  private async dataUrl(path: string): Promise<string | undefined> {
    const bytes = await this.read(path);
    return bytes && dataUrlOf(path, bytes);
  }

  private async stylesheet(sheet: SheetUse): Promise<Stylesheet> {
    if (sheet.isElsewhere) return { css: `@import url(${JSON.stringify(sheet.path)});\n` };
    const others: string[] = [];
    const own = new Map<string, string>();
    const inlined = await this.inlined(sheet, own, others);
    const css = `${others.join("")}${inlined}\n`;
    let to = others.join("").length;
    const parts = Array.from(own, ([path, text]) => {
      const from = css.indexOf(text, to);
      return { path, from, to: (to = from + text.length) };
    });
    return { css, parts };
  }

  /**
   * With the repository's imports, pictures and fonts inlined. What stays is left to the frame, and
   * `others` gets such imports, as those must come before all rules. `seen` gets each file's own
   * rules, in the order in which they stand.
   */
  private async inlined(
    sheet: Sheet,
    seen: Map<string, string>,
    others: string[],
  ): Promise<string> {
    if (seen.has(sheet.path)) return "";
    seen.set(sheet.path, "");
    const finish = (rules: string): string => {
      seen.delete(sheet.path);
      seen.set(sheet.path, rules);
      return rules;
    };
    const { files } = this.application.repository;
    const text = (await this.read(sheet.path)) && (await files.text(sheet.path).catch(() => ""));
    const parsed = text && /url\(|@import|image-set/i.test(text) && parseCss(text);
    if (!parsed) return finish(text ?? "");

    for (const link of parsed.links) {
      if (isExternal(link.address) || /^(#|$)/.test(link.address)) continue;
      const found = linkedBy(this.application, sheet, link.address);
      const url = found && (await this.dataUrl(found.path));
      const fragment = /#.*/s.exec(link.address)?.[0] ?? "";
      link.replace(url ? url + fragment : fromRoot(sheet, link.address));
    }
    let imported = "";
    for (const { address, rule, conditions } of parsed.imports) {
      rule.remove();
      const found = linkedBy(this.application, sheet, address);
      if (found) {
        imported += conditions.reduceRight(
          (inner, { name, params }) => `@${name} ${params}{${inner}}`,
          `${await this.inlined(found, seen, others)}\n`,
        );
      } else if (!this.application.isPackage(address) && !BUILT_IN.test(address)) {
        // A package's sheet comes with the scripts.
        const params = isExternal(address) ? rule.params : JSON.stringify(fromRoot(sheet, address));
        others.push(`${atRule({ name: "import", params }).toString()};`);
      }
    }
    return imported + finish(parsed.root.toString());
  }

  private async read(path: string): Promise<Uint8Array | undefined> {
    const { files } = this.application.repository;
    const bytes = this.room > 0 ? await files.bytes(path).catch(() => undefined) : undefined;
    // Even a file that is left out counts for something, which bounds the number of reads.
    this.room -= 1000;
    if (!bytes || bytes.length > Math.min(this.room, PROGRAM_LIMITS.assetBytes)) return undefined;
    this.room -= bytes.length;
    return bytes;
  }
}

function fromRoot(sheet: Sheet, address: string): string {
  return `/${addressIn(sheet, address) ?? address}`;
}
