import { WEB_ORIGIN } from "../../shared/preview/messages/addresses";
import { isPublicHost } from "../../shared/preview/messages/hosts";
import type { FrameName } from "../../shared/scripts/frame-name";
import { htmlDocument } from "./html";

/** In the built app's `preview` folder. The commonest frame leaves out what only scripts import. */
export const FRAME_SCRIPTS: Readonly<Record<FrameName, string>> = {
  "24": "frame.js",
  "24-scripts": "frame-24-scripts.js",
  "25": "frame-25.js",
  "25-scripts": "frame-25.js",
};

/**
 * Allows the given scripts, what is in memory, and pictures, fonts, styles and data from `hosts`.
 * The repository's code arrives as text and runs through `eval`. It cannot run as a script element,
 * so a frame that it nests starts with none of the powers that its own has given up.
 */
export function framePolicy(scripts: readonly string[], hosts: readonly string[]): string {
  const origins = hosts.filter(isPublicHost).map((host) => `https://${host}`);
  const runsText = scripts.some((source) => source.endsWith("unsafe-eval'"));
  const passive = ["data:", "blob:", ...origins].join(" ");
  return [
    "default-src 'none'",
    `script-src ${scripts.join(" ")}`,
    `style-src 'unsafe-inline' ${passive}`,
    ...["img", "font", "media", "connect"].map((kind) => `${kind}-src ${passive}`),
    `worker-src ${runsText ? "blob:" : "'none'"}`,
    `base-uri ${WEB_ORIGIN}`,
    "form-action 'none'",
  ].join("; ");
}

/** What a frame's policy lets run, besides its own script. */
export function evalSources(name: FrameName): string[] {
  return name.endsWith("-scripts") ? ["'unsafe-eval'"] : [];
}

export function framePage(
  name: FrameName,
  script: { element: string; cspSource: string },
  hosts: readonly string[],
  /** Those that it may be sent later. */
  laterScripts: readonly string[],
): string {
  return htmlDocument({
    title: "Preview",
    policy: framePolicy([script.cspSource, ...laterScripts, ...evalSources(name)], hosts),
    head: `<base href="${WEB_ORIGIN}/"><meta name="referrer" content="no-referrer">`,
    body: script.element,
  });
}
