import { expect, test } from "vitest";
import { allDemos, requireDemo } from "../catalog/find-demo";
import { needsScripts } from "../scripts/types";
import { tabbed } from "../testing/catalog";
import { classes, repositoryOf } from "../testing/repository";
import { scriptFinder } from "./find-scripts";
import { allUses } from "./all-uses";

const FRONTEND = "src/main/resources/META-INF/frontend";
const pom = (version: string) => ({
  "pom.xml": `<project><properties><vaadin.version>${version}</vaadin.version></properties></project>`,
});

async function read(sources: Record<string, string>, files: Record<string, string> = {}) {
  const repository = await repositoryOf({
    ...classes({
      View: tabbed("addDemo(Demo.class); addDemo(Plain.class);"),
      Demo: "class Demo extends Div { Demo() { add(new Part()); } }",
      Plain: "class Plain extends Div {}",
      Part: "class Part {}",
      ...sources,
    }),
    ...files,
  });
  const [demo, plain] = allDemos(repository.catalog).map((each) => each.demo.id);
  const finder = scriptFinder(repository);
  return {
    repository,
    finder,
    id: demo,
    demo: await finder.ofDemo(demo),
    plain: await finder.ofDemo(plain),
  };
}

test("a demo needs the scripts of the classes that it uses, in Flow's order", async () => {
  const { demo, plain, finder } = await read({
    Part: '@JavaScript("context://old.js") @JsModule(Part.FILE) class Part extends Base { static final String FILE = "./" + "part.js"; }',
    Base: '@CssImport("paint/paint.css") @NpmPackage(value = "paint", version = "1.2.3") @NpmPackage(value = "lit", version = "2.0.0") class Base {}',
    Unused: '@JsModule("./unused.js") @NpmPackage(value = "extra", version = "^2") class Unused {}',
  });
  expect(demo.entries.map(({ kind, reference }) => `${kind} ${reference}`)).toEqual([
    "style paint/paint.css",
    "module ./part.js",
    "classic context://old.js",
  ]);
  expect(needsScripts(plain)).toBe(false);
  expect((await finder.plan("")).packages).toEqual([
    { name: "paint", version: "1.2.3" },
    { name: "extra", version: "^2" },
  ]);
});

test.each([
  ['class Part { void a() { getElement().executeJs("x()"); } }', true],
  ['class Part { /* getElement().executeJs("x()") */ }', false],
  ['@CssImport("./own.css") class Part {}', false],
])("%s needs consent: %s", async (Part, needs) => {
  expect(needsScripts((await read({ Part })).demo)).toBe(needs);
});

test.each([
  ["14.11.8", "", { vaadin: 24, theme: "lumo" }, "14.11.8"],
  ["24.3.0", "", { vaadin: 24, theme: "lumo" }, null],
  ["25.0.0", "", { vaadin: 25, theme: "aura" }, null],
  ["25.0.0", "@StyleSheet(Lumo.STYLESHEET)", { vaadin: 25, theme: "lumo" }, null],
  [
    "25.0.0",
    "/* Lumo.STYLESHEET */ @StyleSheet(Aura.STYLESHEET)",
    { vaadin: 25, theme: "aura" },
    null,
  ],
  ["25.0.0", "@Push", { vaadin: 25, theme: "base" }, null],
])(
  "Vaadin %s with a shell of '%s' looks as it asks",
  async (version, shell, look, otherVersion) => {
    const Shell = shell && `${shell} class Shell implements AppShellConfigurator {}`;
    expect((await read({ Shell }, pom(version))).demo).toMatchObject({ look, otherVersion });
  },
);

test("a demo's script files are followed through imports, aliases and modules", async () => {
  const files = {
    [`${FRONTEND}/part.ts`]: 'import "Frontend/shared.js"; import "./look.scss"; import "lit";',
    "other/src/main/frontend/shared.js": "",
    [`${FRONTEND}/look.scss`]: '@use "colours";',
    [`${FRONTEND}/_colours.scss`]: "",
  };
  const { repository, id } = await read(
    { Part: '@JsModule("./part.js") class Part {}' },
    { ...files, [`${FRONTEND}/unused.js`]: "" },
  );
  const { uses } = await allUses(repository, requireDemo(repository.catalog, id));
  expect(uses.map(({ path }) => path)).toEqual(Object.keys(files));
});

test("a script is not found in a module that the demo's application lacks", async () => {
  const { repository, id } = await read(
    { Part: '@JsModule("./part.js") class Part {}' },
    { ...pom("24.9.0"), "other/pom.xml": "<project/>", "other/src/main/frontend/part.js": "" },
  );
  expect((await allUses(repository, requireDemo(repository.catalog, id))).uses).toEqual([]);
});

test("a script that @CssImport names is run", async () => {
  const { demo } = await read(
    { Part: '@CssImport("./part.js") class Part {}' },
    { [`${FRONTEND}/part.js`]: "" },
  );
  expect(demo.entries).toMatchObject([{ kind: "module", reference: "./part.js" }]);
});
