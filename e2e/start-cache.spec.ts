import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { test } from "./support/app";
import { frameOf } from "./support/views";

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
