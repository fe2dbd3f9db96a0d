import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import iconv from "iconv-lite";
import { test } from "./support/app";

function writeRepository(root: string, files: Record<string, string | Buffer>): string {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

test("a chosen encoding shows at once, and is kept", async ({ start, scratch }) => {
  const view = '@Route("a") @PageTitle("Привет") class A extends Div { /* Мир */ }';
  const folder = writeRepository(path.join(scratch, "kite"), {
    "src/main/java/A.java": iconv.encode(view, "cp1251"),
  });
  const first = await start(folder);
  await first.expectDemo("\ufffd".repeat(6));
  await first.libraryRow("kite").hover();
  await first.choose("Actions for kite", "Encoding…");
  await first.dialog.getByLabel("Encoding").selectOption("windows-1251");
  await first.press("Escape");
  await first.expectDemo("Привет");
  await expect(first.page.locator(".code-viewer")).toContainText("Мир");
  await first.close();

  await (await start(folder)).expectDemo("Привет");
});

test("typing filters the library", async ({ start, example }) => {
  const app = await start(example);
  await app.expectDemo("Dashboard");
  await app.page.getByRole("treeitem", { name: "Dashboard" }).focus();
  await app.page.keyboard.type("styl");
  await expect(app.page.getByRole("treeitem")).toHaveCount(2);
  await app.press("Enter");
  await app.expectDemo("Styling");
  await app.page.keyboard.type("zz");
  await expect(app.page.getByText("Nothing in the library has that name.")).toBeVisible();
  await app.press("Escape");
  await expect(app.page.getByRole("treeitem", { name: "Dashboard" })).toBeVisible();
});

test("a repository whose views are Kotlin is told so", async ({ start, scratch }) => {
  const file = "src/main/kotlin/MainView.kt";
  const app = await start(
    writeRepository(path.join(scratch, "kite"), { [file]: '@Route("")\nclass MainView' }),
  );
  await expect(app.page.getByRole("tabpanel")).toContainText("written in Kotlin");
  await expect(app.page.getByRole("tabpanel")).toContainText(file);
});
