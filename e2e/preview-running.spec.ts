import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { test } from "./support/export";
import type { Reader } from "./support/reader";
import { frameOf, noticeOf, view, withImports } from "./support/views";

const RUNAWAYS = [
  { name: "Loop", code: "while (true) {}", says: "too long" },
  { name: "Recurse", code: "class R { int r() { return r() + 1; } } new R().r();", says: "deeply" },
  { name: "Allocate", code: "long[] all = new long[2_000_000_000];", says: "too much memory" },
  { name: "Match", code: `"${"a".repeat(60)}!".matches("(a|aa|a+)+\\\\1b");`, says: "too long" },
];

function writeRunaways(scratch: string) {
  return writeAddOn(path.join(scratch, "runaways"), {
    Later: view(
      "Later",
      `add(new Button("Count", e -> shown.setText("Counted " + ++count)), shown);
      add(new Button("Throw", e -> { throw new IllegalStateException("No luck"); }));
      ${RUNAWAYS.map(({ name, code }) => `add(new Button("${name}", e -> { ${code} }));`).join("\n")}`,
      undefined,
      "int count; Span shown = new Span();",
    ),
    ...Object.fromEntries(
      RUNAWAYS.map(({ name, code }) => [name, view(name, `add(new H1("Begun"));\n${code}`)]),
    ),
    Calm: view("Calm", `add(new H1("Calm"));`),
  });
}

async function surviveRunaways(reader: Reader) {
  const frame = frameOf(reader);
  const click = (name: string) => frame.getByRole("button", { name }).click();
  await click("Count");
  await click("Throw");
  await expect(noticeOf(reader)).toContainText(/IllegalStateException: No luck Later.java:8/);
  await expect(reader.highlighted).toContainText(["No luck"]);
  for (const [index, { name, says }] of RUNAWAYS.entries()) {
    await click(name);
    await expect(noticeOf(reader)).toContainText(new RegExp(`${says}.* Later.java:${9 + index}$`));
    await click("Count");
    await expect(frame.getByText(`Counted ${2 + index}`)).toBeVisible();
  }
  await expect(reader.button(/^5 errors/)).toBeVisible();

  for (const { name, code, says } of RUNAWAYS) {
    await reader.showDemo(name);
    await expect(reader.line(code)).toBeVisible();
    await expect(noticeOf(reader)).toContainText(new RegExp(`${says}.* ${name}.java:8`));
  }
  await reader.showDemo("Calm");
  await expect(frame.getByRole("heading")).toHaveText("Calm");
  await expect(noticeOf(reader)).toHaveCount(0);
}

function writeAnswering(scratch: string) {
  const root = writeAddOn(path.join(scratch, "answering"), {
    Typing: view(
      "Typing",
      `TextField field = new TextField("Word");
      field.setValueChangeMode(ValueChangeMode.EAGER);
      field.addValueChangeListener(e -> {
        // begin-block echo
        Span echo = new Span("Echo " + e.getValue());
        // end-block
        SourceCodeViewer.highlightOnHover(echo, "echo");
        addComponentAtIndex(0, new Div(echo));
      });
      Div list = new Div();
      list.setId("list");
      list.getStyle().set("height", "80px").set("overflow", "auto");
      for (int i = 0; i < 50; i++) list.add(new Div("Row " + i));
      add(field, list);`,
    ),
    Partial: view(
      "Partial",
      `add(new Button("Save", e -> {
        org.example.Service.save();
        add(new Span("Went on"));
      }));`,
    ),
    Outer: view(
      "Outer",
      `add(new IFrame("inner"), new Button("Greet", e -> UI.getCurrent().navigate(Greeting.class, "Ada")));`,
    ),
    Greeting: withImports(`package demo;
      @DemoSource @Route("greeting") public class Greeting extends Div implements HasUrlParameter<String> {
        public void setParameter(BeforeEvent event, @OptionalParameter String name) { add(new H1("Hello " + name)); }
      }`),
  });
  writeFiles(root, {
    [demoPath("Inner")]: view(
      "Inner",
      `add(new Button("Inside", e -> e.getSource().setText("Clicked inside")));`,
      "",
    ),
  });
  return root;
}

async function typeAndInspect(reader: Reader) {
  const frame = frameOf(reader);
  const [field, list] = [frame.getByLabel("Word"), frame.locator("#list")];
  await list.evaluate((element) => (element.scrollTop = 200));
  await field.pressSequentially("ad");
  await field.press("ArrowLeft");
  await reader.page.keyboard.type("b");
  await expect(frame.getByText("Echo abd")).toBeVisible();
  await reader.page.keyboard.type("c");
  await expect(frame.getByText("Echo abcd")).toBeVisible();
  await expect(field).toHaveJSProperty("selectionStart", 3);
  await expect(list).toHaveJSProperty("scrollTop", 200);

  await frame.getByText("Echo abd").hover();
  await expect(reader.highlighted).toHaveText([/Span echo/]);
  await reader.button("Inspect").click();
  await expect(reader.highlighted).toHaveCount(0);
  await frame.getByText("Echo abcd").hover();
  await expect(reader.highlighted.first()).toContainText("Span echo");
  await reader.line("Span echo").hover();
  await expect(frame.locator("span[data-preview-outlined]")).toHaveCount(4);
  await reader.button("Inspect").click();
}

async function giveUp(reader: Reader) {
  await reader.showDemo("Partial");
  await frameOf(reader).getByRole("button", { name: "Save" }).click();
  await expect(noticeOf(reader)).toContainText(/Service.* Partial.java:8/);
  await expect(frameOf(reader).getByText("Went on")).toBeVisible();
}

async function navigate(reader: Reader) {
  const frame = frameOf(reader);
  await reader.showDemo("Outer");
  await frame.getByRole("button", { name: "Inside" }).click();
  await expect(frame.getByText("Clicked inside")).toBeVisible();
  await frame.getByRole("button", { name: "Greet" }).click();
  await reader.expectDemo("Greeting");
  await expect(frame.getByRole("heading")).toHaveText("Hello Ada");
  await reader.showDemo("Outer");
  await reader.showDemo("Greeting");
  await expect(frame.getByRole("heading")).toHaveText("Hello null");
}

for (const edition of ["the app", "an export"]) {
  const inEdition = test.extend<{ read: (folder: string) => Promise<Reader> }>({
    read:
      edition === "the app"
        ? ({ start }, use) => use(start)
        : ({ exportOf, visit }, use) =>
            use(async (folder) => visit(pathToFileURL(await exportOf(folder)).href)),
  });

  inEdition.describe(`in ${edition}`, () => {
    inEdition(
      "an exception or a runaway names its line, and the demo goes on",
      async ({ read, scratch }) => {
        await surviveRunaways(await read(writeRunaways(scratch)));
      },
    );

    inEdition("a demo answers the reader", async ({ read, scratch }) => {
      const reader = await read(writeAnswering(scratch));
      await test.step("focus, caret and scroll stay, and what a listener made can be inspected", () =>
        typeAndInspect(reader));
      await test.step("a listener that gives up names the line, and goes on", () => giveUp(reader));
      await test.step("navigation carries its parameters, and an IFrame shows a route", () =>
        navigate(reader));
    });
  });
}
