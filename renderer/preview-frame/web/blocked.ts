import { destinationOf } from "../../../shared/preview/messages/addresses";
import type { Use } from "../../../shared/preview/messages/frame-messages";
import { during } from "./activity";
import { loadable, replaceAddresses } from "./css";
import { serveMarkup } from "./elements";
import { allRoots } from "./roots";
import { refuse } from "./server";

/** By the first word of the policy's directive. */
const USES: Readonly<Record<string, Use>> = {
  img: "picture",
  font: "font",
  media: "media",
  style: "style",
  script: "script",
  worker: "worker",
  connect: "data",
};

const waiting = new Map<string, Use>();
/** The browser may complain of an address again just as it is being mended. */
const mended = new Set<string>();

const withoutFragment = (url: string): string => url.replace(/#.*/s, "");

function mendSheet(sheet: CSSStyleSheet, mend: (css: string) => string): void {
  // The rules of a host's sheet cannot be read.
  if (sheet.href?.startsWith("http") || sheet.href?.startsWith("data")) return;
  for (const [index, rule] of [...sheet.cssRules].entries()) {
    if (rule instanceof CSSImportRule && rule.styleSheet) mendSheet(rule.styleSheet, mend);
    const { cssText } = rule;
    const css = mend(cssText);
    if (css === cssText) continue;
    sheet.deleteRule(index);
    sheet.insertRule(css, index);
  }
}

function mendStyles(found: ReadonlyMap<string, string | null>): void {
  const mend = (css: string): string => {
    let isChanged = false;
    const changed = replaceAddresses(css, ({ address }) => {
      const url = withoutFragment(destinationOf(address).url);
      const replacement = found.get(url);
      if (!replacement || replacement === url) return undefined;
      mended.add(url);
      isChanged = true;
      return replacement + (/#.*/s.exec(address)?.[0] ?? "");
    });
    return isChanged ? changed : css;
  };
  const roots = [...allRoots()];
  const sheets = roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
  for (const sheet of new Set(sheets)) mendSheet(sheet, mend);
  for (const root of roots)
    for (const element of root.querySelectorAll('[style*="url("]'))
      element.setAttribute("style", mend(element.getAttribute("style") ?? ""));
}

async function mendWaiting(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  const batch = [...waiting];
  waiting.clear();
  for (const root of allRoots())
    for (const url of serveMarkup(root.querySelectorAll("*"))) mended.add(withoutFragment(url));
  const loads = batch.map(async ([url, use]) => [url, await loadable(url, use)] as const);
  const found = new Map(await Promise.all(loads));
  mendStyles(found);
  for (const [url, use] of batch)
    if (found.get(url) && !mended.has(url)) refuse(url, use, "sandbox");
}

/**
 * No hook sees the addresses in markup and style sheets. The policy blocks each when the browser
 * wants it, and says so; it is then replaced where it stands, or listed.
 */
export function serveBlockedLoads(): void {
  document.addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective }) => {
    if (/^(inline|eval|wasm-eval|)$/.test(blockedURI)) return;
    const use = USES[effectiveDirective.replace(/-.*/, "")] ?? "page";
    if (/^(data|page|worker)$/.test(use)) return void refuse(blockedURI, use, "sandbox");
    if (waiting.size === 0) void during(mendWaiting());
    waiting.set(withoutFragment(blockedURI), use);
  });
}
