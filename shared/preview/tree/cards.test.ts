import { expect, test } from "vitest";
import { addOn, content, nodeOf, previewOf, previewOfClass } from "../testing/preview-of";

const DIAL = addOn(
  "Dial",
  `@Tag("x-dial") @JsModule("./dial.js")
  class Dial extends Component implements HasSize {
    Dial(String caption) { getElement().executeJs("this.start()"); setMax(1); }
    Dial setMax(int max) { getElement().setProperty("max", max); return this; }
    void setSince(Instant since) {}
    void addMark(int at) {}
  }`,
);

test("a component with its own JavaScript is a card of what the demo sets", async () => {
  const preview = await previewOf(
    `Dial dial = new Dial("Speed").setMax(5).setMax(9); dial.setWidth("20em");
     dial.setSince(Instant.now()); dial.addMark(1); dial.addMark(2); add(dial);`,
    "",
    DIAL,
  );
  expect(nodeOf(preview, "Dial")).toMatchObject({
    tag: "#card",
    style: { width: "20em" },
    card: {
      tag: "x-dial",
      source: { path: "src/main/java/a/Dial.java", line: 3 },
      settings: [
        { name: "caption", value: `"Speed"` },
        { name: "max", value: "9" },
        { name: "since", value: "Instant.now()", written: true },
        { name: "addMark ×2", value: "1 …" },
      ],
    },
  });
  expect(preview.skipped).toEqual([]);
});

test("a component that builds on Vaadin's is drawn as those, even under a tag of its own", async () => {
  const preview = await previewOf(
    `add(new Pair());`,
    "",
    addOn(
      "Pair",
      `@Tag("x-pair") class Pair extends CustomField<String> {
        Pair() { Button b = new Button("b"); b.getElement().setAttribute("slot", "own"); add(b); }
      }`,
    ),
  );
  expect(nodeOf(preview, "Pair").tag).toBe("vaadin-custom-field");
  expect(nodeOf(preview, "Button").attributes?.slot).toBeUndefined();
});

test("a library's unknown component is a card, and one that is never placed is reported", async () => {
  const preview = await previewOf(
    `Gauge gauge = new Gauge(); gauge.setLevel(3); gauge.add(new Span("in")); add(gauge);\nnew ContextMenu(this);`,
  );
  expect(content(preview)).toBe(`Gauge(Span"in")`);
  expect(nodeOf(preview, "Gauge").card).toEqual({
    tag: null,
    source: null,
    settings: [{ name: "level", value: "3" }],
  });
  expect(preview.skipped).toMatchObject([{ code: "new ContextMenu(this);" }]);
});

test("what a demo adds to a template's @Id component shows inside its card", async () => {
  const preview = await previewOfClass(
    `@Route("demo") @Tag("x-demo") class Demo extends LitTemplate { @Id("box") Div box; Demo() { box.add(new Span("in")); } }`,
  );
  expect(preview.root.card?.tag).toBe("x-demo");
  expect(content(preview)).toBe(`Div(Span"in")`);
});

test("an icon of another set keeps its size, and is reported", async () => {
  const preview = await previewOf(
    `var icon = Shapes.STAR.create(); icon.setSize("2em"); add(icon);`,
  );
  expect(nodeOf(preview, "Icon")).toMatchObject({
    attributes: { icon: "shapes:star" },
    style: { width: "2em" },
  });
  expect(preview.skipped).toHaveLength(1);
});

test.each(["script", "style", "meta", "object", "form"])(
  "an element named %s is only a card",
  async (tag) => {
    const { root } = await previewOf(`getElement().appendChild(new Element("${tag}"));`);
    expect(root.children).toMatchObject([{ tag: "#card", card: { tag } }]);
  },
);

test("an element of its own that is drawn as Vaadin's says that its script is not run", async () => {
  const files = addOn("Days", `@Tag("x-days") class Days extends CustomField<String> {}`);
  const { skipped } = await previewOf(`add(new Days());`, "", files);
  expect(skipped.map(({ reason }) => reason)).toEqual([
    "Days is drawn as the CustomField that it extends. It runs JavaScript.",
  ]);
});
