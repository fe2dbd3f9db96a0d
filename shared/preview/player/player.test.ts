import { describe, expect, test } from "vitest";
import { DEMO_PATH, play, playClass } from "./testing/play";

const COUNTER = `Span count = new Span("0");
  add(count, new Button("More", e -> count.setText("" + ++clicks)));`;

describe("a running demo", () => {
  test("keeps its state, and sends only what has changed", async () => {
    const demo = await play(COUNTER, "int clicks;");
    demo.click("More");
    const { nodes, ran } = demo.click("More");
    expect(demo.content).toBe(`Span("2") Button("More")`);
    expect(nodes).toEqual([{ id: demo.find("Span").children[0]?.id, text: "2" }]);
    expect(ran).toEqual([
      { complete: true, lines: { path: DEMO_PATH, ranges: [{ from: 4, to: 4 }] } },
    ]);
    expect(demo.problems).toEqual([]);
  });

  test("gives the same updates for the same inputs", async () => {
    const [first, second] = [
      await play(COUNTER, "int clicks;"),
      await play(COUNTER, "int clicks;"),
    ];
    for (const demo of [first, second]) demo.click("More");
    expect(first.updates).toEqual(second.updates);
  });

  test("moves an element without making it again, and forgets one that is removed", async () => {
    const demo = await play(
      `Span span = new Span("s"); Div box = new Div();
       add(span, box, new Button("Move", e -> box.add(span)), new Button("Drop", e -> box.removeAll()));`,
    );
    const { id, children } = demo.find("Span");
    expect(demo.click("Move").nodes.filter(({ create }) => create)).toEqual([]);
    expect(demo.find("Div").children).toMatchObject([{ id }]);
    expect(demo.click("Drop").removed.toSorted((a, b) => a - b)).toEqual([id, children[0]?.id]);
  });

  test("tells the browser nothing of what an invisible element holds until it shows", async () => {
    const demo = await play(
      `Div box = new Div(new Span("secret")); box.setVisible(false);
       add(box, new Button("Show", e -> box.setVisible(true)));`,
    );
    expect(JSON.stringify(demo.last.nodes)).not.toContain("secret");
    demo.click("Show");
    expect(demo.content).toBe(`Div(Span("secret")) Button("Show")`);
  });

  test.each(["box.setEnabled(false)", "box.setVisible(false)", "remove(box)"])(
    "hears nothing from a component after %s",
    async (statement) => {
      const demo = await play(
        `Div box = new Div(new Button("Inner", e -> add("heard"))); add(box, new Button("Off", e -> ${statement}));`,
      );
      const inner = demo.find("Inner");
      demo.click("Off");
      expect(demo.click(inner).ran).toEqual([]);
      expect(demo.text()).not.toContain("heard");
    },
  );

  test("takes only the properties that a listener asked for, and does not echo them", async () => {
    const demo = await play(
      `Div box = new Div(); add(box);
       box.getElement().addPropertyChangeListener("a", "change", e -> add(e.getValue() + " " + box.getElement().hasProperty("b")));`,
    );
    const { nodes } = demo.fire("Div", "change", {}, { a: "x", b: "y" });
    expect(demo.text()).toBe("x false");
    expect(nodes.filter(({ properties }) => properties)).toEqual([]);
  });

  test("gives a component the lines that create and configure it, also in a listener", async () => {
    const demo = await play(
      `add(new Button("Make", e -> {\nSpan span = make();\nadd(new Hr());\nspan.getStyle().set("color", "red");\nadd(span); }));`,
      `Span make() { return Parts.span(); }`,
      { classes: { Parts: `class Parts {\nstatic Span span() { return new Span(); } }` } },
    );
    demo.click("Make");
    const ranges = [6, 9].map((line) => ({ from: line, to: line }));
    expect(demo.find("Span").lines).toEqual([
      { path: DEMO_PATH, ranges },
      { path: "src/test/java/a/Parts.java", ranges: [{ from: 3, to: 3 }] },
    ]);
  });
});

describe("what goes wrong", () => {
  const THROWS = `add(new Button("Fail", e -> {\nadd("before");\nthrow new IllegalStateException("No stock"); }), new Button("Fine", e -> add("fine")));`;

  test("an exception is shown with its line, and the demo stays usable", async () => {
    const demo = await play(THROWS);
    expect(demo.click("Fail").ran).toMatchObject([{ complete: false }]);
    demo.click("Fine");
    expect(demo.problems).toEqual(["5: IllegalStateException: No stock"]);
    expect(demo.text()).toBe("FailFinebeforefine");
  });

  test("an ErrorHandler gets it instead", async () => {
    const demo = await play(
      `${THROWS} VaadinSession.getCurrent().setErrorHandler(e -> add(": " + e.getThrowable().getMessage()));`,
    );
    demo.click("Fail");
    expect(demo.text()).toBe("FailFinebefore: No stock");
    expect(demo.problems).toEqual([]);
  });

  test("a listener that needs something unknown does what it can, and names the line", async () => {
    const demo = await play(
      `add(new Button("Load", e -> {\nadd(new Span(org.acme.Store.name()));\nadd("after"); }));`,
    );
    const { ran, remarks } = demo.click("Load");
    expect(demo.content).toBe(`Button("Load") Span(?) "after"`);
    expect(ran).toMatchObject([{ complete: false }]);
    expect(remarks).toMatchObject([{ kind: "gave-up", lines: { ranges: [{ from: 4 }] } }]);
  });

  test.each([
    ["an exception", `throw new RuntimeException();`, ""],
    ["an endless loop", `while (true) add(new Span("x"));`, ""],
    ["recursion", `f();`, `void f() { add(new Span("x")); f(); f(); }`],
    ["a view that holds itself", `add(new Demo());`, ""],
    ["a deep tree", `Div d = this; for (;;) { Div e = new Div(); d.add(e); d = e; }`, ""],
    ["a text that doubles", `String s = "x"; for (;;) { s += s; add(s); }`, ""],
    [
      "components that add more on attach",
      `add(new Grow());`,
      `class Grow extends Div { protected void onAttach(AttachEvent e) { add(new Grow(), new Grow()); } }`,
    ],
    ["a task that renews itself", `f();`, `void f() { UI.getCurrent().access(this::f); }`],
    [
      "listeners that feed each other",
      `var f = new IntegerField(); f.addValueChangeListener(e -> f.setValue(e.getValue() + 1)); f.setValue(0);`,
      "",
    ],
  ])("%s at the start leaves what was made, and a failure", async (_, statements, members) => {
    const demo = await play(`add(new H1("first"));\n${statements}`, members);
    expect(demo.view.children[0]?.type).toBe("H1");
    expect(demo.last.failures).toMatchObject([{ at: { path: DEMO_PATH } }]);
  });

  test("a tabbed demo whose class is not there says so", async () => {
    const Tabs = `class Tabs extends TabbedDemo { Tabs() { addDemo(Demo.class); } }`;
    const demo = await playClass("", { classes: { Tabs } });
    expect(demo.screen.body.children).toEqual([]);
    expect(demo.problems).toEqual(["2: Demo is not in this repository, or cannot be followed."]);
  });
});

test("help is what the renderer's helperContent() returns", async () => {
  const Help = `class Help implements DemoHelperRenderer { public Component helperContent() { return new Div(new H3("How")); } }`;
  const demo = await playClass(
    `@Route("demo") @DemoHelper(renderer = Help.class) class Demo extends Div {}`,
    { classes: { Help }, help: true },
  );
  expect(demo.content).toBe(`H3("How")`);
});
