import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import type { App } from "../support/app";

/** The page inside the native view. Ask before a capture, whose hidden page looks the same. */
export async function livePage(app: App) {
  await expect(app.statusBar).toContainText(/Live: (running|attached)/, { timeout: 30_000 });
  const find = () => app.electron.windows().find((page) => page.url().startsWith("http:"));
  await expect.poll(find, { timeout: 30_000 }).toBeDefined();
  return find()!;
}

/** Where the one working tree that has run is built. */
export function workFolder(home: string) {
  const work = path.join(home, "work");
  const [repository = "none"] = fs.existsSync(work) ? fs.readdirSync(work) : [];
  return path.join(work, repository, "tree");
}

export async function attach(app: App, url: string) {
  await app.button("Live").click();
  await app.page.getByLabel("Server address").fill(url);
  await app.button("Attach").click();
}

export async function trustAndRun(app: App) {
  await app.button("Live").click();
  await app.button("Run…").click();
  await app.button("Trust and run").click();
}

/** Tells where the native view lies, or null while it is hidden. Electron 33 has no `getVisible`. */
export async function watchView(app: App) {
  const seen = await app.electron.evaluateHandle(({ WebContentsView }) => {
    const last: { view?: Electron.View } = {};
    const { prototype } = WebContentsView;
    const setVisible = Reflect.get(prototype, "setVisible");
    prototype.setVisible = function (visible) {
      last.view = visible ? this : undefined;
      setVisible.call(this, visible);
    };
    return last;
  });
  return () => seen.evaluate(({ view }) => view?.getBounds() ?? null);
}
