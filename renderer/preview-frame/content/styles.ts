import { addressKey } from "../../../shared/application/address";
import { destinationOf } from "../../../shared/preview/messages/addresses";
import type { Stylesheet } from "../../../shared/preview/program/assets";
import { addressesIn, movedSheet } from "../web/css";
import { textAt } from "../web/server";
import frameCss from "./frame.css?inline";
import { styleModules } from "./style-modules";

/** Vaadin 25's names for its themes, which the frame has from the start. */
const THEME_SHEET = /^(lumo\/(lumo|utility)|aura\/aura)\.css$/;

export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** The style sheets of the demo on show. Each applies once the demo uses what loads it. */
export class Styles {
  private readonly base = new CSSStyleSheet();
  private readonly byTag = new Map<string, { sheet: CSSStyleSheet; css: string }>();
  private readonly used = new Set<string>();
  /** From the tags of Vaadin's elements to those of the add-on's that they are drawn for. */
  private readonly standIns = new Map<string, Set<string>>();
  private theme = "";
  private all: readonly Stylesheet[] = [];
  private modules: readonly Stylesheet[] = [];
  /** For what a constructed sheet cannot load: imports, and the sheets of other hosts. */
  private readonly links = new Map<string, HTMLLinkElement>();
  private global = new Map<Stylesheet, CSSStyleSheet>();

  /**
   * Vaadin's own `registerStyles` cannot be undone, and the frame outlives its demos. So each
   * shadow root adopts a sheet for its tag, whose rules change with the demo.
   */
  constructor() {
    document.adoptedStyleSheets = [this.base, ...document.adoptedStyleSheets];
    const adopt = (root: ShadowRoot): void => {
      const sheet = this.sheetFor(root.host.localName);
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    };
    // oxlint-disable-next-line typescript/unbound-method -- It is called with its element below.
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (this: Element, options): ShadowRoot {
      const root = attachShadow.call(this, options);
      adopt(root);
      // Lit replaces a new root's sheets.
      if ("renderOptions" in this) queueMicrotask(() => adopt(root));
      return root;
    };
  }

  setTheme(css: string): void {
    if (css !== this.theme) this.base.replaceSync((this.theme = css) + frameCss);
  }

  start(stylesheets: readonly Stylesheet[]): void {
    this.all = stylesheets;
    this.used.clear();
    for (const link of this.links.values()) link.remove();
    this.links.clear();
    this.standIns.clear();
    this.apply();
  }

  /** `names` are classes, and the addresses of sheets that Java adds. */
  use(names: readonly string[]): void {
    for (const name of names) this.used.add(addressKey(name));
    if (names.length > 0) this.apply();
  }

  /** For a sheet that Java adds. One that its source names is among the demo's own already. */
  async load(address: string): Promise<void> {
    const key = addressKey(address);
    const { kind, url } = destinationOf(address);
    const { all } = this;
    if (THEME_SHEET.test(key) || all.some(({ when }) => when?.includes(key))) return;
    if (kind !== "served") return this.link(url);
    const css = await movedSheet((await textAt(url, "style")) ?? "", url);
    if (this.all === all) this.all = [...all, { css, when: [key] }];
    this.apply();
  }

  /** Takes up the style modules that scripts have put in the page. */
  findModules(): void {
    const modules = styleModules();
    if (modules.length === this.modules.length) return;
    this.modules = modules;
    this.apply();
  }

  standIn(tag: string, ownTag: string): void {
    const tags = this.standIns.get(tag) ?? new Set();
    if (tags.has(ownTag)) return;
    this.standIns.set(tag, tags.add(ownTag));
    this.apply();
  }

  private link(href: string): void {
    if (this.links.has(href) || THEME_SHEET.test(addressKey(href))) return;
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
    this.links.set(href, document.head.appendChild(link));
  }

  private active(): Stylesheet[] {
    return [...this.modules, ...this.all].filter(
      ({ when }) => when?.some((name) => this.used.has(name)) ?? true,
    );
  }

  private cssFor(tag: string): string {
    const tags = [tag, ...(this.standIns.get(tag) ?? [])];
    const matches = (pattern: string): boolean =>
      tags.some((each) =>
        pattern.endsWith("*") ? each.startsWith(pattern.slice(0, -1)) : pattern === each,
      );
    return this.active()
      .flatMap(({ css, themeFor = "" }) => (themeFor.split(/\s+/).some(matches) ? css : []))
      .join("\n");
  }

  private sheetFor(tag: string): CSSStyleSheet {
    let themed = this.byTag.get(tag);
    if (!themed) {
      const css = this.cssFor(tag);
      this.byTag.set(tag, (themed = { sheet: sheetOf(css), css }));
    }
    return themed.sheet;
  }

  private apply(): void {
    for (const [tag, themed] of this.byTag) {
      const css = this.cssFor(tag);
      if (css !== themed.css) themed.sheet.replaceSync((themed.css = css));
    }
    const before = this.global;
    const global = this.active().filter(({ themeFor }) => themeFor === undefined);
    for (const { css } of global.filter((each) => each.css.includes("@import")))
      for (const { address, isImport } of addressesIn(css)) if (isImport) this.link(address);
    if (global.length === before.size && global.every((each) => before.has(each))) return;
    this.global = new Map(global.map((each) => [each, before.get(each) ?? sheetOf(each.css)]));
    const stale = new Set(before.values());
    const others = document.adoptedStyleSheets.filter((sheet) => !stale.has(sheet));
    document.adoptedStyleSheets = [...others, ...this.global.values()];
  }
}
