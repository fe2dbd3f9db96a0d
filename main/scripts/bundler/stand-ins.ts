import { FROM_FRAME } from "../../../shared/scripts/types";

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

/** Takes the place of a file that cannot be bundled, so that only what imports it fails. */
export const FAILING_MODULE = `module.exports = {};
throw Object.assign(new Error("A script could not be bundled."), { name: "BundleError" });`;
