import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { test } from "./support/export";
import type { Reader } from "./support/reader";
import { frameOf, noticeOf, view, withImports } from "./support/views";

const SLOW_MATCH = `"${"a".repeat(60)}!".matches("(a|aa|a+)+\\\\1b")`;

function writeRunaways(scratch: string) {
  return writeAddOn(path.join(scratch, "runaways"), {
    Later: view(
      "Later",
      `add(new Button("Count", e -> shown.setText("Counted " + ++count)), shown);
      add(new Button("Throw", e -> { throw new IllegalStateException("No luck"); }));
      add(new Button("Loop", e -> { while (true) {} }));
      add(new Button("Match", e -> shown.setText("" + ${SLOW_MATCH})));`,
      undefined,
      "int count; Span shown = new Span();",
    ),
    AtOnce: view("AtOnce", `add(new H1("Begun"));\nboolean found = ${SLOW_MATCH};`),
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
  await click("Loop");
  await expect(noticeOf(reader)).toContainText("Later.java:9");
  await click("Count");
  await click("Match");
  await expect(noticeOf(reader)).toContainText("Later.java:10");
  await click("Count");
  await expect(frame.getByText("Counted 3")).toBeVisible();
  await expect(reader.button(/^3 errors/)).toBeVisible();

  await reader.showDemo("At Once");
  await expect(reader.line("boolean found")).toBeVisible();
  await expect(noticeOf(reader)).toContainText("AtOnce.java:8");
  await reader.showDemo("Calm");
  await expect(frame.getByRole("heading")).toHaveText("Calm");
}

test("an exception or a runaway names its line, and the demo goes on with its state", async ({
  start,
  scratch,
}) => {
  await surviveRunaways(await start(writeRunaways(scratch)));
});

test("an export survives them too", async ({ exportOf, visit, scratch }) => {
  await surviveRunaways(await visit(pathToFileURL(await exportOf(writeRunaways(scratch))).href));
});

test("focus, caret and scroll stay, and what a listener made can be inspected", async ({
  start,
  scratch,
}) => {
  const app = await start(
    writeAddOn(path.join(scratch, "typing"), {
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
    }),
  );
  const frame = frameOf(app);
  const [field, list] = [frame.getByLabel("Word"), frame.locator("#list")];
  await list.evaluate((element) => (element.scrollTop = 200));
  await field.pressSequentially("ad");
  await field.press("ArrowLeft");
  await app.page.keyboard.type("b");
  await expect(frame.getByText("Echo abd")).toBeVisible();
  await app.page.keyboard.type("c");
  await expect(frame.getByText("Echo abcd")).toBeVisible();
  await expect(field).toHaveJSProperty("selectionStart", 3);
  await expect(list).toHaveJSProperty("scrollTop", 200);

  await frame.getByText("Echo abd").hover();
  await expect(app.highlighted).toHaveText([/Span echo/]);
  await app.button("Inspect").click();
  await app.line("Span echo").hover();
  await expect(frame.locator("[data-preview-outlined]")).toHaveCount(4);
});

test("navigation carries its parameters, and an IFrame shows a route", async ({
  start,
  scratch,
}) => {
  const root = writeAddOn(path.join(scratch, "routed"), {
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
  const app = await start(root);
  const frame = frameOf(app);
  await frame.getByRole("button", { name: "Inside" }).click();
  await expect(frame.getByText("Clicked inside")).toBeVisible();
  await frame.getByRole("button", { name: "Greet" }).click();
  await app.expectDemo("Greeting");
  await expect(frame.getByRole("heading")).toHaveText("Hello Ada");
  await app.showDemo("Outer");
  await app.showDemo("Greeting");
  await expect(frame.getByRole("heading")).toHaveText("Hello null");
});
