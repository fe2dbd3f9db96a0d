import { describe, expect, test } from "vitest";
import { classes } from "../../testing/repository";
import { content, DEMO_PATH, nodeOf, previewOf, sketch } from "../testing/preview-of";
import { allNodes } from "../walk";

const OTHER = classes({
  Other: `@Route("other") class Other extends Div { Other() { add(new H1("Other")); } }`,
});

async function clickOf(listener: string, before = "") {
  const preview = await previewOf(
    `${before} add(new Button("Go", ${listener}));`,
    "int count;",
    OTHER,
  );
  const button = nodeOf(preview, "Button");
  const actions = button.listeners?.[0]?.actions;
  const shown = (actions ?? []).flatMap((action) =>
    allNodes(preview.root).filter(({ id }) => "node" in action && id === action.node),
  );
  return { preview, button, actions, shown };
}

describe("triggers", () => {
  test("are wired directly, through a helper, and from a click listener", async () => {
    const preview = await previewOf(
      `Span span = new Span(); Button button = new Button(); Div div = new Div();
       wire(span, "one");
       SourceCodeViewer.highlightOnClick(div, "Other.java#two");
       button.addClickListener(e -> { count++; SourceCodeViewer.highlight(null); });
       add(span, div, button);`,
      `int count; void wire(Component c, String id) { SourceCodeViewer.highlightOnHover(c, "part-" + id); }`,
    );
    expect(preview.root.children.map(({ triggers }) => triggers)).toMatchObject([
      [{ on: "hover", target: "part-one" }],
      [{ on: "click", target: "Other.java#two", at: { path: DEMO_PATH, line: 5 } }],
      [{ on: "click", target: null }],
    ]);
  });

  test("a listener that only highlights does not need Live mode", async () => {
    const { button } = await clickOf(`e -> SourceCodeViewer.highlight("a")`);
    expect(button.triggers).toHaveLength(1);
    expect(button.listeners).toBeUndefined();
  });
});

describe("listeners", () => {
  test("show a literal notification", async () => {
    const { actions, shown } = await clickOf(
      `e -> Notification.show("Saved", 900, Position.TOP_END)`,
    );
    expect(actions).toMatchObject([{ kind: "notify" }]);
    expect(shown).toMatchObject([
      { text: "Saved", properties: { duration: 900, position: "top-end" } },
    ]);
  });

  test("open a dialog whose own button closes it", async () => {
    const { shown } = await clickOf(
      `e -> { Dialog d = new Dialog(new Span("Hi")); d.getFooter().add(new Button("Close", c -> d.close())); d.open(); }`,
    );
    expect(shown.map(sketch)).toEqual([`Dialog(Span"Hi" Button"Close")`]);
    expect(shown[0]?.children[1]?.listeners?.[0]?.actions).toEqual([
      { kind: "close", node: shown[0]?.id },
    ]);
  });

  test.each([
    `UI.getCurrent().navigate(Other.class)`,
    `getUI().ifPresent(ui -> ui.navigate("/other"))`,
  ])("navigate with %s", async (call) => {
    expect((await clickOf(`e -> ${call}`)).actions).toEqual([
      { kind: "navigate", demoId: "a.Other" },
    ]);
  });

  test.each([
    `e -> Notification.show("Hi " + field.getValue())`,
    `e -> { count++; Notification.show("Hi"); }`,
    `e -> field.setLabel("changed")`,
    `e -> add(new Span("more"))`,
    `e -> UI.getCurrent().navigate("nowhere")`,
    `e -> { if (field.isEmpty()) Notification.show("Empty"); }`,
    `e -> { throw new IllegalStateException(); }`,
    `e -> { while (true) {} }`,
    `e -> System.out.println("clicked")`,
    `e -> Notification.show("" + counter.incrementAndGet())`,
    `Service::save`,
  ])("%s needs Live mode, and changes nothing", async (listener) => {
    const { preview, button } = await clickOf(
      listener,
      `var counter = new AtomicInteger(); var field = new TextField("f"); add(field);`,
    );
    expect(button.listeners).toEqual([
      { on: "click", actions: null, lines: { path: DEMO_PATH, ranges: [{ from: 3, to: 3 }] } },
    ]);
    expect(content(preview)).toBe(`TextField Button"Go"`);
    expect(nodeOf(preview, "TextField").properties).toEqual({ label: "f" });
    expect(preview.skipped).toEqual([]);
  });

  test("a link to a demo leads there, and any other needs Live mode", async () => {
    const { root } = await previewOf(
      `add(new RouterLink("a", Other.class), new Anchor("https://example.org", "b"));`,
      "",
      OTHER,
    );
    expect(root.children.map(({ listeners }) => listeners?.[0]?.actions)).toEqual([
      [{ kind: "navigate", demoId: "a.Other" }],
      null,
    ]);
  });
});

test("a component has the lines that create and configure it, in a helper and at its call", async () => {
  const preview = await previewOf(
    `Button button = make();\nadd(new Hr());\nbutton.getStyle().set("color", "red");\nadd(button);`,
    `Button make() { return Parts.button(); }`,
    classes({ Parts: `class Parts {\nstatic Button button() { return new Button(); } }` }),
  );
  expect(nodeOf(preview, "Button").lines).toEqual([
    {
      path: DEMO_PATH,
      ranges: [
        { from: 5, to: 5 },
        { from: 8, to: 8 },
      ],
    },
    { path: "src/test/java/a/Parts.java", ranges: [{ from: 3, to: 3 }] },
  ]);
});

test("a frame shows the repository's own route, but not itself for ever", async () => {
  expect(content(await previewOf(`add(new IFrame("/other"));`, "", OTHER))).toBe(
    `IFrame(Other(H1"Other"))`,
  );
  expect(content(await previewOf(`add(new IFrame("demo"));`))).toBe("IFrame(Demo(IFrame))");
});
