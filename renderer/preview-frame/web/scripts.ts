import { destinationOf } from "../../../shared/preview/messages/addresses";
import { tell } from "../events/parent";
import { during } from "./activity";
import { forEval } from "./classic-script";
import { intercept, setNatively, type Load } from "./elements";
import { textAt } from "./server";

const CLASSIC = /^$|(java|ecma)script/i;

let importModule: (url: string) => Promise<unknown> = () => Promise.resolve();
const asked = new Set<string>();
let lastInOrder: Promise<unknown> = Promise.resolve();

function evaluate(script: HTMLScriptElement, code: string, url: string): void {
  Object.defineProperty(document, "currentScript", { value: script, configurable: true });
  try {
    // oxlint-disable-next-line no-eval -- The user has agreed to the repository's scripts.
    globalThis.eval(forEval(code, url));
  } catch (error) {
    reportError(error);
  } finally {
    Reflect.deleteProperty(document, "currentScript");
  }
}

/** Libraries look for their own element by its address. The browser ignores one that is no script. */
function showAddress(script: HTMLScriptElement, address: string): void {
  const type = script.getAttribute("type");
  script.type = "text/plain";
  setNatively(script, "src", address);
  if (type === null) script.removeAttribute("type");
  else script.type = type;
}

const loadScript: Load = (script: HTMLScriptElement, address, isCurrent) => {
  const { url } = destinationOf(address);
  const text = textAt(address, "script");
  const before = lastInOrder;
  const done = (async () => {
    const code = await text;
    if (!script.async) await before;
    if (!isCurrent() || script.noModule) return;
    if (code !== null) showAddress(script, address);
    if (code !== null && script.type === "module") await importModule(url).catch(reportError);
    else if (code !== null && CLASSIC.test(script.type)) evaluate(script, code, url);
    script.dispatchEvent(new Event(code === null ? "error" : "load"));
  })();
  lastInOrder = Promise.allSettled([before, text, script.async || done]);
  return done;
};

/** Such a script takes the page for its own: what it remembers of one demo would mislead it in the next. */
export function hasRunPageScripts(): boolean {
  return asked.size > 0;
}

/** Runs a script of the web root once, as Flow does for `@JavaScript` and `Page.addJavaScript`. */
export async function runScript(address: string, kind = "script"): Promise<void> {
  const { url } = destinationOf(address);
  if (asked.has(url)) return;
  asked.add(url);
  if (kind === "module") return during(importModule(url)).then(() => {}, reportError);
  const code = await during(textAt(url, "script"));
  if (code === null) return;
  const script = document.head.appendChild(document.createElement("script"));
  showAddress(script, url);
  evaluate(script, code, url);
}

/** The policy lets no script element run, so their texts are evaluated. */
export function serveScripts(modules: typeof importModule): void {
  importModule = modules;
  intercept(HTMLScriptElement.prototype, "script", "src", loadScript);
  document.addEventListener("securitypolicyviolation", (event) => {
    if (event.blockedURI !== "inline" || !event.effectiveDirective.startsWith("script")) return;
    const [target] = event.composedPath();
    const isScript = target instanceof HTMLScriptElement;
    if (isScript && CLASSIC.test(target.type)) return evaluate(target, target.text, "inline");
    const what = isScript ? "A module in a <script> element" : "A handler in an attribute";
    tell({ kind: "ruled-out", message: `${what} cannot run in Preview's sandbox.` });
  });
}
