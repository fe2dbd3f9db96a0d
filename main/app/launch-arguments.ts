import { existsSync } from "node:fs";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { isLink } from "../../shared/places/link";
import type { OpenRequest } from "../../shared/contract/views";

export interface LaunchArguments {
  request: OpenRequest | null;
  offline: boolean;
  /** The user lets the scripts of the requested repository run, until the app ends. */
  scripts?: true;
}

/** `skipped` counts the operands that are Electron's own. Chromium's flags pass unread. */
export function readLaunchArguments(args: string[], skipped: number, cwd: string): LaunchArguments {
  const options = {
    ref: { type: "string" },
    encoding: { type: "string" },
    offline: { type: "boolean" },
    scripts: { type: "boolean" },
  } as const;
  const { values, positionals } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
  });
  const given = positionals.slice(skipped).find((word, index) => index > 0 || word !== "open");
  const offline = values.offline === true;
  if (given === undefined) return { request: null, offline };
  // A second launch has a working folder of its own, which the first one does not share.
  const local = isLink(given) ? null : path.resolve(cwd, given);
  const input = local !== null && existsSync(local) ? local : given;
  return {
    request: {
      input,
      ...(typeof values.ref === "string" && { ref: values.ref }),
      ...(typeof values.encoding === "string" && { encoding: values.encoding }),
    },
    offline,
    // A link that a browser hands over could smuggle in a flag.
    ...(values.scripts === true && !args.some(isLink) && { scripts: true }),
  };
}
