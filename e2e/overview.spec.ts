import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { test } from "./support/export";

const CARD = "src/main/java/org/example/statcard/StatCard.java";
/** Each piece would run or load something, if it were drawn as written. */
const ACTIVE_MARKUP = `<script>document.title = "ran"</script><img src="missing.png" onerror="document.title = 'ran'">
<img alt="A badge" src="http://127.0.0.1:9/a.png" srcset="http://127.0.0.1:9/b.png 2x"><video poster="http://127.0.0.1:9/c.png"></video>
<svg><image href="http://127.0.0.1:9/d.png"/></svg><form><input type="image" src="http://127.0.0.1:9/e.png"></form>
<a id="app" class="dialog" href="javascript:document.title = 'ran'">A trap</a>`;

test("an export's README and Javadoc run and load nothing, and its API leads to the demos", async ({
  example,
  exportOf,
  visit,
}) => {
  const logo = "src/test/resources/META-INF/resources/images/logo.svg";
  fs.writeFileSync(path.join(example, "README.md"), `# Cards\n\n![Logo](${logo})\n\n${ACTIVE_MARKUP}`);
  const card = path.join(example, CARD);
  const added = `/** Folds it. ${ACTIVE_MARKUP} */ @Deprecated public void fold() {}\n}`;
  fs.writeFileSync(card, fs.readFileSync(card, "utf8").replace(/}\s*$/, added));
  const reader = await visit(`${pathToFileURL(await exportOf(example)).href}#page=overview`);
  const { page } = reader;
  const expectInert = async () => {
    await expect(page.locator(".prose", { hasText: "A trap" })).toContainText("A badge");
    const active = "script, video, svg, form, input, [href], [onerror], [srcset], [id], .dialog, [src^=http]";
    await expect(page.locator(".prose").locator(active)).toHaveCount(0);
    expect(await page.title()).not.toBe("ran");
  };

  await expectInert();
  await expect(page.getByAltText("Logo")).toHaveAttribute("src", /^data:image\/svg/);
  await expect(page.getByRole("region", { name: "Use it" })).toContainText("stat-card</artifactId>");
  await page.getByLabel("Find a demo").fill("spark");
  await expect(page.getByRole("region", { name: "Demos" }).getByRole("button")).toHaveCount(1);
  await expectAccessible(reader, "the overview");

  await reader.button("API").click();
  await expect(page.locator(".member", { hasText: "fold()" })).toContainText("Deprecated");
  await expectInert();
  await expectAccessible(reader, "an API page");
  await page.getByRole("region", { name: "Constructors" }).getByRole("button", { name: /line \d+/ }).first().click();
  await expect(reader.highlighted).toContainText("StatCard");
  await page.goBack();
  await expect(page.getByRole("region", { name: "API of StatCard" })).toBeVisible();
});

test("the source explains the add-on's names, and Help has the manual", async ({ start, example }) => {
  const app = await start(example);
  await expect(app.line("import ").first()).toBeHidden();
  const name = app.line("new StatCard(").first().getByText("StatCard", { exact: true }).last();
  await name.hover();
  await expect(app.page.getByRole("tooltip")).toContainText("API of StatCard");
  await name.click({ modifiers: ["ControlOrMeta"] });
  await app.expectSource("StatCard.java");
  await expect(app.highlighted).toContainText("public StatCard(");

  await app.clickMenu("manual");
  await app.dialog.getByRole("button", { name: "Overview and API" }).click();
  await expect(app.dialog.getByRole("heading", { name: "Use it" })).toBeVisible();
});
