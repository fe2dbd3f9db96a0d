import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, manyFields, writeAddOn } from "./support/add-on";
import { DEMO_FOLDER, test } from "./support/app";
import { runCli } from "./support/launch";

test("lines keep the file's numbers, and copy gives the cleaned text", async ({
  start,
  example,
  home,
}) => {
  const file = path.join(example, DEMO_FOLDER, "DashboardDemo.java");
  const number =
    fs
      .readFileSync(file, "utf8")
      .split("\n")
      .findIndex((line) => line.includes("Button share =")) + 1;
  const cleaned = (await runCli({ home, args: ["show", file] })).stdout;
  const app = await start(example);
  await expect(app.line("Button share =")).toHaveAttribute("data-line", String(number));
  await expect(app.line("Button share =").locator(".token-string")).toHaveText('"Share report"');
  await expect(app.code).not.toContainText("@Route");

  await app.viewer.focus();
  await app.press("Mod+a");
  await app.press("Mod+c");
  await expect.poll(async () => (await app.clipboard()).trimEnd()).toBe(cleaned.trimEnd());

  await app.button("Show original").click();
  await expect(app.line("@PageTitle")).toHaveClass(/hidden-line/);
  await expect(app.line("Button share =")).not.toHaveClass(/hidden-line/);
  await app.button("Copy source").click();
  await expect(app.statusBar).toContainText("Copied DashboardDemo.java");
  const withoutImports = (text) => text.replace(/^import .*\n/gm, "");
  expect(withoutImports(await app.clipboard())).toBe(withoutImports(cleaned));
});

test("links lead to the licence, GitHub, the editor and the folder", async ({ start, example }) => {
  const app = await start(example);
  const links = await app.catchLinks();
  await app.button(/^Licence and \d+ imports$/).click();
  await app.code.getByRole("link", { name: "Apache License" }).click();
  const line = app.line("Button share =");
  const number = await line.getAttribute("data-line");
  await line.click({ position: { x: 20, y: 10 } });
  await expect(line).toHaveClass(/highlighted/);
  for (const item of ["Open on GitHub", "Open in editor", "Show in folder"])
    await app.choose("More source actions", item);

  await expect
    .poll(links)
    .toEqual([
      expect.stringContaining("apache.org/licenses/LICENSE-2.0"),
      `https://github.com/example/stat-card/blob/main/${DEMO_FOLDER}/DashboardDemo.java#L${number}`,
      expect.stringMatching(`^vscode://file/.*d%C3%A9mo%20tests.*/DashboardDemo.java:${number}$`),
      path.join(example, DEMO_FOLDER, "DashboardDemo.java"),
    ]);
});

test("find, colours and selection reach the end of a long file", async ({ start, scratch }) => {
  const fields = manyFields(10_000);
  const app = await start(
    writeAddOn(path.join(scratch, "long"), { Long: demoClass("Long", fields) }),
  );
  await expect(app.line("class Long")).toBeVisible();
  expect(await app.page.locator(".code-line").count()).toBeLessThan(500);

  await app.press("Mod+f");
  await app.page.keyboard.insertText("FIELD999");
  await expect(app.page.getByRole("search")).toContainText("1 of 11");
  await app.press("Shift+Enter");
  await expect(app.page.getByRole("search")).toContainText("11 of 11");
  await expect(app.line("field9999 ").locator("mark.current")).toBeInViewport();
  await expect(app.line("field9999 ").locator(".token-keyword")).toHaveText("int");

  await app.press("Escape");
  await expect(app.page.locator(".code mark")).toHaveCount(0);
  await app.press("Mod+a");
  await app.press("Mod+c");
  await expect
    .poll(
      async () =>
        (await app.clipboard()).trimEnd() === `public class Long extends Div {\n${fields}\n}`,
    )
    .toBe(true);
});

test("wrap and zoom keep the top line", async ({ start, scratch }) => {
  const wide = manyFields(300).replaceAll(";", `; // ${"word ".repeat(40)}`);
  const app = await start(
    writeAddOn(path.join(scratch, "wide"), { Wide: demoClass("Wide", wide) }),
  );
  await app.scrollTo(80);
  const height = async () => (await app.line("field75 ").boundingBox())!.height;
  const overflows = () => app.viewer.evaluate((viewer) => viewer.scrollWidth > viewer.clientWidth);
  expect([await height(), await overflows()]).toEqual([20, true]);

  await app.press("Alt+z");
  await expect.poll(overflows).toBe(false);
  expect(await height()).toBeGreaterThan(40);
  await expect.poll(() => app.topLine()).toBe(80);

  await app.press("Alt+z");
  await app.press("Mod+=");
  await app.press("Mod+=");
  await expect.poll(height).toBe(24);
  await expect.poll(() => app.topLine()).toBe(80);
  await app.press("Mod+0");
  await expect.poll(height).toBe(20);
});

test("the next file keeps nothing of the one before", async ({ start, example, home }) => {
  const app = await start(example);
  const markUp = async () => {
    await app.code
      .locator(".code-line:not([hidden])")
      .nth(3)
      .click({ position: { x: 20, y: 10 } });
    await expect(app.highlighted).toHaveCount(1);
    await app.viewer.focus();
    await app.press("Mod+a");
  };
  const expectOnly = async (name) => {
    const file = path.join(example, DEMO_FOLDER, name);
    const shown = JSON.parse((await runCli({ home, args: ["show", file, "--json"] })).stdout);
    await expect.poll(() => app.code.textContent()).toBe(`${shown.text}\n`);
    const numbers = await app.code
      .locator(".code-line")
      .evaluateAll((lines) => lines.map((line) => Number(line.getAttribute("data-line"))));
    expect(numbers).toEqual(shown.sourceLines.slice(0, Math.max(numbers.length, 1)));
    await expect(app.highlighted).toHaveCount(0);
    expect(await app.page.evaluate(() => getSelection()?.toString())).toBe("");
  };

  await app.viewer.focus();
  await app.press("Mod+a");
  await app.page.getByRole("button", { name: "orders" }).click();
  await expect(app.highlighted.first()).toBeVisible();
  for (const demo of ["Template", "Sparkline", "Dashboard"]) {
    await app.showDemo(demo);
    await expectOnly(`${demo}Demo.java`);
  }

  await markUp();
  await expect(hiddenSheet(app, "class SparklineDemo")).toBeAttached();
  await app.showDemo("Sparkline");
  await expectOnly("SparklineDemo.java");

  // A second source is not drawn ahead, so it is written over the first.
  await markUp();
  await app.tabs("Sources", { name: "SampleData" }).click();
  await expectOnly("SampleData.java");
});

test("a demo that is drawn ahead cannot be reached, and follows its file", async ({
  start,
  example,
}) => {
  const app = await start(example);
  const ahead = hiddenSheet(app, "class SparklineDemo");
  await expect(ahead.locator("a")).toBeAttached();
  await expect(ahead.locator(".code-line").first()).toBeHidden();
  await app.viewer.focus();
  await app.press("Tab");
  await expect(app.code.getByRole("button")).toBeFocused();
  await app.press("Tab");
  await expect(app.viewer.locator(":focus")).toHaveCount(0);

  await app.viewer.focus();
  await app.press("Mod+a");
  await app.press("Mod+c");
  await expect.poll(() => app.clipboard()).toContain("class DashboardDemo");
  expect(await app.clipboard()).not.toContain("class SparklineDemo");

  const file = path.join(example, DEMO_FOLDER, "SparklineDemo.java");
  const text = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, text.replace("public class SparklineDemo", "/* saved */ $&"));
  await expect(ahead).toHaveText([/saved/]);
  await app.showDemo("Sparkline");
  await expect(app.line("/* saved */")).toBeVisible();
});

test("a demo that is drawn ahead opens at the line where it was left", async ({
  start,
  scratch,
}) => {
  const app = await start(
    writeAddOn(path.join(scratch, "two"), {
      Long: demoClass("Long", manyFields(300)),
      Short: demoClass("Short"),
    }),
  );
  await app.scrollTo(80);
  await app.showDemo("Short");
  await expect(hiddenSheet(app, "class Long")).toBeAttached();
  await app.showDemo("Long");
  await expect.poll(() => app.topLine()).toBe(80);
});

function hiddenSheet(app, text) {
  return app.viewer.locator(".sheet:not(.shown)", { hasText: text });
}
