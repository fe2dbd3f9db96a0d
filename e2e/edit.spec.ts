import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect as usual } from "@playwright/test";
import { writeAddOn, writeFiles, demoPath } from "./support/add-on";
import { expectAccessible } from "./support/axe";
import { test } from "./support/export";
import type { Reader } from "./support/reader";

const GREETING = `package demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.router.Route;
import kit.Chip;

@DemoSource
@DemoSource("/frontend/look.css")
@CssImport("./look.css")
@Route("greeting")
public class Greeting extends Div {
  public Greeting() {
    Chip chip = new Chip("Hello");
    add(chip); // hide-source
    // more
  }
}
`;

const component = (name: string, head = "") => `package kit;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.html.Span;
${head} public class ${name} extends Span {
  public ${name}(String text) { super(text); addClassName("${name.toLowerCase()}"); }
}`;

// After a reload, a page starts its frame and two players before it can show a draft.
const expect = usual.configure({ timeout: 30_000 });
test.slow();

function addOn(scratch: string) {
  const root = writeAddOn(path.join(scratch, "kit"), {
    Greeting: GREETING.replaceAll("\n", "\r\n"),
  });
  writeFiles(root, {
    "frontend/look.css": ".chip { color: rgb(1, 1, 1); }\n",
    "src/main/java/kit/Chip.java": component("Chip"),
    "src/main/java/kit/Tag.java": component("Tag", '@CssImport("./tag.css")'),
    "src/main/resources/META-INF/frontend/tag.css": ".tag { color: rgb(0, 99, 0); }",
  });
  return root;
}

const preview = ({ page }: Reader) => page.frameLocator(".preview-frame");
const editor = ({ page }: Reader, name = "Greeting.java") => page.getByRole("textbox", { name });

/** Types over the first place that has a text, with the keyboard alone. */
async function replace(reader: Reader, text: string, typed: string) {
  await reader.press("Mod+f");
  await reader.page.getByRole("textbox", { name: "Find" }).fill(text);
  // The panel takes its text when a key comes up.
  await reader.press("End");
  await reader.press("Enter");
  await reader.press("Escape");
  await reader.page.keyboard.insertText(typed);
}

test("the preview follows an edit, which outlasts a restart and is saved only on request", async ({
  scratch,
  start,
}) => {
  const root = addOn(scratch);
  const file = path.join(root, demoPath("Greeting"));
  let app = await start(root);
  await app.button("Edit").click();
  await expect(editor(app)).toBeFocused();
  await expect(editor(app)).not.toContainText(/hide-source|@Route|package/);
  await replace(app, "Hello", "Goodbye");
  await expect(preview(app).getByText("Goodbye")).toBeVisible();
  await expect(app.page.locator(".cm-gutterElement.changed")).toHaveText(["15"]);

  await replace(app, "// more", "new Chip(1, 2); // more");
  await expect(app.page.getByRole("status", { name: "Mistakes" })).toContainText(
    "The constructor of Chip cannot take (int, int)",
  );
  await expect(app.page.locator(".cm-lintRange-error")).toHaveText("Chip");
  await expect(preview(app).getByText("Goodbye")).toBeVisible();
  await expectAccessible(app, "editing");
  await replace(app, "new Chip(1, 2);", "while (true) {}");
  await expect(app.page.getByRole("status", { name: "Mistakes" })).toBeEmpty();
  await replace(app, "while (true) {}", 'add(new kit.Tag("Tagged"));');
  await expect(preview(app).getByText("Tagged")).toHaveCSS("color", "rgb(0, 99, 0)");

  await app.close();
  app = await start(root);
  await expect(app.line("Goodbye")).toBeVisible();
  await expect(preview(app).getByText("Tagged")).toBeVisible();
  await expect(app.page.getByRole("treeitem").getByRole("img", { name: "Edited" })).toHaveCount(1);
  await expect(app.tabs("Sources").getByRole("img", { name: "Edited" })).toHaveCount(1);
  expect(fs.readFileSync(file, "utf8")).not.toContain("Goodbye");

  fs.appendFileSync(file, "// elsewhere\r\n");
  await app.button("Save").click();
  await expect(app.dialog).toContainText(/\+\/\/ elsewhere.*\+.*Goodbye/s);
  await app.button("Save mine over it").click();
  await expect(app.button("Changes")).toBeHidden();
  expect(fs.readFileSync(file, "utf8")).toBe(
    GREETING.replace("Hello", "Goodbye")
      .replace("// more", 'add(new kit.Tag("Tagged")); // more')
      .replaceAll("\n", "\r\n"),
  );

  await app.button("New demo").click();
  await expect(editor(app, "NewDemo.java")).toContainText('new Chip("Chip")');
  await expect(preview(app).getByText("Chip")).toBeVisible();
});

test("a link takes an export's edit to a fresh browser, where it runs after a click", async ({
  scratch,
  exportOf,
  visit,
}) => {
  const address = pathToFileURL(await exportOf(addOn(scratch))).href;
  const sender = await visit(address);
  await sender.button("Edit").click();
  await expect(editor(sender)).toBeFocused();
  await replace(sender, "// more", 'add(new kit.Tag("Tagged"));');
  await expect(preview(sender).getByText("Tagged")).toHaveCSS("color", "rgb(0, 99, 0)");
  await sender.tabs("Sources", { name: "look.css" }).click();
  await editor(sender, "look.css").focus();
  await replace(sender, "1, 1, 1", "99, 0, 0");
  await expect(preview(sender).getByText("Hello")).toHaveCSS("color", "rgb(99, 0, 0)");
  // An error in the console fails the test.
  await sender.page.addInitScript(() =>
    new MutationObserver(() => {
      const text = document.querySelector(".sheet.shown")?.textContent ?? "";
      if (/1, 1, 1|\/\/ more/.test(text)) console.error("The saved file flashed before its draft.");
    }).observe(document, { childList: true, subtree: true }),
  );
  await sender.page.reload();
  await expect(preview(sender).getByText("Tagged")).toBeVisible();
  await sender.choose("More source actions", "Copy link");
  await expect(sender.statusBar).toContainText("with your edit");
  const link = await sender.page.evaluate(() => navigator.clipboard.readText());

  const receiver = await visit(link);
  await expect(receiver.dialog).toContainText('+    add(new kit.Tag("Tagged"));');
  await expect(preview(receiver).getByText("Hello")).toHaveCSS("color", "rgb(1, 1, 1)");
  await expect(preview(receiver).getByText("Tagged")).toBeHidden();
  await expectAccessible(receiver, "a link's edit");
  await receiver.button("Not now").click();
  await receiver.tabs("Sources", { name: "Greeting.java" }).click();
  await receiver.button("Edit").click();
  await expect(editor(receiver)).toBeFocused();
  await replace(receiver, "Hello", "Mine");
  await expect(preview(receiver).getByText("Mine")).toBeVisible();

  await receiver.page.goto(link);
  await receiver.button("Run this edit").click();
  await expect(preview(receiver).getByText("Tagged")).toBeVisible();
  await expect(preview(receiver).getByText("Hello")).toHaveCSS("color", "rgb(99, 0, 0)");
  await receiver.button("Back to my edit").click();
  await expect(preview(receiver).getByText("Mine")).toBeVisible();

  await receiver.button("Changes").click();
  await expectAccessible(receiver, "the changes");
  await receiver.button("Revert Greeting.java").click();
  await expect(preview(receiver).getByText("Hello")).toBeVisible();
  await receiver.button("New demo").click();
  await expect(preview(receiver).getByText("Chip")).toBeVisible();
});
