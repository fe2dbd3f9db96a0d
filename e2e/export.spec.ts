import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { unpackedPage } from "../main/export/testing/unpacked";
import { serveOnLoopback } from "../main/git/testing/loopback";
import { writeFiles } from "../main/git/testing/test-repository";
import { test } from "./support/export";
import { MARKUP, SECRET, writeHostileAddOn } from "./support/hostile-add-on";

test("from file://, an export shows demos, triggers, versions, search and problems", async ({
  exportOf,
  visit,
  example,
}) => {
  const reader = await visit(pathToFileURL(await exportOf(example)).href);
  const preview = reader.demoPane.frameLocator("iframe");
  await preview.getByText("Orders", { exact: true }).hover();
  await expect(reader.highlighted.first()).toContainText("StatCard orders");

  await reader.showDemo("Styling");
  await reader.choose(/^Vaadin/, "Vaadin 23");
  // The menu closes over the preview, whose triggers may have chosen another file.
  await reader.tabs("Sources", { name: "StylingDemo.java" }).click();
  await expect(reader.code).toContainText("1.5rem");
  await reader.choose("Related files", "StatCard.java");
  await expect(reader.line("public class StatCard ")).toBeAttached();
  await reader.choose("Theme", "Dark");
  await expect(reader.viewer).toHaveCSS("background-color", "rgb(22, 24, 29)");

  await reader.press("Mod+k");
  await reader.page.keyboard.type("setFilled(true");
  await reader.page.getByRole("option", { name: "visitsChart.setFilled(true" }).click();
  await expect(reader.highlighted).toContainText("setFilled(true)");
  await expect(reader.button(/^Problems: /)).toBeVisible();

  for (const name of ["Live", "Open…", "Settings", /^Actions for/])
    await expect(reader.button(name)).toHaveCount(0);
  await expect(reader.page.getByRole("alert")).toHaveCount(0);
});

test("from a static host, hash links, back and forward work", async ({
  exportOf,
  visit,
  example,
}) => {
  const page = fs.readFileSync(await exportOf(example));
  const server = await serveOnLoopback((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(page),
  );
  try {
    const url = `${server.url}deep/path/`;
    const reader = await visit(
      `${url}#repo=stat-card&demo=org.example.statcard.demo.SparklineDemo&fragment=SampleData.java%23latency`,
    );
    await reader.expectSource("SampleData.java");
    await expect(reader.highlighted.filter({ hasText: "String LATENCY" })).toBeVisible();

    await reader.showDemo("Styling");
    await reader.line("StatCard alerts").click({ position: { x: 20, y: 10 } });
    await expect(reader.highlighted).toHaveCount(1);
    await reader.press("Mod+Shift+l");
    await expect(reader.statusBar).toContainText("Copied the link");
    const link = await reader.page.evaluate(() => navigator.clipboard.readText());
    await reader.showDemo("Goals");

    await reader.page.goBack();
    await reader.expectDemo("Styling");
    await reader.button("Back").click();
    await reader.expectSource("SampleData.java");
    await reader.button("Forward").click();
    await reader.expectDemo("Styling");
    await reader.showDemo("About");
    await reader.page.goto(link);
    await expect(reader.highlighted).toContainText("StatCard alerts");
  } finally {
    await server.close();
  }
});

test("several repositories share one file, where hostile text stays text", async ({
  exportOf,
  visit,
  example,
  scratch,
}) => {
  const file = await exportOf(writeHostileAddOn(scratch), example);
  expect(unpackedPage(file).includes(SECRET)).toBe(false);
  const reader = await visit(pathToFileURL(file).href);
  await expect(reader.tabs("Demos").first()).toHaveText(MARKUP);
  await expect(reader.line("String text")).toContainText(MARKUP);
  await reader.tabs("Sources").last().click();
  await expect(reader.code).toContainText(`</style>${MARKUP}`);
  await reader.libraryRow("stat-card").click();
  await reader.expectDemo("Dashboard");
});

test("the app and the command write the same bytes, with no local path", async ({
  start,
  exportOf,
  example,
  scratch,
}) => {
  const elsewhere = path.join(scratch, "elsewhere", "stat-card");
  fs.cpSync(example, elsewhere, { recursive: true });
  const fromCommand = fs.readFileSync(await exportOf(elsewhere));

  const file = path.join(scratch, "from the app.html");
  const app = await start(example);
  await app.expectDemo("Dashboard");
  await app.answerDialogs(file);
  await app.clickMenu("exportHtml");
  await expect(app.dialog.getByRole("list", { name: /it holds/ })).toContainText(
    "META-INF/resources/images/",
  );
  await app.dialog.getByRole("button", { name: "Export…" }).click();
  await expect(app.statusBar).toContainText("Exported to");

  expect(fs.readFileSync(file).equals(fromCommand)).toBe(true);
  expect(unpackedPage(file).includes(path.basename(scratch))).toBe(false);
  expect(unpackedPage(file).includes("Licensed under the Apache License")).toBe(true);
  expect(fromCommand.length).toBeLessThan(3.85e6);
});

test("a theme's parent and a picture of the web root are in the page", async ({
  exportOf,
  visit,
  scratch,
}) => {
  const themes = "src/main/frontend/themes";
  writeFiles(scratch, {
    "src/test/java/a/Shell.java": `package a; @Theme("child") class Shell implements AppShellConfigurator {}`,
    "src/test/java/a/Demo.java": `package a; import com.vaadin.flow.component.html.*;
      @Route("demo") class Demo extends Div { Demo() { add(new Span("Kite"), new Image("flags/" + 1 + ".svg", "Flag")); } }`,
    [`${themes}/child/theme.json`]: `{ "parent": "base" }`,
    [`${themes}/base/styles.css`]: "span { color: rgb(1, 102, 3) }",
    "src/main/resources/static/flags/1.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>`,
  });
  const reader = await visit(pathToFileURL(await exportOf(scratch)).href);
  const preview = reader.demoPane.frameLocator("iframe");
  await expect(preview.getByText("Kite")).toHaveCSS("color", "rgb(1, 102, 3)");
  await expect(preview.getByAltText("Flag")).toHaveJSProperty("naturalWidth", 7);
});
