import { expect, test } from "vitest";
import { play, playClass } from "./testing/play";

const Dial = `@Tag("x-dial") @JsModule("./dial.js")
  class Dial extends Component implements HasSize {
    Dial(String caption) { getElement().executeJs("this.start()"); setMax(1); }
    Dial setMax(int max) { getElement().setProperty("max", max); return this; }
    void setSource(Object source) {}
    void addMark(int at) {}
  }`;
const USES_DIAL = `Dial dial = new Dial("Speed").setMax(5).setMax(9); dial.setWidth("20em");
  dial.setSource(new Object()); dial.addMark(1); dial.addMark(2);
  add(dial, new Button("Raise", e -> dial.setMax(12)));`;

test("a component with its own JavaScript is a card of what the demo sets, kept up to date", async () => {
  const demo = await play(USES_DIAL, "", { classes: { Dial } });
  expect(demo.find("Dial")).toMatchObject({
    style: { width: "20em" },
    card: {
      tag: "x-dial",
      source: { path: "src/test/java/a/Dial.java", line: 3 },
      settings: [
        { name: "caption", value: `"Speed"` },
        { name: "max", value: "9" },
        { name: "source", value: "new Object()", written: true },
        { name: "addMark ×2", value: "1 …" },
      ],
    },
  });
  expect(demo.last.calls).toEqual([]);
  expect(demo.last.remarks).toMatchObject([{ kind: "needs-scripts" }]);
  demo.click("Raise");
  expect(demo.find("Dial").card?.settings[1]).toEqual({ name: "max", value: "12" });
});

test("with scripts, it is its element", async () => {
  const demo = await play(USES_DIAL, "", { classes: { Dial }, scripts: true });
  expect(demo.find("Dial")).toMatchObject({ tag: "x-dial", properties: { max: 9 } });
  expect(demo.find("Dial").card).toBeUndefined();
  expect(demo.last.classes).toContain("a.Dial");
});

test("a component that builds on Vaadin's is drawn as that one, and says so", async () => {
  const Pair = `@Tag("x-pair") class Pair extends Button {}`;
  const demo = await play(`add(new Pair());`, "", { classes: { Pair } });
  expect(demo.find("Pair")).toMatchObject({ tag: "x-pair", base: "vaadin-button" });
  expect(demo.problems).toEqual([
    "3: Pair is drawn as the Button that it extends. It runs JavaScript.",
  ]);
});

test("another library's component is a card, even if Vaadin has one of its name", async () => {
  const demo = await play(
    `var card = new org.acme.Card(); card.setLevel(3); card.setWidth("9em"); card.add(new Span("in")); add(card);\nadd("" + card.getLevel());`,
  );
  expect(demo.content).toBe("[Card] ?");
  expect(demo.find("Card")).toMatchObject({
    style: { width: "9em" },
    card: { tag: null, source: null, settings: [{ name: "level", value: "3" }] },
  });
  expect(demo.problems).toEqual(["4: The preview does not know Card.getLevel."]);
});

test("an empty element that a script fills is a card until Java fills it", async () => {
  const demo = await play(
    `Div box = new Div(); box.getElement().executeJs("draw(this)"); add(box, new Button("Fill", e -> box.add("x")));`,
  );
  expect(demo.content).toBe(`[Div] Button("Fill")`);
  demo.click("Fill");
  expect(demo.content).toBe(`Div("x") Button("Fill")`);
});

test("what a demo adds to a template's @Id component shows inside its card", async () => {
  const demo = await playClass(
    `@Route("demo") @Tag("x-demo") class Demo extends LitTemplate { @Id("box") Div box; Demo() { box.add(new Span("in")); } }`,
  );
  expect(demo.view.card?.tag).toBe("x-demo");
  expect(demo.content).toBe(`Div(Span("in"))`);
});

test.each(["script", "object", "video"])("an element named %s is a card", async (tag) => {
  const demo = await play(`getElement().appendChild(new Element("${tag}"));`);
  expect(demo.view.children).toMatchObject([{ card: { tag } }]);
});
