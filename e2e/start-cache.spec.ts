import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import type { Preview } from "../shared/preview/program/gather";
import { test } from "./support/app";
import { frameOf, noticeOf } from "./support/views";

const DEMO = "src/test/java/org/example/statcard/demo/DashboardDemo.java";

function replaceIn(file: string, text: string, replacement: string) {
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(text, replacement));
}

test("a start shows the kept screen only while no file has changed", async ({
  start,
  example,
  home,
}) => {
  const cache = path.join(home, "cache", "start.json");
  const startAndSee = async (text: string, ...args: string[]) => {
    const app = await start(...args);
    await expect(app.code).toContainText(text);
    await expect(frameOf(app).getByRole("heading", { name: text })).toBeVisible();
    await app.close();
  };
  await startAndSee("This month", example);

  // Only the cache has this text, so seeing it shows where the first screen came from.
  replaceIn(cache, "This month", "From cache");
  replaceIn(path.join(home, "cache", "start-demo.json"), "This month", "From cache");
  await startAndSee("From cache");

  replaceIn(path.join(example, DEMO), "This month", "Last month");
  await startAndSee("Last month", example);

  fs.writeFileSync(cache, "{");
  await startAndSee("Last month");
});

test("a start draws the kept opening, and the player has the last word", async ({
  start,
  example,
  home,
}) => {
  const file = path.join(home, "cache", "start-demo.json");
  const first = await start(example);
  await first.showDemo("Pledges");
  await expect(frameOf(first).locator(".stat-card-value")).toHaveText(["€1,060", "4"]);
  // The window offers an opening once the demo has been on show for a moment.
  await first.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  await first.close();
  const screenFile = path.join(home, "cache", "start.json");
  const [screen, kept] = [fs.readFileSync(screenFile), fs.readFileSync(file, "utf8")];
  const startWith = (change: (preview: Preview) => void) => {
    const demo = JSON.parse(kept);
    change(demo.preview);
    fs.writeFileSync(screenFile, screen);
    fs.writeFileSync(file, JSON.stringify(demo));
    return start();
  };

  const unplayable = await startWith(({ program }) => Reflect.deleteProperty(program, "java"));
  await expect(noticeOf(unplayable)).toContainText("The preview's engine failed");
  await expect(frameOf(unplayable).locator(".stat-card-value")).toHaveText(["€1,060", "4"]);
  await unplayable.close();

  for (const figure of ["€1,060", "€9,999"]) {
    const app = await startWith(({ opening }) => {
      if (opening) opening.text = opening.text.replace("€1,060", figure);
    });
    const figures = frameOf(app).locator(".stat-card-value");
    await expect(figures).toHaveText(["€1,060", "4"]);
    await frameOf(app).getByRole("button", { name: "Pledge" }).click();
    await expect(figures).toHaveText(["€1,310", "5"]);
    await app.close();
  }
});

test("a signal to end is an orderly quit", async ({ start, example, home }) => {
  const app = await start(example);
  await app.showDemo("Styling");
  const saved = path.join(home, "window.json");
  await expect.poll(() => fs.existsSync(saved)).toBe(true);
  const closed = app.electron.waitForEvent("close");
  await app.electron.evaluate(() => void setTimeout(() => process.kill(process.pid, "SIGTERM")));
  await closed;
  expect(JSON.parse(fs.readFileSync(saved, "utf8")).bounds).not.toBeNull();
});
