import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { Sandbox } from "../main/git/testing/sandbox";
import type { TestRepository } from "../main/git/testing/test-repository";
import { demoClass, demoPath, manyFields, writeAddOn, writeFiles } from "./support/add-on";
import { test as base } from "./support/app";

const BASKET = demoClass("Basket");
const till = (edition: string) =>
  demoClass("Till", manyFields(200).replace("= 30", `= "${edition}"`));

const test = base.extend<{ local: TestRepository }>({
  local: async ({}, use) => {
    const sandbox = new Sandbox();
    const local = sandbox.repository("shop");
    writeAddOn(local.root, { Basket: BASKET, Till: till("committed") });
    local.commit();
    await use(local);
    sandbox.dispose();
  },
});

test("a save, a rename-on-save, a new demo and a branch switch keep the reader's place", async ({
  start,
  local,
}) => {
  const app = await start(local.root);
  await app.showDemo("Till");
  await app.scrollTo(30);
  const expectInPlace = async (edition: string) => {
    await expect(app.line(`"${edition}"`)).toBeInViewport();
    await expect.poll(() => app.topLine()).toBe(30);
  };
  const file = path.join(local.root, demoPath("Till"));

  fs.writeFileSync(file, till("saved"));
  await expectInPlace("saved");

  fs.writeFileSync(`${file}.tmp`, till("renamed"));
  fs.renameSync(`${file}.tmp`, file);
  await expectInPlace("renamed");

  local.git("switch", "--create", "next");
  await expect(app.statusBar).toContainText("next at");

  writeAddOn(local.root, { Added: demoClass("Added"), Basket: BASKET, Till: till("on next") });
  await expect(app.tabs("Demos")).toHaveText(["Added", "Basket", "Till"]);
  await expect(app.libraryRow("Added")).toBeVisible();
  await expectInPlace("on next");

  local.commit();
  local.git("switch", "main");
  await expect(app.tabs("Demos")).toHaveText(["Basket", "Till"]);
  await expectInPlace("committed");

  writeAddOn(local.root, { Basket: BASKET });
  fs.rmSync(file);
  await app.expectDemo("Basket");
  local.git("restore", ".");
  await app.expectDemo("Till");
});

test("a build in target/ causes no work", async ({ start, local }) => {
  const app = await start(local.root);
  await app.showDemo("Till");
  const changes = await app.page.evaluateHandle(() => {
    const seen = { count: 0 };
    window.demoBrowser.on("repository.changed", () => seen.count++);
    return seen;
  });
  // The build outlasts the watcher's longest wait, so a report of it could not merge with the save's.
  for (let step = 0; step < 10; step++) {
    writeFiles(local.root, { [`target/classes/${step}/Till.class`]: "compiled" });
    await app.page.waitForTimeout(50);
  }
  writeFiles(local.root, { [demoPath("Till")]: till("saved") });
  await expect(app.line('"saved"')).toBeAttached();
  expect(await changes.jsonValue()).toEqual({ count: 1 });
});
