import parseValue, { type Node as Token } from "postcss-value-parser";
import { destinationOf } from "../../../shared/preview/messages/addresses";
import type { Use } from "../../../shared/preview/messages/frame-messages";
import { dataUrl, route } from "./server";

const DEEPEST_IMPORT = 8;

export interface CssAddress {
  address: string;
  isImport: boolean;
}

/** Of a sheet, a rule or a value. A replacement that is undefined leaves its address alone. */
export function replaceAddresses(
  css: string,
  replace: (found: CssAddress) => string | undefined | void,
): string {
  if (!/url\(|@import/i.test(css)) return css;
  const parsed = parseValue(css);
  let before: Token | undefined;
  parsed.walk((token) => {
    if (token.type === "space" || token.type === "comment") return;
    const isImport = before?.type === "word" && /@import$/i.test(before.value);
    before = token;
    const isUrl = token.type === "function" && token.value.toLowerCase() === "url";
    const holder = isUrl ? token.nodes[0] : token.type === "string" && isImport && token;
    if (
      !holder ||
      /^(#|$)/.test(holder.value) ||
      (!isImport && /^(data|blob):/i.test(holder.value))
    )
      return;
    const value = replace({ address: holder.value, isImport })?.replaceAll('"', "%22");
    if (value !== undefined) Object.assign(holder, { type: "string", quote: '"', value });
  });
  return parseValue.stringify(parsed.nodes);
}

export function addressesIn(css: string): CssAddress[] {
  const all: CssAddress[] = [];
  replaceAddresses(css, (found) => void all.push(found));
  return all;
}

/**
 * A sheet that can be used away from its address. Its imports are loaded now, and its pictures and
 * fonts only once the browser wants them.
 */
export async function movedSheet(css: string, url: string, depth = 0): Promise<string> {
  const whole = (address: string): string => destinationOf(address, url).url;
  const imports = new Map<string, string | null>();
  for (const { address, isImport } of depth < DEEPEST_IMPORT ? addressesIn(css) : [])
    if (isImport) imports.set(address, await loadable(whole(address), "style", depth + 1));
  return replaceAddresses(css, ({ address, isImport }) =>
    isImport ? (imports.get(address) ?? "data:text/css,") : whole(address),
  );
}

/** An address with the same content that the frame's policy allows, or null if there is none. */
export async function loadable(address: string, use: Use, depth = 0): Promise<string | null> {
  const found = await route(address, use);
  if (!(found instanceof Blob)) return found;
  if (use !== "style") return dataUrl(found);
  // The rules of a sheet at a data: address could not be read, and so not mended.
  const css = await movedSheet(await found.text(), destinationOf(address).url, depth);
  return URL.createObjectURL(new Blob([css], { type: "text/css;charset=utf-8" }));
}
