import * as path from "node:path";
import { expect } from "@playwright/test";
import { processesIn, writeToolchain } from "../main/live/testing/toolchain";
import { livePage, trustAndRun } from "./live-support/live";
import { writeFiles } from "./support/add-on";
import { test } from "./support/app";

test.beforeEach(({ home, scratch }) => {
  const javaHome = writeToolchain(path.join(scratch, "jdk"));
  writeFiles(home, { "settings.json": JSON.stringify({ version: 1, javaHome }) });
});

test("a run asks first, shows its phase, log and failure, and can be stopped", async ({
  start,
  example,
}) => {
  const app = await start(example);
  const command = app.page.getByLabel("Command");
  await app.button("Live").click();
  const suggested = await command.inputValue();
  await command.fill(`${suggested} -Dact=hang`);
  await app.button("Run…").click();
  await expect(app.dialog).toContainText(`${suggested} -Dact=hang`);
  await expect(app.dialog).toContainText(example);
  await expect(app.button("Cancel")).toBeFocused();
  await app.press("Enter");
  await expect(app.dialog).toBeHidden();
  expect(processesIn(example).started).toBe(0);

  await trustAndRun(app);
  await expect(app.demoPane.getByRole("status")).toHaveText("Compiling…");
  await expect(app.page.getByRole("log")).toContainText("maven-compiler-plugin");
  await app.button("Preview meanwhile").click();
  await app.button("Live: Compiling…").click();
  await app.button("Stop").click();
  await expect.poll(() => processesIn(example)).toEqual({ started: 3, alive: 0 });

  await expect(command).toHaveValue(/-Dact=hang$/);
  await command.fill(`${suggested} -Dact=miscompile`);
  await app.button("Run").click();
  await expect(app.page.getByRole("alert")).toContainText("First.java does not compile, at line 7");
  await expect(app.page.getByRole("log").first()).toContainText("';' expected");
  await app.button("Withdraw trust").click();
  await expect(app.button("Run…")).toBeVisible();

  await app.choose(/change the version/, "Vaadin 25");
  await expect(app.demoPane).toContainText("This build needs JDK 21 or later");
});

for (const ending of ["quit", "crash"]) {
  test(`a ${ending} of the app leaves no process`, async ({ start, example }) => {
    const app = await start(example);
    await trustAndRun(app);
    await expect((await livePage(app)).getByText("Served")).toBeVisible();
    expect(processesIn(example)).toEqual({ started: 3, alive: 3 });
    if (ending === "quit") await app.close();
    else process.kill(await app.electron.evaluate(() => process.pid), "SIGKILL");
    await expect.poll(() => processesIn(example)).toEqual({ started: 3, alive: 0 });
  });
}
