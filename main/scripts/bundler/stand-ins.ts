import { HOST } from "../../../shared/scripts/open-bundle";
import { FROM_FRAME } from "../../../shared/scripts/types";

const [WAIT, TAKE] = ["wait:", "take:"];

const REACT_ADAPTER = `
import * as React from "react";
import { createRoot } from "react-dom/client";
import { reactAdapter } from "${FROM_FRAME}flow";
export const ReactAdapterElement = reactAdapter(React, createRoot);`;

/** The frame's own connectors do the work of these. */
const CONNECTOR =
  /^((combo|grid|treeGrid|datepicker|menubar|contextMenu(Target)?|select|virtualList|messageList|dnd|dialog|notification|confirmDialog|loginOverlay|ironList|timepicker)(Box)?Connector|flow-component-(renderer|directive)|lit-renderer|vaadin-grid-flow-selection-column|vaadin-big-decimal-field|disableOnClickFunctions|tooltip|vaadin-time-picker\/timepickerConnector)(-es6)?$/;

/** Code for a file that Flow generates or ships, by its path below the frontend folder. */
export function flowStandIn(path: string): string | undefined {
  const name = path.replace(/\.[jt]sx?$/, "");
  if (/^(generated\/flow\/)?ReactAdapter$/.test(name)) return REACT_ADAPTER;
  if (/^generated\/theme(-[\w.-]+)?$/.test(name)) {
    return `export { applyTheme } from "${FROM_FRAME}flow";`;
  }
  if (name === "generated/css.generated") {
    return `export { applyTheme as applyCss } from "${FROM_FRAME}flow";`;
  }
  if (name === "theme-util") return `export { injectGlobalCss } from "${FROM_FRAME}flow";`;
  return CONNECTOR.test(name) ? "" : undefined;
}

/** Before Lit 2, lit-element also exported the decorators, and add-ons still import them from it. */
export const LIT_ELEMENT = `
export * from "${FROM_FRAME}lit-element/index.js";
export * from "${FROM_FRAME}lit/decorators.js";
export { state as internalProperty } from "${FROM_FRAME}lit/decorators.js";`;

/** As in a Vaadin application, a style sheet's default export can stand in Lit's `styles`. */
export function styleModule(css: string, applied: boolean): string {
  return `
import { unsafeCSS } from "${FROM_FRAME}lit/index.js";
import { addStyle } from "${FROM_FRAME}flow";
const css = ${JSON.stringify(css)};
${applied ? "addStyle(css);" : ""}
export default unsafeCSS(css);`;
}

/** The frame starts a worker only from a blob. With no code, it is the running worker's own script. */
function scriptUrl(code: string | null): string {
  if (code === null) return "self.location.href";
  return `URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: "text/javascript" }))`;
}

export function scriptUrlModule(code: string | null): string {
  return `export default ${scriptUrl(code)};`;
}

export function workerModule(kind: "Worker" | "SharedWorker", code: string | null): string {
  return `const url = ${scriptUrl(code)};
export default function (options) { return new ${kind}(url, { name: options?.name }); }`;
}

/** A classic script, which may wait at its top level as a module does. */
export function workerScript(code: string): string {
  const take = '(name) => { throw new Error(name + " is not available to a worker in Preview."); }';
  const host = `{ import: (address) => import(address), take: ${take} }`;
  return `(async (${HOST}) => {\n${code}\n})(${host}).catch(reportError);`;
}

/** For a module of the frame or of the other stage. */
export function takingModule(specifier: string): string {
  return `module.exports = ${HOST}.take(${JSON.stringify(specifier)});`;
}

/** The same for one that waits at its top level. */
export function waitingModule(specifier: string): string {
  const [waited, taken] = [WAIT, TAKE].map((prefix) => JSON.stringify(prefix + specifier));
  return `import ${waited}; export * from ${taken}; export { default } from ${taken};`;
}

/** The two halves of a `waitingModule`, by the specifier with which it imports them. */
export function halfOfWaiting(specifier: string): string {
  return specifier.startsWith(WAIT)
    ? `await ${HOST}.wait(${JSON.stringify(specifier.slice(WAIT.length))});`
    : takingModule(specifier.slice(TAKE.length));
}

/** For a `require` that its script can do without. */
export function absentModule(specifier: string): string {
  const error = `new Error(${JSON.stringify(`Cannot find module '${specifier}'`)})`;
  return `module.exports = {}; throw Object.assign(${error}, { code: "MODULE_NOT_FOUND" });`;
}

/** Takes the place of a file that cannot be bundled, so that only what imports it fails. */
export const FAILING_MODULE = `module.exports = {};
throw Object.assign(new Error("A script could not be bundled."), { name: "BundleError" });`;
