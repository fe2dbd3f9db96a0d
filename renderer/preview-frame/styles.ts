import { badge } from "@vaadin/vaadin-lumo-styles/badge.js";
import { color } from "@vaadin/vaadin-lumo-styles/color.js";
import { typography } from "@vaadin/vaadin-lumo-styles/typography.js";
import { utility } from "@vaadin/vaadin-lumo-styles/utility.js";
import type { Stylesheet } from "../../shared/preview/types";
import frameCss from "./frame.css?inline";

export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

const base = sheetOf(
  [color, typography, badge, utility].map(({ cssText }) => cssText).join("\n") + frameCss,
);
const sheetsByTag = new Map<string, CSSStyleSheet>();
let themed: readonly Stylesheet[] = [];

function cssFor(tag: string): string {
  const matches = (pattern: string): boolean =>
    pattern.endsWith("*") ? tag.startsWith(pattern.slice(0, -1)) : pattern === tag;
  return themed
    .flatMap(({ css, themeFor = "" }) => (themeFor.split(/\s+/).some(matches) ? css : []))
    .join("\n");
}

/**
 * Vaadin's own `registerStyles` cannot be undone, and the frame outlives its demos. So each of its
 * shadow roots adopts a sheet for its tag, whose rules change with the demo.
 */
export function installStyles(): void {
  document.adoptedStyleSheets = [base];
  // oxlint-disable-next-line typescript/unbound-method -- It is called with its element below.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (this: Element, options): ShadowRoot {
    const root = attachShadow.call(this, options);
    const sheet = sheetsByTag.get(this.localName) ?? sheetOf(cssFor(this.localName));
    sheetsByTag.set(this.localName, sheet);
    root.adoptedStyleSheets = [sheet];
    return root;
  };
}

export function applyStylesheets(stylesheets: readonly Stylesheet[]): void {
  const before = new Map([...sheetsByTag.keys()].map((tag) => [tag, cssFor(tag)]));
  themed = stylesheets.filter(({ themeFor }) => themeFor !== undefined);
  for (const [tag, sheet] of sheetsByTag) {
    if (cssFor(tag) !== before.get(tag)) sheet.replaceSync(cssFor(tag));
  }
  const global = stylesheets.filter(({ themeFor }) => themeFor === undefined);
  document.adoptedStyleSheets = [base, ...global.map(({ css }) => sheetOf(css))];
}
