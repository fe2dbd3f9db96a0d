import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { partsOf } from "../main/export/testing/unpacked";
import { unpack } from "../shared/export/export-data";
import { demoPath, writeFiles } from "./support/add-on";
import { runCli } from "./support/launch";
import { editedAddOn, ORDERS, orders, Reviewer } from "./support/reviewer";
import { test } from "./support/scripted-add-on";

test("an export keeps its notes over a rebase, in two tabs and as drafts, and says when it cannot", async ({
  scratch,
  home,
  visit,
}) => {
  const { root, repository } = editedAddOn(scratch);
  const file = path.join(scratch, "review.html");
  const publish = () => runCli({ home, args: ["export", root, "--base", "HEAD", "-o", file] });
  await publish();
  const one = new Reviewer((await visit(pathToFileURL(file).href)).page);
  await one.diff.locator('[data-side="head"][data-line="27"] .diff-number').click();
  await one.press("Alt+n");
  await one.page.getByRole("textbox", { name: "Your name" }).fill("Reviewer");
  await one.write("Why wait?");
  await one.press("F7");
  await one.press("Alt+s");
  await one.press("Alt+n");
  await one.text.fill("Half a thou");

  repository.git("commit", "--quiet", "--allow-empty", "--only", "-m", "A later base");
  writeFiles(root, { [ORDERS]: orders("Order", "  int more;\n") });
  await publish();
  await one.page.reload();
  await expect(one.note("Why wait?")).toContainText(/Orders.java:28.*Reviewer/s);
  await expect(one.panel).toContainText("1 of 3 seen");
  await one.button("Continue").click();
  await expect(one.text).toHaveValue("Half a thou");
  await one.page.getByRole("dialog").getByRole("button", { name: "Discard" }).click();

  const two = new Reviewer(await one.page.context().newPage());
  await two.page.goto(one.page.url());
  await two.note("Why wait?").getByRole("button", { name: "Answer" }).click();
  await two.write("From the second tab");
  const saved = await one.saveNotes();
  expect(JSON.parse(saved)).toMatchObject({
    notes: [{ text: "Why wait?" }, { text: "From the second tab", author: "Reviewer" }],
    ticks: [{ author: "Reviewer" }],
  });

  await two.page.evaluate(`localStorage.clear();
    Storage.prototype.setItem = () => { throw new DOMException("Full", "QuotaExceededError"); };`);
  await two.importNotes(saved);
  await expect(two.note("Why wait?")).toContainText("From the second tab");
  await expect(two.panel.getByRole("alert")).toContainText("refuses to store");
  expect(await two.saveNotes()).toContain("From the second tab");
});

test("the app keeps drafts, keeps branches apart, and follows a renamed file and a moved folder", async ({
  start,
  scratch,
  home,
}) => {
  const { root, repository } = editedAddOn(scratch);
  const app = await start(root);
  await app.expectDemo("Intro");
  const review = new Reviewer(app.page);
  await review.compareWithHead();
  await review.diff.locator('[data-side="head"][data-line="28"] .diff-number').click();
  await app.press("Alt+n");
  await review.write("Too short");
  await review.note("Too short").getByRole("button", { name: "Edit" }).click();
  await review.text.fill("Too short, I think");
  await app.press("Escape");
  await expect(review.panel.getByRole("group", { name: /^Draft/ })).toContainText("I think");
  await review.button("Stop comparing").click();
  await app.close();

  const exported = async (...more: string[]) => {
    const file = path.join(scratch, "review.html");
    await runCli({ home, args: ["export", root, "--base", "HEAD", "-o", file, ...more] });
    return unpack(partsOf(file).data).review?.notes.map(({ text }) => text);
  };
  expect(await exported()).toEqual(["Too short"]);
  expect(await exported("--no-notes")).toEqual([]);
  repository.git("switch", "--quiet", "--create", "other");
  expect(await exported()).toEqual([]);

  const moved = path.join(scratch, "store");
  fs.renameSync(root, moved);
  const again = await start(moved);
  await again.expectDemo("Intro");
  const later = new Reviewer(again.page);
  await again.press("Mod+Shift+b");
  await later.button("1 note on main").click();
  await later.button("Move to this review").click();
  await later.note("Too short").getByRole("button", { name: "Edit" }).click();
  await expect(later.text).toHaveValue("Too short, I think");
  await again.press("Escape");

  for (const name of fs.readdirSync(path.dirname(path.join(moved, ORDERS)))) {
    const text = fs.readFileSync(path.join(moved, path.dirname(ORDERS), name), "utf8");
    writeFiles(moved, {
      [demoPath(path.basename(name, ".java").replace("Orders", "Sales"))]: text.replaceAll(
        "Orders",
        "Sales",
      ),
    });
  }
  fs.rmSync(path.join(moved, ORDERS));
  await expect(later.note("Too short")).toContainText("Sales.java:28");
  await later.note("Too short").getByRole("button", { name: "Sales" }).click();
  await again.expectDemo("Sales");

  writeFiles(moved, { "README.md": "Sales" });
  await later.compareWithHead();
  await later.expectChange("Changed Sales");
  await expect(later.diff).toContainText(/class Orders.*class Sales.*Too short/s);
  await expect(later.panel.getByRole("list", { name: "Other files" })).toContainText("README.md");
});
