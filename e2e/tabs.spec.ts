import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, manyFields, writeAddOn } from "./support/add-on";
import { test } from "./support/app";

test("demo tabs, source tabs, groups and related files", async ({ start, example }) => {
  const app = await start(example);
  await app.showDemo("Sparkline");
  await expect(app.demoPane).toContainText("/stat-card/sparkline");
  await expect(app.tabs("Sources")).toHaveText([
    "SparklineDemo.java",
    "SampleData.java",
    "Web component",
  ]);
  await app.tabs("Sources", { name: "Web component" }).click();
  await expect(app.line("customElements.define")).toBeAttached();

  await app.choose("Related files", "StatCard.java");
  await expect(app.line("public class StatCard ")).toBeAttached();
  await app.tabs("Sources", { name: "StatCard.java" }).press("Delete");
  await expect(app.tabs("Sources")).toHaveCount(3);

  await app.showDemo("About");
  await expect(app.sourcePane).toBeHidden();
  await app.choose("Related files", "AboutDemo.java");
  await expect(app.line("class AboutDemo")).toBeVisible();

  await app.choose(/^Group/, "Routes");
  await expect(app.tabs("Demos")).toHaveText(["Regions", "Single card"]);
});

test("seventeen tabs stay reachable in a narrow window", async ({ start, scratch }) => {
  const names = Array.from({ length: 17 }, (_, index) => `DemoNumber${index + 1}`);
  const app = await start(
    writeAddOn(
      path.join(scratch, "many"),
      Object.fromEntries(names.map((name) => [name, demoClass(name)])),
    ),
  );
  await app.resize(520, 640);
  const last = app.tabs("Demos").last();
  await expect(last).not.toBeInViewport();

  await app.choose("All demos", /17$/);
  await expect(last).toHaveAttribute("aria-selected", "true");
  await expect(last).toBeInViewport({ ratio: 0.99 });

  await app.resize(430, 640);
  await expect(last).toBeInViewport({ ratio: 0.99 });

  await last.hover();
  await app.page.mouse.wheel(0, -5000);
  await expect(app.tabs("Demos").first()).toBeInViewport();
});

test("of many quick switches the last one is shown", async ({ start, scratch }) => {
  const names = ["A", "B", "C", "D", "E", "F"];
  const sizeOf = (name: string) => (name === "F" ? 1 : 3000);
  const app = await start(
    writeAddOn(
      path.join(scratch, "quick"),
      Object.fromEntries(names.map((name) => [name, demoClass(name, manyFields(sizeOf(name)))])),
    ),
  );
  await expect(app.tabs("Demos")).toHaveCount(6);
  await app.tabs("Demos").evaluateAll((tabs: HTMLElement[]) => tabs.forEach((tab) => tab.click()));
  await expect(app.line("class F")).toBeVisible();
  await expect(app.button(/^Problems: /)).toBeVisible();
  await expect(app.line("public class")).toHaveText("public class F extends Div {");
});

test("the version picker changes #if branches and conditional tabs, and is remembered", async ({
  start,
  example,
}) => {
  const app = await start(example);
  await app.showDemo("Styling");
  await expect(app.code).toContainText("--lumo-space-l");
  await expect(app.tabs("Sources")).toContainText([
    "StylingDemo.java",
    "Accents",
    "striped-bar.css",
  ]);

  await app.choose(/^Vaadin 24/, "profile v25");
  await expect(app.code).toContainText("setGap");
  await expect(app.code).not.toContainText("--lumo-space-l");
  await expect(app.tabs("Sources")).toHaveCount(2);

  await app.choose(/^Vaadin 25/, "Vaadin 14");
  await expect(app.code).toContainText("1.5rem");
  await app.close();
  const again = await start();
  await expect(again.code).toContainText("1.5rem");
});

test("a custom variable applies at once and keeps the reader's place", async ({
  start,
  scratch,
}) => {
  const body = `// #if jdk ge 21\n${manyFields(50).replaceAll("field", "modern")}\n// #endif\n${manyFields(200)}`;
  const app = await start(
    writeAddOn(path.join(scratch, "variables"), { Long: demoClass("Long", body) }),
  );
  await app.scrollTo(100);

  await app.choose(/^Vaadin/, "Other version and variables");
  await app.button("Add a variable").click();
  await app.page.keyboard.type("jdk");
  await app.dialog.getByLabel("Value").fill("new");
  await expect(app.dialog.getByRole("alert")).toContainText("is no version");
  await app.dialog.getByLabel("Value").fill("25");
  await app.press("Escape");

  await expect(app.code).toContainText("modern50");
  expect(await app.topLine()).toBe(100);
});

test("About names the add-on and links to the app shell", async ({ start, example }) => {
  const app = await start(example);
  await app.button("About this repository").click();
  await expect(app.dialog.getByRole("heading")).toContainText(/About Stat.card/i);
  await app.dialog.locator("dt:text('Viewport') + dd button").click();
  await app.expectSource("AppShell.java");
  await expect(app.highlighted).toContainText("@Viewport");
});
