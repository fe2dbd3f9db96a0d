import { pathToFileURL } from "node:url";
import { bundledPath } from "../bundled";
import type { Invocation } from "./parse-command";

interface Launcher {
  launchApp: (args: string[]) => Promise<number>;
}

/** The launcher is built from `build/`, as `npm start` shares it. */
export async function launch(args: string[]): Promise<number> {
  const launcher = pathToFileURL(bundledPath("main", "launch.js")).href;
  const { launchApp } = (await import(/* @vite-ignore */ launcher)) as Launcher;
  return launchApp(args);
}

export function run({ operands, options }: Invocation): Promise<number> {
  const flags = Object.entries(options).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${String(value)}`,
  );
  return launch([...flags, "--", ...operands]);
}
