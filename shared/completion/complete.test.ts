import { expect, test } from "vitest";
import { JavaIndex } from "../java/java-index";
import { testParser } from "../testing/repository";
import { suggestionsFor } from "./complete";

const path = "src/test/java/a/Demo.java";
const METER = `package b;
import com.vaadin.flow.component.html.Div;
/** Shows a level. */
public class Meter extends Div {
  public enum Side { LEFT, RIGHT }
  public static Meter empty() { return new Meter(); }
  /** Sets the <b>level</b>. */
  public Meter withLevel(int level, String... units) { return this; }
  protected void redraw() {}
  private int level;
}`;
const BUTTON = `package com.vaadin.flow.component.button;
public class Button {
  public void setText(String text) {}
}`;
const HEAD = `package a;
import b.Meter;
import com.vaadin.flow.component.button.Button;
import java.util.List;
`;

/** `|` stands where the word starts. */
async function offered(code: string, more: Record<string, string> = {}) {
  const whole = `${HEAD}class Demo {\n  Demo(Meter meter, List<String> names) {\n    ${code}\n    names.clear();\n  }\n}`;
  const parser = await testParser();
  const java = new JavaIndex(
    new Map(Object.entries({ "src/main/java/b/Meter.java": METER, ...more })),
    parser,
  );
  return suggestionsFor(
    java,
    { path, text: whole.replace("|", ""), offset: whole.indexOf("|") },
    parser,
  );
}

const namesAt = async (code: string) => (await offered(code)).map(({ name }) => name);

test("a value offers what its class declares and inherits, and may be called from here", async () => {
  const all = await offered("meter.|");
  expect(all.find(({ name }) => name === "withLevel")).toMatchObject({
    signature: "Meter withLevel(int level, String... units)",
    doc: { html: expect.stringContaining("Sets the <b>level</b>.") },
  });
  const names = all.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["setWidth", "setVisible"]));
  expect(names.filter((name) => /^(redraw|level|empty)$/.test(name))).toEqual([]);
});

test.each([
  ["meter.withLevel(1).|wi", "withLevel"],
  ["String a = meter.|;", "withLevel"],
  ["names.add(String.valueOf(meter.|", "withLevel"],
  ["meter.|withLevel(2);", "withLevel"],
  ["if (names.|", "isEmpty"],
  ["names.forEach(name -> name.|)", "toUpperCase"],
  ["names.get(0).|", "substring"],
  ["new Button().addClickListener(event -> {});\nnew Button().|", "addThemeVariants"],
  ["Meter.|", "empty"],
  ["Meter.|", "Side"],
  ["Object side = Meter.Side.|", "RIGHT"],
  ["var copy = meter;\n|co", "copy"],
])("%s offers %s", async (code, name) => {
  expect(await namesAt(code)).toContain(name);
});

test.each(["// meter.|", 'names.add("meter.|");', "Meter |M = null;", "nothing.|"])(
  "%s offers nothing",
  async (code) => {
    expect(await namesAt(code)).toEqual([]);
  },
);

test.each([
  ["meter.|", "setWidth(String)", "com.vaadin.flow.component.html.Div", ["String"]],
  ["meter.|", "hashCode()", "java.lang.Object", []],
  ["names.|", "isEmpty()", "java.util.List", []],
  ["List.|", "of(E...)", "java.util.List", ["E[]"]],
])("after %s the Javadoc of %s is sought from %s up", async (code, method, className, types) => {
  const found = (await offered(code)).find(({ name, detail }) => name + detail === method);
  expect(found?.topic).toMatchObject({ className, member: { parameters: types } });
});

test("a library's source gives the real signature", async () => {
  const library = { "<library>/g/a/1/com/vaadin/flow/component/button/Button.java": BUTTON };
  const all = await offered("new Button().|", library);
  expect(all.filter(({ name }) => name === "setText")).toMatchObject([
    {
      signature: "void setText(String text)",
      topic: { className: expect.stringMatching(/Button$/) },
    },
  ]);
});

test("a class brings the import that it needs", async () => {
  const all = await offered("new |M", {
    "src/main/java/b/Mark.java": "package b; public class Mark {}",
    "src/main/java/b/Mine.java": "package b; class Mine {}",
  });
  const change = (className: string) =>
    all.find(({ signature }) => signature === className)?.change;
  expect(change("java.util.Map")).toEqual({
    from: HEAD.length - 1,
    to: HEAD.length - 1,
    insert: "\nimport java.util.Map;",
  });
  expect(change("b.Mark")).toEqual({ from: 11, to: 11, insert: "import b.Mark;\n" });
  expect(
    all
      .filter(({ name }) => /^(Meter|Math|Mine)$/.test(name))
      .map((each) => [each.name, each.change]),
  ).toEqual([
    ["Math", undefined],
    ["Meter", undefined],
  ]);
});
