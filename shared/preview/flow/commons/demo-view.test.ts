import { expect, test } from "vitest";
import { sketch } from "../../player/testing/played";
import { playClass } from "../../player/testing/play";

test("each card stands under its heading, and highlights its example", async () => {
  const demo = await playClass(
    `@Route("demo") class Demo extends DemoView { protected void initView() {
       // begin-source-example
       // source-example-heading: Basic use
       Span span = new Span("a");
       // end-source-example
       addCard("Basic use", span);
       addCard("Unmarked", new Hr()).add(new Span("b"));
     } }`,
  );
  expect(sketch(demo.find("section"))).toBe(
    `Element(Element("Basic use") Card(Span("a")) Element("Unmarked") Card(Hr Span("b")))`,
  );
  expect(demo.all("Card").map(({ triggers }) => triggers)).toMatchObject([
    [{ on: "hover", target: "Basic-use" }],
    undefined,
  ]);
  expect(demo.problems).toEqual([]);
});

test("tabs are shown one below the other, and variants can be switched", async () => {
  const demo = await playClass(
    `@Route("demo") class Demo extends DemoView { protected void initView() {
       addCard("Styling", "Plain", new Hr());
       addVariantsDemo(() -> new Button("b"), Button::addThemeVariants, Button::removeThemeVariants, ButtonVariant::getVariantName, ButtonVariant.LUMO_SMALL);
     } }`,
  );
  expect(demo.all("h2").map((node) => demo.text(node))).toEqual(["Styling", "Theme Variants"]);
  demo.click("Add 'small' variant");
  expect([demo.find("b").attributes.theme, demo.problems]).toEqual(["small", []]);
});
