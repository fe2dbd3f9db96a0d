import { expect, test } from "vitest";
import { classes, repositoryOf } from "../../testing/repository";
import { changesOf } from "./changeset";
import { compareProblems } from "./compare-problems";

type Files = Record<string, string | Uint8Array>;

const FRONTEND = "src/main/resources/META-INF/frontend";
const header = (years: string) =>
  `/*\n * Copyright (C) ${years} Acme\n * Licensed under the MIT licence\n */\n`;
const view = (tabs: string, more = "") =>
  `import a.Unused;\n@CssImport("./all.css") class View extends TabbedDemo { View() { ${tabs} ${more} } }`;
const TABS = "addDemo(Plain.class); addDemo(Fancy.class);";
const pom = (version: string) =>
  `<project><properties><vaadin.version>${version}</vaadin.version></properties></project>`;

const BASE: Files = {
  ...classes({
    View: view(TABS),
    Plain: `@DemoSource @Route(value = "plain", layout = View.class)
class Plain extends Div { Plain() {
  add(new RouterLink("Next", Fancy.class), new Image("images/logo.png", ""));
  // #if vaadin lt 24
  add("old");
  // #endif
} }`,
    Fancy: `@DemoSource @DemoSource(value = "/src/test/resources/old.css", condition = "vaadin lt 20")
@Route(value = "fancy", layout = View.class)
class Fancy extends Div { Fancy() { add(new Widget(), new Image("flags/" + code + ".png", "")); } }`,
    Widget: `@JsModule("./widget.js") class Widget extends Component { Part part; }`,
    Part: "class Part { int size = 1; }",
    Packages: `@NpmPackage(value = "@acme/core", version = "1.0.0") @NpmPackage(value = "idle", version = "1.0.0") class Packages {}`,
    Unused: "class Unused {}",
  }),
  [`${FRONTEND}/widget.ts`]: `${header("2020 - 2023")}import "./inner/util";\nimport "@acme/core/x.js";\n`,
  [`${FRONTEND}/inner/util.js`]: "export const a = 1;\n",
  [`${FRONTEND}/all.css`]: "@import url(./more.css);",
  [`${FRONTEND}/more.css`]: "a {}",
  "src/test/resources/old.css": "a {}",
  "src/test/resources/META-INF/resources/images/logo.png": new Uint8Array([137, 0, 0, 1, 1]),
  "src/test/resources/META-INF/resources/flags/fi.png": new Uint8Array([137, 0, 0, 1, 2]),
  "pom.xml": pom("24.1.0"),
  "README.md": "Read me",
};

const pathOf = (name: string) => Object.keys(BASE).find((path) => path.endsWith(name))!;
const edit = (name: string, from: string | RegExp, to: string) => {
  const text = (BASE[pathOf(name)] as string).replace(from, to);
  expect(text).not.toBe(BASE[pathOf(name)]);
  return { [pathOf(name)]: text };
};

async function compare(change: Files, base = BASE) {
  return (await changesOf(await repositoryOf(base), await repositoryOf({ ...base, ...change }), {}))
    .changeset;
}

async function differences(change: Files, base = BASE) {
  return (await compare(change, base))
    .filter(({ status }) => status !== "same")
    .map(({ label, status, files }) =>
      [label, status, ...files.map(({ path }) => path.split("/").at(-1))].join(" "),
    );
}

test.each<[string, () => Files, string[]]>([
  ["nothing", () => ({}), []],
  [
    "a file that no demo uses",
    () => ({ ...edit("README.md", "me", "it"), ...edit("Unused.java", "{}", "{ }") }),
    [],
  ],
  ["line ends", () => edit("Plain.java", /\n|$/g, "\r\n"), []],
  ["a licence's year", () => edit("widget.ts", "2020 - 2023", "2024"), []],
  [
    "the tabs' order",
    () => classes({ View: view("addDemo(Fancy.class); addDemo(Plain.class);") }),
    [],
  ],
  ["a source whose tab is not shown", () => edit("old.css", "a", "b"), []],
  [
    "a package that no demo loads",
    () => edit("Packages.java", '"idle", version = "1', '"idle", version = "2'),
    [],
  ],
  [
    "a demo that another links to",
    () => edit("Fancy.java", "add(", "addAll("),
    ["Fancy changed Fancy.java"],
  ],
  ["a class two steps away", () => edit("Part.java", "1", "2"), ["Fancy changed Part.java"]],
  ["a script's import", () => edit("util.js", "1", "2"), ["Fancy changed util.js"]],
  [
    "a package that a script imports",
    () => edit("Packages.java", "1.0.0", "1.1.0"),
    ["Fancy changed Packages.java"],
  ],
  [
    "a picture",
    () => ({ [pathOf("logo.png")]: new Uint8Array([137, 0, 0, 1, 9]) }),
    ["Plain changed logo.png"],
  ],
  [
    "a picture whose name is put together",
    () => ({ [pathOf("fi.png")]: new Uint8Array([0, 0, 0]) }),
    ["Fancy changed fi.png"],
  ],
  [
    "the layout's style",
    () => edit("more.css", "a", "b"),
    ["Plain changed more.css", "Fancy changed more.css"],
  ],
  [
    "the layout's code",
    () => classes({ View: view(TABS, "setSizeFull();") }),
    ["Plain changed View.java", "Fancy changed View.java"],
  ],
  [
    "a label",
    () => edit("View.java", "Plain.class", 'Plain.class, "Simple"'),
    ["Simple changed View.java"],
  ],
  [
    "the version that conditions see",
    () => ({ "pom.xml": pom("23.3.0") }),
    ["Plain changed Plain.java pom.xml", "Fancy changed pom.xml"],
  ],
  [
    "a tab more",
    () =>
      classes({
        View: `import a.Third;\n${view(`${TABS} addDemo(Third.class);`)}`,
        Third: "@DemoSource class Third extends Div {}",
      }),
    ["Third added Third.java"],
  ],
])("%s", async (_, change, expected) => {
  expect(await differences(change())).toEqual(expected);
});

test("a removed demo keeps its place, and leaves the others the same", async () => {
  const base = {
    ...BASE,
    ...classes({
      View: view("addDemo(Plain.class); addDemo(Unused.class); addDemo(Fancy.class);"),
    }),
  };
  const changeset = await compare(classes({ View: view(TABS) }), base);
  expect(changeset.map(({ label, status }) => `${label} ${status}`)).toEqual([
    "Plain same",
    "Unused removed",
    "Fancy same",
  ]);
  expect(changeset[1].files).toEqual([{ path: pathOf("View.java"), status: "changed" }]);
});

test("a tab whose route stays is changed when it is taken out", async () => {
  const [, fancy] = await compare(classes({ View: view("addDemo(Plain.class);") }));
  expect(fancy.status).toBe("changed");
  expect(fancy.facts).toContainEqual({ name: "Group", before: "a tab of View", after: "no tab" });
});

test("a renamed demo is one changed demo, and files that no demo uses are listed", async () => {
  const demo = (name: string) =>
    `@DemoSource class ${name} extends Div { ${name}() { add("mast"); add("boom"); add("keel"); } }`;
  const state = (name: string, readme: string) =>
    repositoryOf({
      ...classes({ View: view(`addDemo(${name}.class);`), [name]: demo(name) }),
      "README.md": readme,
    });
  const { changeset, otherFiles } = await changesOf(
    await state("Boat", "a"),
    await state("Sail", "b"),
    {},
  );
  expect(changeset).toMatchObject([{ status: "changed", baseId: "a.Boat", headId: "a.Sail" }]);
  expect(changeset[0].files[0]).toEqual({
    path: "src/test/java/a/Sail.java",
    status: "added",
    renamedFrom: "src/test/java/a/Boat.java",
  });
  expect(otherFiles).toEqual([{ path: "README.md", status: "changed" }]);
});

test("a new route is named, and the fingerprint moves only when the demo does", async () => {
  const moved = edit("Fancy.java", '"fancy"', '"posh"');
  const fancy = async (more: Files) => (await compare({ ...moved, ...more }))[1];
  const first = await fancy({});
  expect(first.facts).toEqual([{ name: "Route", before: "/fancy", after: "/posh" }]);
  expect((await fancy(edit("Plain.java", "Next", "On"))).fingerprint).toBe(first.fingerprint);
  expect((await fancy(edit("Part.java", "1", "2"))).fingerprint).not.toBe(first.fingerprint);
});

test("problems are told apart by what they say, not by their line", () => {
  const problem = (code: string, line: number) => ({
    severity: "error" as const,
    code,
    path: "A.java",
    line,
    message: `See line ${line}.`,
  });
  expect(
    compareProblems(
      [problem("stays", 1), problem("goes", 2)],
      [problem("stays", 5), problem("stays", 9)],
    ),
  ).toEqual({
    old: [problem("stays", 5)],
    brought: [problem("stays", 9)],
    mended: [problem("goes", 2)],
  });
});
