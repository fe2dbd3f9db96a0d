import { spawn, type SpawnOptions } from "node:child_process";
import { _electron, chromium } from "@playwright/test";
import type { Browser, ElectronApplication, Page } from "@playwright/test";
import { electronEnvironment, sandboxFlags } from "../../build/electron/command";
import { electronForTests } from "../../build/electron/for-tests";
import { findOnPath } from "../../build/system/find-on-path";
import { CHROMIUM_NAMES } from "../../build/system/packages";
import type { Command } from "../../build/system/run";
import { cliPath, dist } from "../../build/testing/built-app";

export interface LaunchOptions {
  /** The data folder, DEMO_BROWSER_HOME. */
  home: string;
  args?: string[];
  env?: Record<string, string>;
  cwd?: string;
  /** A built app other than the checkout's. */
  folder?: string;
}

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function environmentFor({ home, env }: LaunchOptions): Record<string, string> {
  return electronEnvironment({ DEMO_BROWSER_HOME: home, ...env });
}

/** Starts the built app on real Electron. The caller closes it. */
export async function launchApp(
  options: LaunchOptions,
): Promise<{ app: ElectronApplication; page: Page }> {
  const app = await _electron.launch({
    executablePath: await electronForTests(),
    args: [...sandboxFlags, options.folder ?? dist, ...(options.args ?? [])],
    env: environmentFor(options),
    cwd: options.cwd,
    // Playwright would otherwise pin the page to the light theme.
    colorScheme: null,
  });
  return { app, page: await app.firstWindow() };
}

export function runToEnd([program, ...args]: Command, options: SpawnOptions): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    const output = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
  });
}

/** Starts the app a second time, and waits until it has handed its arguments to the first. */
export async function runSecondInstance(options: LaunchOptions): Promise<Finished> {
  return runToEnd(
    [await electronForTests(), ...sandboxFlags, options.folder ?? dist, ...(options.args ?? [])],
    {
      env: environmentFor(options),
      cwd: options.cwd,
    },
  );
}

export function runCli(options: LaunchOptions): Promise<Finished> {
  return runToEnd([process.execPath, cliPath, ...(options.args ?? [])], {
    env: environmentFor(options),
    cwd: options.cwd,
  });
}

/** Starts the Chromium on PATH, or else an installed Chrome. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findOnPath(...CHROMIUM_NAMES);
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: "chrome" }),
    args: [
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ],
  });
}
