import { reactAdapter } from "./react-adapter";

const shared: CSSStyleSheet[] = [];

function addStyle(css: string): void {
  const style = document.createElement("style");
  style.textContent = css;
  document.head.append(style);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  shared.push(sheet);
}

function injectGlobalCss(css: string, _key?: string, target?: Document | ShadowRoot): void {
  if (!(target instanceof ShadowRoot)) return addStyle(css);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  target.adoptedStyleSheets.push(sheet);
}

/** Lets the page's styles into a shadow root. */
function applyTheme(target: unknown): void {
  if (target instanceof ShadowRoot)
    target.adoptedStyleSheets.push(...shared, ...document.adoptedStyleSheets);
}

/** What the bundler's stand-ins for Flow's generated files import. */
export const flowModule = { addStyle, injectGlobalCss, applyTheme, reactAdapter };
