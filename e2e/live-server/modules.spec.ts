import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { livePage, trustAndRun } from "../live-support/live";
import { answers, BUILD, commitAll, expectRunning, SERVER } from "../live-support/real-server";
import * as sample from "../live-support/two-modules";
import { writeFiles } from "../support/add-on";
import { test, type App } from "../support/app";

const INSTALLED = path.join(os.homedir(), ".m2", "repository", ...sample.GROUP.split("."));

test.describe.configure({ timeout: BUILD.timeout + 120_000 });

/** Runs with an edit of the add-on's module that is not committed. */
async function runEdited(root: string, app: App) {
  const changes = commitAll(root);
  writeFiles(root, { [sample.GREETING]: sample.greeting("Edited") });
  await trustAndRun(app);
  await expectRunning(app);
  const live = await livePage(app);
  await expect(live.getByText("Edited")).toBeVisible(SERVER);
  const { port } = new URL(live.url());
  expect([await answers("127.0.0.1", port), await answers("::1", port)]).toEqual([true, false]);
  await app.button("Stop").click();
  await expect.poll(() => answers("127.0.0.1", port)).toBe(false);
  expect(changes()).toBe(` M ${sample.GREETING}\n`);
  expect(fs.existsSync(INSTALLED)).toBe(false);
}

test("Jetty serves a demo module, with its sibling built from source", async ({
  start,
  scratch,
}) => {
  const root = sample.writeTwoModules(path.join(scratch, "add-on"), sample.JETTY);
  await runEdited(root, await start(root));
});

test("so does Spring Boot, on Vaadin 25, through the Maven wrapper", async ({ start, scratch }) => {
  const root = sample.writeTwoModules(path.join(scratch, "add-on"), sample.SPRING_BOOT);
  const wrap = "org.apache.maven.plugins:maven-wrapper-plugin:3.3.4:wrapper";
  execFileSync("mvn", ["-B", "-q", "-N", wrap, "-Dmaven=3.9.11"], { cwd: root });
  const app = await start(root);
  await app.button("Live").click();
  await expect(app.page.getByLabel("Command")).toHaveValue(/^\.\.\/mvnw /);
  await runEdited(root, app);
});
