import { execFileSync } from "node:child_process";
import * as net from "node:net";
import { expect } from "@playwright/test";
import type { App } from "../support/app";

/** With nothing cached, Maven and npm first download some hundred megabytes. */
export const BUILD = { timeout: 1_200_000 };
export const SERVER = { timeout: 60_000 };

export function answers(host: string, port: string) {
  return new Promise((resolve) => {
    const socket = net.connect(Number(port), host, () => resolve(Boolean(socket.destroy())));
    socket.on("error", () => resolve(false));
  });
}

/** Makes a folder a working tree, and gives a way to ask what has changed in it, ignored files too. */
export function commitAll(folder: string) {
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder, encoding: "utf8" });
  git("init", "--quiet");
  git("add", "--all");
  git("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "-qm", "First");
  return () => git("status", "--porcelain", "--ignored");
}

/** Waits out a build that has just been started. */
export async function expectRunning(app: App) {
  await expect(app.button("Stop")).toBeVisible();
  // The build has its command by now. Offline keeps its page to this computer.
  await app.page.evaluate('demoBrowser.call("settings.change", { offline: true })');
  await expect(app.statusBar).toContainText(/Live: (running|failed)/, BUILD);
  expect(await app.statusBar.innerText(), await app.demoPane.innerText()).toContain("running");
}
