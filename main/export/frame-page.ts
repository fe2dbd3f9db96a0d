import type { FrameName } from "../../shared/scripts/frame-name";
import { htmlDocument, offlinePolicy } from "./html";

/** In the built app's `preview` folder. The commonest frame leaves out what only scripts import. */
export const FRAME_SCRIPTS: Readonly<Record<FrameName, string>> = {
  "24": "frame.js",
  "24-scripts": "frame-24-scripts.js",
  "25": "frame-25.js",
  "25-scripts": "frame-25.js",
};

/**
 * The repository's code arrives as text and runs through `eval`. It cannot add a script element,
 * so a frame that it nests starts with none of the powers that its own has given up.
 */
export function scriptsPolicy(scriptSources: readonly string[]): string {
  const inMemory = ["img", "font", "media", "connect"].map((kind) => `${kind}-src data: blob:`);
  return [
    "default-src 'none'",
    `script-src ${scriptSources.join(" ")} 'unsafe-eval'`,
    "style-src 'unsafe-inline' data: blob:",
    ...inMemory,
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export function framePage(name: FrameName, script: { element: string; cspSource: string }): string {
  const policy = name.endsWith("-scripts") ? scriptsPolicy : offlinePolicy;
  return htmlDocument({
    title: "Preview",
    policy: policy([script.cspSource]),
    body: script.element,
  });
}
