import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { unpackedPage } from "../main/export/testing/unpacked";
import { writeFiles } from "./support/add-on";
import { expectAccessible } from "./support/axe";
import { editedAddOn, ORDERS, orders, repositoryAt, Reviewer } from "./support/reviewer";
import { test, writeScriptedAddOn } from "./support/scripted-add-on";

const MARKUP = "<img src=x onerror=alert(1)> **sure**?";

test("a comparison marks demos, shows both previews and the diff, and follows saves", async ({
  start,
  scratch,
}) => {
  const { root } = editedAddOn(scratch);
  const app = await start(root);
  await app.expectDemo("Intro");
  const review = new Reviewer(app.page);
  await review.compareWithHead();
  await review.expectChange("Changed Orders");
  await expect(review.panel.getByRole("list", { name: "Counts" })).toHaveText(
    "1 changed1 added1 removed1 same",
  );

  const [before, after] = [review.frame("Before"), review.frame("After")];
  await expect(review.button(/^Outline/)).toHaveText("Outline1");
  await expect(after.getByRole("button", { name: "Order" })).toBeVisible();
  await before.getByRole("button", { name: "Send" }).click();
  await expect(before.getByText("Send done")).toBeVisible();
  await expect(after.getByText("Order done")).toBeVisible();
  await expect(review.button(/^Outline/)).toHaveText("Outline2");
  await app.press("Alt+n");
  await review.button("A component").click();
  await review.button("Point at it").click();
  await after.getByRole("button", { name: "Order" }).click();
  await review.write("Make it primary");
  await expect(review.note("Make it primary")).toContainText("Button “Order” · Orders.java:28");

  await expect(review.diff.locator("mark")).toHaveText(["Send", "Send", "Order", "Order"]);
  await expect(review.diff).not.toContainText("field10 ");
  await review.button(/unchanged lines/).press("Enter");
  await expect(review.diff).toContainText("field10 ");

  await review.button("Split").press("Enter");
  await expect(review.diff.locator(".diff-row:has(mark)")).toHaveText(/"Send".*"Order"/s);
  await expect(review.diff).not.toContainText("@DemoSource");
  await app.press("Mod+u");
  await review.button(/unchanged lines/).press("Enter");
  await expect(review.diff).toContainText("@DemoSource");
  await app.press("Mod+u");
  await review.button("Unified").press("Enter");

  await app.press("Alt+s");
  await expect(review.panel).toContainText("1 of 3 seen");
  for (const next of ["Removed Legacy", "Added Returns", "Changed Orders"]) {
    await app.press("F7");
    await review.expectChange(next);
    await expect(review.diff).toContainText(next.split(" ")[1]);
  }
  await app.press("Mod+Shift+m");
  await expect(app.dialog.getByRole("region", { name: /^Brought in/ })).toContainText("new.css");
  await expect(app.dialog.getByRole("region", { name: /^Mended/ })).toContainText("old.css");
  await expectAccessible(app, "problems");
  await app.press("Escape");

  await review.diff.focus();
  for (const key of ["ArrowDown", "ArrowRight", "Shift+ArrowDown", "Enter"]) await app.press(key);
  await review.write("Too short");
  await expect(review.note("Too short")).toContainText("Orders.java:28–29");
  await expect(review.diff).toBeFocused();

  writeFiles(root, { [ORDERS]: orders("Order", "  int more;\n") });
  await expect(review.note("Too short")).toContainText("Orders.java:29–30");
  await expect(review.panel).toContainText("0 of 3 seen");
  writeFiles(root, { [ORDERS]: orders("Send") });
  await review.expectChange("Orders");
  await expect(review.note("Too short")).toContainText(/new Button\("Order".*Outdated/s);
});

test("each preview runs its own ref's scripts, in the app and in an export", async ({
  start,
  scratch,
  exportOf,
  visit,
}) => {
  const repository = repositoryAt(path.join(scratch, "parts"));
  const write = (word: string) =>
    writeScriptedAddOn(repository.root, {
      Word: {
        demo: 'add(new Button("Send", e -> part.getElement().callJsFunction("say", "Java")));',
        script: `customElements.define("word-part", class extends HTMLElement {
          say(who) { this.textContent = "${word} script heard " + who; }
        });`,
      },
    });
  write("Old");
  repository.commit();
  write("New");
  const expectOwnScripts = async (review: Reviewer) => {
    for (const [side, word] of [
      ["Before", "Old"],
      ["After", "New"],
    ] as const) {
      const frame = review.side(side).frameLocator("iframe");
      await expect(frame.locator("word-part:defined")).toBeAttached({ timeout: 30_000 });
      await frame.getByRole("button", { name: "Send" }).click();
      await expect(frame.getByText(`${word} script heard Java`)).toBeVisible();
    }
  };
  const app = await start(repository.root);
  await app.expectDemo("Word");
  const review = new Reviewer(app.page);
  await review.compareWithHead();
  await app.expectSource("word.js");
  await review.side("After").getByRole("button", { name: "Run scripts" }).click();
  await expectOwnScripts(review);
  const page = await exportOf(repository.root, "--base", "HEAD", "--scripts");
  write('Un"closed');
  await review.button(/1 new problem/).click();
  await expect(app.dialog.getByRole("region", { name: /^Brought in/ })).toContainText("word.js:2");
  await app.close();

  await expectOwnScripts(new Reviewer((await visit(pathToFileURL(page).href)).page));
});

test("a note goes from the app to an export and back", async ({ start, scratch, home, visit }) => {
  test.slow();
  const { root, commit } = editedAddOn(scratch);
  writeFiles(home, { "settings.json": JSON.stringify({ version: 1, theme: "dark" }) });
  const app = await start(root);
  await app.expectDemo("Intro");
  const review = new Reviewer(app.page);
  await review.compareWithHead();
  await review.diff.locator('[data-side="head"][data-line="27"] .diff-number').click();
  await app.press("Alt+n");
  await expect(app.dialog).toContainText("Waiting");
  await expectAccessible(app, "writing a note");
  await review.write(MARKUP);
  await expectAccessible(app, "comparing, dark");
  const page = path.join(scratch, "review.html");
  await app.answerDialogs(page);
  await review.button("Export comparison…").click();
  await expect(
    app.dialog.getByRole("checkbox", { name: "Include the 1 note on main" }),
  ).toBeChecked();
  await review.button("Export…").click();
  await expect(app.statusBar).toContainText("Exported to", { timeout: 30_000 });
  expect(unpackedPage(page).includes(path.basename(scratch))).toBe(false);

  const colleague = new Reviewer((await visit(pathToFileURL(page).href)).page);
  await colleague.expectChange("Changed Orders");
  await expect(colleague.diff).toContainText(MARKUP);
  await colleague.note(MARKUP).getByRole("button", { name: "Resolve" }).click();
  await colleague.press("F7");
  await colleague.expectChange("Removed Legacy");
  await colleague.press("Alt+n");
  await colleague.write("Keep this one");
  await colleague.page.reload();
  await expect(colleague.note("Keep this one")).toBeVisible();
  await colleague.expectChange("Removed Legacy");
  await expect(colleague.note(MARKUP)).toContainText("Resolved");
  await expectAccessible(colleague, "the export, light");
  const notes = await colleague.saveNotes();

  await review.importNotes(notes.slice(0, -50));
  await expect(app.page.getByRole("alert")).toContainText("shop.notes.json is damaged");
  await review.importNotes(notes);
  await expect(app.statusBar).toContainText("Imported 1 new note, 1 updated.");
  await review.importNotes(notes);
  await expect(app.statusBar).toContainText("2 already here");
  await expect(review.panel.getByRole("article")).toHaveCount(2);
  await expect(review.note(MARKUP)).toContainText("Resolved");
  await review.note("Keep this one").getByRole("button", { name: "Legacy" }).click();
  await review.expectChange("Removed Legacy");

  await review.button("Copy as Markdown").click();
  await expect
    .poll(() => app.clipboard())
    .toContain(`- [x] [Orders.java:27](https://github.com/acme/shop/blob/${commit}/${ORDERS}#L27)`);
  expect(await app.clipboard()).not.toContain("<img");
  await app.close();

  const again = await start();
  await again.expectDemo("Orders");
  await again.press("Mod+Shift+b");
  const later = new Reviewer(again.page);
  await later.note(MARKUP).getByRole("button", { name: "Edit" }).click();
  await later.write("Fine now");
  await later.note("Keep this one").getByRole("button", { name: "Delete" }).click();
  await again.dialog.getByRole("button", { name: "Delete" }).click();
  await again.press("Mod+b");
  await again.page.getByRole("treeitem").first().hover();
  await again.choose(/^Actions for/, "Remove from library");
  await expect(again.dialog).toContainText("Your 1 note on it will be deleted too");
  await again.button("Remove").click();
  await expect.poll(() => fs.readdirSync(path.join(home, "reviews"))).toEqual([]);
});
