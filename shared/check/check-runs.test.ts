import { expect, test } from "vitest";
import { checked } from "./testing/checked";

const button = (label: string, code: string) =>
  `new Button("${label}", ${label.toLowerCase()} -> { ${code} })`;
const FAILS = 'Integer.parseInt("x");';
const THROWN = 'NumberFormatException: For input string: "x".';

test("an exception at the start is an error at its line", async () => {
  expect(await checked(`add(new Div());\n${FAILS}`)).toEqual([
    `4 error uncaught-exception: Demo throws as it opens: ${THROWN}`,
  ]);
});

test("a control that fails by itself is the only step", async () => {
  const body = `add(new TextField("Name"), ${button("Fine", "")},\n${button("Save", FAILS)});`;
  expect(await checked(body)).toEqual([
    `4 error uncaught-exception: Demo throws when you click Button "Save": ${THROWN}`,
  ]);
});

test("the steps lead through a dialog", async () => {
  const open = `new Dialog(\n${button("Yes", FAILS)}).open();`;
  expect(await checked(`add(${button("Ask", open)});`)).toEqual([
    `4 error uncaught-exception: Demo throws when you click Button "Ask", then click Button "Yes": ${THROWN}`,
  ]);
});

test.each([
  [
    "a library that is not there",
    `far.Away.prepare(); ${FAILS}`,
    "the preview skipped Demo.java:3",
  ],
  [
    "a button in a closed dialog",
    `add(new Dialog(${button("Yes", FAILS)}));`,
    "may not be able to click",
  ],
  [
    "a text that the field refuses",
    `TextField name = new TextField(); name.setAllowedCharPattern("[a-z]"); name.addValueChangeListener(e -> { ${FAILS} }); add(name);`,
    'may not be able to enter "2"',
  ],
])("an exception after %s is a warning", async (_, body, cause) => {
  const [problem, ...others] = await checked(body);
  expect(problem).toMatch(/^3 warning uncaught-exception/);
  expect([problem.includes(cause), others]).toEqual([true, []]);
});

test("the controls of a layout are used too", async () => {
  const others = {
    Frame: `import com.vaadin.flow.component.button.Button;
@com.vaadin.flow.router.Layout public class Frame extends com.vaadin.flow.component.html.Div implements com.vaadin.flow.router.RouterLayout { public Frame() { add(${button("Menu", FAILS)}); } }`,
  };
  expect(await checked("", { others })).toEqual([
    `3 error uncaught-exception: Demo throws when you click Button "Menu": ${THROWN}`,
  ]);
});

test("an add-on's own switch is switched", async () => {
  const body = `Switch own = new Switch(); own.addValueChangeListener(e -> { ${FAILS} }); add(own);`;
  expect(await checked(body)).toEqual([
    `3 error uncaught-exception: Demo throws when you check Switch: ${THROWN}`,
  ]);
});

test("a list can give up a part of itself", async () => {
  const body = `var all = new java.util.ArrayList<>(List.of(1, 2, 3)); all.removeAll(all.subList(1, 3)); Integer.parseInt(all.toString());`;
  expect(await checked(body)).toEqual([expect.stringContaining('For input string: "[1]"')]);
});

test("a disabled button is not pressed", async () => {
  const body = `Button off = ${button("Save", FAILS)}; off.setEnabled(false); add(off);`;
  expect(await checked(body)).toEqual([]);
});

test("a demo can throw on purpose", async () => {
  const suppressing = (code: string) => ({
    head: `@SuppressWarnings({"serial", "demo-browser:${code}"})`,
  });
  expect(await checked(FAILS, suppressing("uncaught-exception"))).toEqual([]);
  expect(await checked(FAILS, suppressing("endless-loop"))).toHaveLength(1);
});

// These reach the limit on memory, which takes less time than that on steps.
const WORK = 'String text = "ab".repeat(1_000_000);';

test("a loop that nothing can end is an error, also where the limit falls in a call", async () => {
  const members = `\nvoid work() { ${WORK} }`;
  expect(await checked("int done = 0;\nwhile (done < 3) work();", { members })).toEqual([
    "4 error endless-loop: Demo hangs as it opens: nothing can end this loop.",
  ]);
});

test.each([
  "for (int i = 0; i < 999; i++) { WORK }",
  "int i = 0; while (true) { WORK if (i++ > 999) break; }",
])("long work is only a warning: %s", async (loop) => {
  expect(await checked(loop.replace("WORK", WORK))).toEqual([
    expect.stringMatching(/^3 warning run-limit/),
  ]);
});

test.each([
  ["name();", "\nString name() { return name(); }"],
  ["one(1);", "\nvoid one(int n) { two(n + 1); }\nvoid two(int n) { this.one(n); }"],
  ["new Part();", "\nstatic class Part { Part inner = new Part(); }"],
])("calls that nothing can end overflow the stack: %s", async (body, members) => {
  expect(await checked(body, { members })).toEqual([
    "5 error uncaught-exception: Demo throws as it opens: StackOverflowError, as this call always leads back to itself.",
  ]);
});

test.each([
  "int down(int n) { if (n == 0) return 0;\nreturn down(n - 1); }",
  "int down(int n) { return n == 0 ? 0 : down(n - 1); }",
  "void down(int n) { if (n > 0) down(n - 1); }",
  "void down(int n) { on(n); }\nvoid on(int n) { if (n > 0) down(n - 1); }",
  "void down(int n) { down(n - 1L); } void down(long n) { if (n > 0) down((int) n); }",
])("deep calls are only a warning: %s", async (members) => {
  expect(await checked("down(900);", { members })).toEqual([
    expect.stringMatching(/^\d warning run-limit/),
  ]);
});
