import { expect, test } from "vitest";
import { DEMO_PATH, firstRunOf, firstStateOf } from "./testing/play";

const Other = `@Route("other") public class Other extends Div {}`;

function stateOf(statements: string, members = "") {
  return firstStateOf(statements, members, { classes: { Other } });
}

test("it is the visible tree, with open overlays at its end", async () => {
  const root = await stateOf(
    `Span hidden = new Span(); hidden.setVisible(false);
     add(new H1("Title"), hidden, new Image("a.png", "A"), new Html("<p>x <b>y</b></p>"), new org.acme.Gauge());
     new Dialog(new Span("Hi")).open();`,
  );
  expect(root).toMatchObject({ type: "Demo", tag: "div" });
  expect(root.children).toMatchObject([
    { type: "H1", tag: "h1", text: "Title", children: [] },
    { type: "Image", image: "a.png", attributes: { alt: "A" } },
    { type: "Html", tag: "#html", text: "x <b>y</b>" },
    { type: "Gauge", tag: "#card" },
    { type: "Dialog", properties: { opened: true }, children: [{ text: "Hi" }] },
  ]);
});

test("triggers are wired directly, through a helper, and from a click listener", async () => {
  const root = await stateOf(
    `Span span = new Span(); Button button = new Button(); Div div = new Div();
     wire(span, "one");
     SourceCodeViewer.highlightOnClick(div, "Other.java#two");
     button.addClickListener(e -> SourceCodeViewer.highlight(null));
     add(span, div, button);`,
    `void wire(Component c, String id) { SourceCodeViewer.highlightOnHover(c, "part-" + id); }`,
  );
  expect(root.children.map(({ triggers }) => triggers)).toMatchObject([
    [{ on: "hover", target: "part-one" }],
    [{ on: "click", target: "Other.java#two", at: { path: DEMO_PATH, line: 5 } }],
    [{ on: "click", target: null }],
  ]);
  expect(root.children[2]?.listeners).toBeUndefined();
});

test("listeners and links give their event and their lines", async () => {
  const root = await stateOf(
    `add(new Button("a", e -> UI.getCurrent().navigate(Other.class)), new Button("b", e -> removeAll()),
       new RouterLink("c", Other.class), new Anchor("https://example.org", "d"));`,
  );
  const at = (to: number) => [
    { on: "click", lines: { path: DEMO_PATH, ranges: [{ from: 3, to }] } },
  ];
  expect(root.children.map(({ listeners }) => listeners)).toEqual([at(3), at(3), at(4), at(4)]);
});

test.each([
  [`add("" + new Random().nextInt(9));`, "whole", ["sample-data"]],
  [`add(new org.acme.Gauge());`, "partial", ["card"]],
  [`add(org.acme.Names.first());`, "partial", ["gave-up", "gap"]],
  [`add("a"); throw new IllegalStateException();`, "failed", ["exception"]],
])("the run of %s is %s", async (statements, status, kinds) => {
  const { run } = await firstRunOf(statements);
  expect([run.status, run.notes.map(({ kind }) => kind)]).toEqual([status, kinds]);
  expect(run.notes[0]).toMatchObject({ path: DEMO_PATH, line: 3 });
});
