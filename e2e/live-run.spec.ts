import * as path from "node:path";
import { expect } from "@playwright/test";
import { processesIn, writeToolchain } from "../main/live/testing/toolchain";
import { writeJdk } from "../main/tools/testing/machine";
import { livePage, trustAndRun, workFolder } from "./live-support/live";
import { writeFiles } from "./support/add-on";
import { test } from "./support/app";

const newJdk = (scratch: string) => path.join(scratch, "sdkman", "candidates", "java", "99");

test.beforeEach(({ home, scratch }) => {
  writeJdk(newJdk(scratch), "99");
  process.env.SDKMAN_DIR = path.join(scratch, "sdkman");
  const javaHome = writeToolchain(path.join(scratch, "jdk"));
  writeFiles(home, { "settings.json": JSON.stringify({ version: 1, javaHome }) });
});

test.afterEach(() => {
  delete process.env.SDKMAN_DIR;
});

test("a run asks first, shows its phase, log and failure, and can be stopped", async ({
  start,
  example,
  home,
  scratch,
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
  expect(processesIn(workFolder(home)).started).toBe(0);

  await trustAndRun(app);
  await expect(app.demoPane.getByRole("status")).toHaveText("Compiling…");
  await expect(app.page.getByRole("log")).toContainText("maven-compiler-plugin");
  await app.button("Preview meanwhile").click();
  await app.button("Live: Compiling…").click();
  await app.button("Stop").click();
  await expect.poll(() => processesIn(workFolder(home))).toEqual({ started: 3, alive: 0 });

  await expect(command).toHaveValue(/-Dact=hang$/);
  await command.fill(`${suggested} -Dact=miscompile`);
  await app.button("Run").click();
  await expect(app.page.getByRole("alert")).toContainText("First.java does not compile, at line 7");
  await expect(app.page.getByRole("log").first()).toContainText("';' expected");
  await command.fill(`${suggested} -Dact=no-view`);
  await app.button("Run").click();
  await expect(app.page.getByRole("alert")).toContainText("shows no demo: “Could not navigate to");
  await command.fill(`${suggested} -Dact=internal-error`);
  await app.button("Run").click();
  await expect(app.page.getByRole("alert")).toContainText("shows no demo: “Internal error”");
  await app.button("Withdraw trust").click();
  await expect(app.button("Run…")).toBeVisible();

  await app.choose(/change the version/, "Vaadin 25");
  await expect(app.demoPane).toContainText("Your JDK 17 is too old for this build");
  await app.page.getByRole("combobox", { name: "JDK" }).selectOption(newJdk(scratch));
  await expect(app.demoPane).toContainText("with Maven on JDK 99");
});

for (const ending of ["quit", "crash"]) {
  test(`a ${ending} of the app leaves no process`, async ({ start, example, home }) => {
    const app = await start(example);
    await trustAndRun(app);
    await expect((await livePage(app)).getByText("Served")).toBeVisible();
    expect(processesIn(workFolder(home))).toEqual({ started: 3, alive: 3 });
    if (ending === "quit") await app.close();
    else process.kill(await app.electron.evaluate(() => process.pid), "SIGKILL");
    await expect.poll(() => processesIn(workFolder(home))).toEqual({ started: 3, alive: 0 });
  });
}
