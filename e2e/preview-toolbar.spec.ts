import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { writeFiles } from "../main/git/testing/test-repository";
import { expectAccessible } from "./support/axe";
import { test } from "./support/export";
import { launchChromium } from "./support/launch";
import type { Reader } from "./support/reader";
import { frameOf } from "./support/views";

const MORE = "More for the preview";

function writeShop(scratch: string) {
  const folder = path.join(scratch, "shop");
  writeFiles(folder, {
    "pom.xml": `<project><artifactId>shop</artifactId><profiles><profile><id>next</id>
      <properties><vaadin.version>25</vaadin.version></properties></profile></profiles></project>`,
    "src/main/resources/vaadin-i18n/translations_en.properties": "hello=Hello",
    "src/main/resources/vaadin-i18n/translations_de.properties": "hello=Guten Tag",
    "src/test/java/a/Form.java": `package a;
      import com.vaadin.flow.component.button.*; import com.vaadin.flow.component.html.*;
      import com.vaadin.flow.component.textfield.*; import com.vaadin.flow.router.*;
      @Route("form") public class Form extends Div { public Form() {
        add(new Span(getTranslation("hello")), new Span("Flow " + com.vaadin.flow.server.Version.getMajorVersion()));
        TextField unnamed = new TextField();
        add(unnamed);
        Div filler = new Div();
        add(new Button("Grow", event -> filler.setHeight("700px")), filler);
      } }`,
  });
  return folder;
}

async function useToolbar(reader: Reader) {
  const frame = frameOf(reader);
  const width = () => frame.locator("html").evaluate(() => innerWidth);
  await expect(frame.getByText("Hello")).toBeVisible();
  await reader.choose("Preview width", "Tablet");
  await expect.poll(width).toBe(768);
  await reader.page.getByLabel("Width in pixels").fill("333");
  await reader.press("Enter");
  await expect.poll(width).toBe(333);

  await reader.choose(MORE, "German");
  await expect(frame.getByText("Guten Tag")).toBeVisible();
  await reader.choose(MORE, "Right to left");
  await expect(frame.locator("vaadin-text-field")).toHaveAttribute("dir", "rtl");

  await reader.choose(MORE, "Check accessibility");
  await reader.button(/^TextField.*Form\.java:6.*must have labels/).click();
  await expect(reader.highlighted).toContainText("TextField unnamed");
  await expect(frame.locator("[data-preview-outlined]")).toHaveJSProperty(
    "localName",
    "vaadin-text-field",
  );
}

const componentsOf = (reader: Reader) =>
  frameOf(reader)
    .locator("vaadin-button")
    .evaluate((button) => String(Reflect.get(button.constructor, "version")).split(".")[0]);

test("the toolbar's choices reach the demo, and the version picker picks its components", async ({
  start,
  scratch,
}) => {
  const app = await start(writeShop(scratch));
  await useToolbar(app);
  await expectAccessible(app, "with findings");
  expect(await componentsOf(app)).toBe("24");

  await app.choose(/^Vaadin/, "Vaadin 25");
  await expect(frameOf(app).getByText("Flow 25")).toBeVisible();
  expect(await componentsOf(app)).toBe("25");
  await app.choose(MORE, "Aura");
  await expect(frameOf(app).locator("body")).toHaveCSS("font-family", /Instrument Sans/);
});

test("an export has the toolbar, keeps the reader's choices, and can be embedded", async ({
  exportOf,
  visit,
  scratch,
}) => {
  const file = await exportOf(writeShop(scratch));
  const reader = await visit(`${pathToFileURL(file).href}#demo=a.Gone`);
  const { page } = reader;
  await expect(page.getByRole("alert").first()).toContainText("There is no demo a.Gone");
  await useToolbar(reader);

  await reader.choose(/^Vaadin/, "Vaadin 23");
  await expect(reader.demoPane).toContainText("Source for Vaadin 23, drawn with 24");
  await reader.choose(/^Vaadin/, "Vaadin 25");
  await expect(frameOf(reader).getByText("Flow 25")).toBeVisible();
  expect(await componentsOf(reader)).toBe("25");
  await reader.line("Div filler").click({ position: { x: 20, y: 10 } });
  await expect(page).toHaveURL(/demo=a\.Form.*&line=8&vaadin=25$/);
  await reader.choose("Theme", "Dark");
  await page.reload();
  await expect(reader.highlighted).toContainText("Div filler");
  await expect(reader.button(/^Vaadin 25:/)).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  await reader.choose(MORE, "Copy embed code");
  await expect(reader.statusBar).toContainText("Copied the embed code");
  const markup = await page.evaluate(() => navigator.clipboard.readText());
  const host = path.join(path.dirname(file), "host.html");
  fs.writeFileSync(host, `<!doctype html>${markup.replace("theme=system", "theme=dark")}`);
  const browser = await launchChromium();
  try {
    const phone = await browser.newPage({ viewport: { width: 390, height: 800 } });
    await phone.goto(pathToFileURL(host).href);
    const embed = phone.frameLocator("iframe");
    const height = () => phone.locator("iframe").evaluate((frame) => frame.clientHeight);
    await expect(embed.locator("html")).toHaveAttribute("data-theme", "dark");
    await expect.poll(height).toBeLessThan(400);
    await embed.frameLocator("iframe").getByRole("button", { name: "Grow" }).click();
    await expect.poll(height).toBeGreaterThan(800);
    await embed.getByRole("button", { name: "Code" }).click();
    await expect(embed.getByText("unnamed").first()).toBeVisible();
    await expect(embed.getByRole("link", { name: "Whole page" })).toHaveAttribute(
      "href",
      "#repo=shop&demo=a.Form&vaadin=25",
    );
  } finally {
    await browser.close();
  }
});
