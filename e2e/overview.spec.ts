import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Browser } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { test } from "./support/export";
import { launchChromium } from "./support/launch";
import { Reader } from "./support/reader";

let opened: Browser | undefined;
test.afterEach(() => opened?.close());

const CARD = "src/main/java/org/example/statcard/StatCard.java";
/** Each piece would run or load something, if it were drawn as written. */
const ACTIVE_MARKUP = `<script>window.ran = true</script><img src="missing.png" onerror="window.ran = true">
<img alt="A badge" src="http://127.0.0.1:9/a.png" srcset="http://127.0.0.1:9/b.png 2x"><video poster="http://127.0.0.1:9/c.png"></video>
<svg><image href="http://127.0.0.1:9/d.png"/></svg><form><input type="image" src="http://127.0.0.1:9/e.png"></form>
<a id="app" class="dialog" href="javascript:window.ran = true">A trap</a>`;

test("an export's README and Javadoc run and load nothing, and its API leads to the demos", async ({
  example,
  exportOf,
}) => {
  const logo = "src/test/resources/META-INF/resources/images/logo.svg";
  fs.writeFileSync(
    path.join(example, "README.md"),
    `# Cards\n\n![Logo](${logo})\n\n${ACTIVE_MARKUP}`,
  );
  const card = path.join(example, CARD);
  const added = `/** Folds it. ${ACTIVE_MARKUP} */ @Deprecated public void fold() {}\n}`;
  fs.writeFileSync(card, fs.readFileSync(card, "utf8").replace(/}\s*$/, added));
  const address = pathToFileURL(await exportOf(example)).href;
  // The page's own policy is set aside, since it would hide a fault of the sanitiser.
  const browser = (opened = await launchChromium());
  const page = await (await browser.newContext({ bypassCSP: true })).newPage();
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${address}#page=overview`);
  const reader = new Reader(page);
  const expectInert = async () => {
    await expect(page.locator(".prose", { hasText: "A trap" })).toContainText("A badge");
    const active =
      "script, video, svg, form, input, [href], [onerror], [srcset], [id], .dialog, [src^=http]";
    await expect(page.locator(".prose").locator(active)).toHaveCount(0);
    expect(await page.evaluate(() => "ran" in window)).toBe(false);
    expect(requests.filter((url) => !url.startsWith(address) && !url.startsWith("blob:"))).toEqual(
      [],
    );
  };

  await expectInert();
  await expect(page.getByAltText("Logo")).toHaveAttribute("src", /^data:image\/svg/);
  await expect(page.getByRole("region", { name: "Use it" })).toContainText(
    "stat-card</artifactId>",
  );
  await page.getByLabel("Find a demo").fill("spark");
  await expect(page.getByRole("region", { name: "Demos" }).getByRole("button")).toHaveCount(1);
  await expectAccessible(reader, "the overview");

  await reader.button("API").click();
  await expect(page.locator(".member", { hasText: "fold()" })).toContainText("Deprecated");
  await expectInert();
  await expectAccessible(reader, "an API page");
  await page
    .getByRole("region", { name: "Constructors" })
    .getByRole("button", { name: /line \d+/ })
    .first()
    .click();
  await expect(reader.highlighted).toContainText("StatCard");
  await page.goBack();
  await expect(page.getByRole("region", { name: "API of StatCard" })).toBeVisible();
});

test("the source explains the add-on's names, and Help has the manual", async ({
  start,
  example,
}) => {
  const app = await start(example);
  await expect(app.line("import ").first()).toBeHidden();
  const name = app.line("new StatCard(").first().getByText("StatCard", { exact: true }).last();
  await name.hover();
  await expect(app.page.getByRole("tooltip")).toContainText("API of StatCard");
  await expect(app.page.getByRole("tooltip")).toBeInViewport({ ratio: 0.9 });
  await name.click({ modifiers: ["ControlOrMeta"] });
  await app.expectSource("StatCard.java");
  await expect(app.highlighted).toContainText("public StatCard(");

  await app.clickMenu("manual");
  await app.dialog.getByRole("button", { name: "Overview and API" }).click();
  await expect(app.dialog.getByRole("heading", { name: "Use it" })).toBeVisible();
});
