import { describe, expect, test } from "vitest";
import { DEMO_PATH, play, playClass, type PlayOptions } from "../player/testing/play";
import type { ControlValue } from "../protocol/controls";
import { editOf, sheetOf } from "./reply";

const paths = [DEMO_PATH];
const classes = {
  Meter: `@Tag("div") public class Meter extends Component {
    public enum Side { LEFT, RIGHT }
    private Side side = Side.LEFT; private long limit; private float ratio;
    public Meter() {} public Meter(long limit) { this.limit = limit; }
    public Meter withSide(Side side) { this.side = side; return this; }
    public Side getSide() { return side; }
    public void setLimit(long limit) { this.limit = limit; }
    public void setRatio(float ratio) { this.ratio = ratio; }
    void setSecret(String secret) {}
    public void setItems(List<String> items) {}
  }`,
};

function applied(edit: ReturnType<typeof editOf>) {
  if ("refusal" in edit) throw new Error(edit.refusal);
  return edit.changes.reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    edit.before,
  );
}

async function controlsOf(statements: string, pick: string, options: PlayOptions = { classes }) {
  const { player } = await play(statements, "", options);
  return Object.fromEntries(
    sheetOf(player, { paths, pick }).controls.map((each) => [each.name, each]),
  );
}

/** The class's body after the edit, which is run to see that the property has the value. */
async function changed(
  statements: string,
  pick: string,
  name: string,
  value: ControlValue,
  members = "",
) {
  const { player } = await play(statements, members, { classes });
  const last = Array.isArray(value) && (value.at(-1) ?? "LUMO_SMALL");
  const change = last ? { name, variant: last, value: value.length > 0 } : { name, value };
  const text = applied(editOf(player, { paths, pick }, change));
  const again = await playClass(text.slice(text.indexOf("@Route")), { classes });
  const control = sheetOf(again.player, { paths, pick }).controls.find(
    (each) => each.name === name,
  );
  expect([again.problems, control?.value, control?.computed]).toEqual([[], value, null]);
  const [, body = "", rest = ""] = /Demo\(\) \{\n?([^]*?)\n\}\n([^]*)\n\}\s*$/.exec(text) ?? [];
  return `${body}\n${rest}`.trim();
}

describe("a component's controls", () => {
  test("come from its public setters, with their present values", async () => {
    const controls = await controlsOf("add(new Meter(7).withSide(Meter.Side.RIGHT));", "Meter 1");
    expect(controls.Side).toMatchObject({
      kind: "list",
      value: "RIGHT",
      options: ["LEFT", "RIGHT"],
      at: { line: 3 },
    });
    expect(controls.Limit).toMatchObject({ kind: "whole-number", value: "7", owner: "Meter" });
    expect(controls.Visible).toMatchObject({ kind: "switch", value: true, at: null });
    expect([controls.Secret, controls.Items]).toEqual([undefined, undefined]);
  });

  test("a loop's components are listed once, as the one that is chosen", async () => {
    const { player } = await play('for (int i = 0; i < 3; i++) add(new Span("a"));');
    const { components, alike } = sheetOf(player, { paths, pick: "Span 2" });
    expect([components.map(({ key }) => key), alike]).toEqual([["Demo 1", "Span 2"], 3]);
  });

  test("an element inside stands for the component that the demo makes", async () => {
    const played = await play('add(new Span("a"), new Button("Save"));');
    const pick = played.find("Button").children[0]?.id ?? -1;
    const { chosen, components } = sheetOf(played.player, { paths, pick });
    expect(chosen?.key).toBe("Button 1");
    expect(components.map(({ label }) => label)).toEqual(["Demo", 'Span "a"', 'Button "Save"']);
  });

  test.each([
    ['Button b = new Button();\nb.setText("n" + 1); add(b);', '"n" + 1', 4],
    ['for (String each : List.of("a")) add(new Button(each));', "each", 3],
  ])("a computed value is shown and kept: %s", async (statements, computed, line) => {
    const { player } = await play(statements);
    const subject = { paths, pick: "Button 1" };
    const control = sheetOf(player, subject).controls.find(({ name }) => name === "Text");
    expect(control).toMatchObject({ computed, at: { line } });
    expect(editOf(player, subject, { name: "Text", value: "x" })).toEqual({
      refusal: "The code computes this value.",
    });
  });

  test("what a listener has set is not taken for the start's value", async () => {
    const played = await play(
      'Button b = new Button("a");\nb.addClickListener(e -> b.setText("b")); add(b);',
    );
    played.click("Button");
    const { controls } = sheetOf(played.player, { paths, pick: "Button 1" });
    expect(controls.find(({ name }) => name === "Text")).toMatchObject({
      value: "b",
      computed: '"b"',
    });
  });

  test("asking leaves no trace in the demo", async () => {
    const played = await play("add(new Odd());", "", {
      classes: {
        Odd: `public class Odd extends Div { public void setName(String name) {}
          public String getName() { return System.getenv("A"); }
          public void setAge(int age) {} public int getAge() { throw new IllegalStateException(); } }`,
      },
    });
    const { controls } = sheetOf(played.player, { paths, pick: null });
    expect(controls.slice(0, 2).map(({ name, value }) => [name, value])).toEqual([
      ["Name", undefined],
      ["Age", undefined],
    ]);
    played.send({ kind: "tick", ms: 1 });
    expect(played.problems).toEqual([]);
  });
});

describe("a change", () => {
  test.each<[string, string, string, ControlValue, string]>([
    [
      'Button b = new Button(); b.setText("é😀"); b.setText("b"); add(b);',
      "Button 1",
      "Text",
      'a "\\u0022\n',
      'Button b = new Button(); b.setText("é😀"); b.setText("a \\"\\\\u0022\\n"); add(b);',
    ],
    ['add(new H3("a"), new H3("a"));', "H3 2", "Text", "b", 'add(new H3("a"), new H3("b"));'],
    [
      'add(new Checkbox("a", true));',
      "Checkbox 1",
      "Value",
      false,
      'add(new Checkbox("a", false));',
    ],
    ["add(new Meter(-7));", "Meter 1", "Limit", "9", "add(new Meter(9L));"],
    [
      "add(new Meter());",
      "Meter 1",
      "Side",
      "RIGHT",
      "add(new Meter().withSide(Meter.Side.RIGHT));",
    ],
    [
      "  Meter m = new Meter(); // hide-source\n  add(m);",
      "Meter 1",
      "Ratio",
      "0.5",
      "Meter m = new Meter(); // hide-source\n  m.setRatio(0.5f);\n  add(m);",
    ],
    [
      'Div d = new Div();\nd.setWidthFull();\nif (true) { d.setId("a"); }\nadd(d);',
      "Div 1",
      "Width",
      "5em",
      'Div d = new Div();\nd.setWidthFull();\nd.setWidth("5em");\nif (true) { d.setId("a"); }\nadd(d);',
    ],
    [
      "Component c = new Button();\nadd(c);",
      "Button 1",
      "Text",
      "a",
      'Component c = new Button();\n((Button) c).setText("a");\nadd(c);',
    ],
    [
      "int button;\nadd(new Button());",
      "Button 1",
      "Enabled",
      false,
      "int button;\nButton button2 = new Button();\nbutton2.setEnabled(false);\nadd(button2);",
    ],
    [
      "List.of(1).forEach(n -> add(new Button()));",
      "Button 1",
      "Enabled",
      false,
      "List.of(1).forEach(n -> add(new Button() {{ setEnabled(false); }}));",
    ],
    [
      "List.of(1).forEach(n -> add(new Button() {{ setEnabled(false); }}));",
      "Button 1",
      "Text",
      "a",
      'List.of(1).forEach(n -> add(new Button() {{ setEnabled(false); setText("a"); }}));',
    ],
    ["add(new Span());", "Demo 1", "Height", "9px", 'add(new Span());\nsetHeight("9px");'],
    [
      "var d = new DatePicker();\nadd(d);",
      "DatePicker 1",
      "Value",
      "2024-02-09",
      "var d = new DatePicker();\nd.setValue(LocalDate.of(2024, 2, 9));\nadd(d);",
    ],
    [
      "var d = new DatePicker(); d.setMin(LocalDate.of(2020, Month.MAY, 1)); add(d);",
      "DatePicker 1",
      "Min",
      null,
      "var d = new DatePicker(); d.setMin(null); add(d);",
    ],
    [
      "var n = new NumberField();\nadd(n);",
      "NumberField 1",
      "Value",
      "3.0",
      "var n = new NumberField();\nn.setValue(3.0);\nadd(n);",
    ],
    [
      "var b = new Button();\nadd(b);",
      "Button 1",
      "ThemeVariants",
      ["LUMO_SMALL"],
      "var b = new Button();\nb.addThemeVariants(ButtonVariant.LUMO_SMALL);\nadd(b);",
    ],
    [
      "var b = new Button();\nb.addThemeVariants(ButtonVariant.LUMO_SMALL);\nadd(b);",
      "Button 1",
      "ThemeVariants",
      [],
      "var b = new Button();\nadd(b);",
    ],
    [
      "var b = new Button(); b.addThemeVariants(ButtonVariant.LUMO_SMALL); add(b);",
      "Button 1",
      "ThemeVariants",
      ["LUMO_SMALL", "LUMO_ERROR"],
      "var b = new Button(); b.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_ERROR); add(b);",
    ],
    [
      'var b = new Button();\nb.addThemeName("small");\nadd(b);',
      "Button 1",
      "ThemeVariants",
      [],
      'var b = new Button();\nb.addThemeName("small");\nb.removeThemeVariants(ButtonVariant.LUMO_SMALL);\nadd(b);',
    ],
  ])("%s: %s's %s", async (statements, pick, name, value, expected) => {
    expect(await changed(statements, pick, name, value)).toBe(expected);
  });

  test("to a field that no statement sets up goes into an initialiser", async () => {
    expect(await changed("add(b);", "Button 1", "Text", "a", "Button b = new Button();")).toBe(
      'add(b);\nButton b = new Button();\n{ b.setText("a"); }',
    );
  });

  test.each([
    ["", "import com.vaadin.flow.component.button.ButtonVariant;\n", "ButtonVariant"],
    ["import other.ButtonVariant;\n", "", "com.vaadin.flow.component.button.ButtonVariant"],
  ])("brings its import, unless the name is taken: %j", async (taken, added, name) => {
    const path = "src/test/java/a/Panel.java";
    const panel = (imports: string, call: string) =>
      `package a;\n\nimport com.vaadin.flow.component.button.Button;\n${imports}import com.vaadin.flow.component.html.Div;\n${taken}\nclass Panel extends Div {\n  Panel() {\n    Button b = new Button();\n${call}    add(b);\n  }\n}\n`;
    const { player } = await play("add(new Panel());", "", { files: { [path]: panel("", "") } });
    const edit = editOf(
      player,
      { paths: [path], pick: "Button 1" },
      { name: "ThemeVariants", variant: "LUMO_ICON", value: true },
    );
    expect(applied(edit)).toBe(panel(added, `    b.addThemeVariants(${name}.LUMO_ICON);\n`));
  });

  test.each([
    ["Limit", "1.5"],
    ["Limit", "9".repeat(20)],
    ["Limit", null],
    ["Ratio", "1); evil("],
    ["Side", "UP"],
  ])("of %s to %s is refused", async (name, value) => {
    const { player } = await play("add(new Meter());", "", { classes });
    const edit = editOf(player, { paths, pick: "Meter 1" }, { name, value });
    expect(edit).toEqual({ refusal: expect.stringContaining("cannot take") });
  });
});
