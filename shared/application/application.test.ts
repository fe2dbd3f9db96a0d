import { expect, test } from "vitest";
import { requireDemo } from "../catalog/find-demo";
import { fileName } from "../files/paths";
import { allUses } from "../frontend/all-uses";
import { scriptFinder } from "../frontend/find-scripts";
import { gatherPreview } from "../preview/program/gather";
import { tabbed } from "../testing/catalog";
import { classes, repositoryOf } from "../testing/repository";
import { relatedFiles } from "./related";
import { serve } from "./serve";

const RESOURCES = "src/main/resources";
const SERVED = `${RESOURCES}/META-INF/resources`;
const THEMES = "src/main/frontend/themes";

const view = (statements = "", members = "", annotations = "") =>
  `${annotations} @Route("demo") class Demo extends Div { Demo() { ${statements} } ${members} }`;

async function open(
  sources: Record<string, string>,
  files: Record<string, string> = {},
  module = "",
) {
  const repository = await repositoryOf({
    ...classes({ Demo: view(), ...sources }, module),
    ...files,
  });
  const found = requireDemo(repository.catalog, "a.Demo");
  const { program, assets } = await gatherPreview(repository, { ...found, help: false });
  const { uses } = await allUses(repository, found);
  return {
    repository,
    program,
    assets,
    classes: Object.keys(program.java)
      .map((path) => fileName(path).slice(0, -5))
      .toSorted()
      .join(" "),
    sure: uses
      .filter(({ isGuess }) => !isGuess)
      .map(({ path }) => fileName(path))
      .toSorted(),
    scripts: await scriptFinder(repository).of(found),
    plan: await scriptFinder(repository).plan(found.demo.module),
    problems: (await relatedFiles(repository, found.group, found.demo)).problems,
  };
}

const filesAt = (folder: string, names: string) =>
  Object.fromEntries(names.split(" ").map((name) => [`${folder}/${name}`, ""]));

test("a program has the start-up that matters to its demo", async () => {
  const { program } = await open(
    {
      Demo: view("", "@Autowired Kites kites;"),
      Kites: "interface Kites {}",
      Shop: "@Service class Shop implements Kites { Rows rows; }",
      Rows: "interface Rows extends JpaRepository<String, Long> {}",
      Filler:
        "@Configuration class Filler { @Bean CommandLineRunner fill(Rows rows) { return null; } }",
      RowsTest:
        "import org.junit.Test; class RowsTest { @Configuration static class Config { @PostConstruct void fill(Rows rows) {} } }",
      Mailer: "@Service class Mailer {}",
      Setup: "class Setup implements VaadinServiceInitListener {}",
      Unlisted: "class Unlisted implements VaadinServiceInitListener {}",
      Shell: "class Shell implements AppShellConfigurator { Mailer mailer; }",
      Frame: "@Layout class Frame extends Div implements RouterLayout {}",
      Admin: `@Layout("/admin") class Admin extends Div implements RouterLayout {}`,
    },
    {
      [`${RESOURCES}/META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener`]:
        "\uFEFF# ours\r\na.Setup\r\n",
      [`${RESOURCES}/data.sql`]: "INSERT INTO Kite VALUES (1);",
    },
  );
  expect(program.startUp.map(({ className, role }) => `${className} ${role}`)).toEqual([
    "a.Setup init-listener",
    "a.Filler bean",
    "a.Filler configuration",
    "a.Frame layout",
    "a.Rows bean",
    "a.Shell app-shell",
    "a.Shop bean",
  ]);
  expect(program.sqlTables).toEqual(["kite"]);
});

test("a demo gets nothing of the others that its layouts list, or that it borrows from", async () => {
  const { classes: names, scripts } = await open({
    Demo: view("log(Other.TITLE);"),
    View: `@JsModule("./layout.js") @ParentLayout(Menu.class) ${tabbed("addDemo(Demo.class); addDemo(new Other(5));")}`,
    Menu: "class Menu extends Div { Menu() { add(new RouterLink(Linked.class)); } }",
    Other: `@JsModule("./other.js") class Other extends Div {}`,
    Linked: `@Route("linked") @JsModule("./linked.js") class Linked extends Div { Part part; }`,
    Part: "class Part {}",
  });
  expect(names).toBe("Demo Linked Menu Other View");
  expect(scripts.entries.map(({ reference }) => reference)).toEqual(["./layout.js"]);
});

test.for([
  [
    "application.properties",
    "app.title=${app.name} shop\napp.name=Kite\nshop.open-at=9\nshop.secret=x\npassword=x",
  ],
  [
    "application.yml",
    "app: {title: '${app.name} shop', name: Kite}\nshop:\n  open-at: 9\n  secret: x\npassword: x",
  ],
])("of %s, only the keys that the Java names come along", async ([name, text = ""]) => {
  const { program } = await open(
    {
      Demo: view(
        `add(new Span("password"));`,
        `@Value("\${app.title:none}") String title; Shop shop;`,
      ),
      Shop: `@ConfigurationProperties(prefix = "shop") class Shop { int openAt; }`,
    },
    { [`${RESOURCES}/${name}`]: text },
  );
  expect(program.properties).toEqual({
    "app.title": "${app.name} shop",
    "app.name": "Kite",
    "shop.open-at": "9",
  });
  expect(JSON.stringify(program.resources)).not.toMatch(/secret|password/);
});

test.for([
  [`read("one.csv"); log("two.csv");`, ["one.csv"]],
  [`read(Kind.ONE.file);`, ["one.csv", "three.csv"]],
  [`for (String name : List.of("one", "two")) read(name + ".csv");`, ["one.csv", "two.csv"]],
  [`Stream.of("two.csv").forEach(name -> read(name));`, ["two.csv"]],
  [`read(String.format("rows/%d.csv", size));`, ["1.csv"]],
  [`read(field.getValue()); log("two.csv");`, []],
] as const)("the resources of %s are %j", async ([statements, names]) => {
  const { sure } = await open(
    {
      Demo: view(
        statements,
        `void read(String file) { getClass().getResourceAsStream("/" + file); }`,
      ),
      Kind: `enum Kind { ONE("one.csv"), THREE("three.csv"); final String file; Kind(String file) { this.file = file; } }`,
    },
    filesAt(RESOURCES, "one.csv two.csv three.csv rows/1.csv rows/.lock"),
  );
  expect(sure).toEqual(names);
});

test.for([
  [`show("my kite.png", "context://flags/fi.png?v=2");`, ["fi.png", "my kite.png"]],
  [`show("my%20kite.png");`, ["my kite.png"]],
  [`show("flags/" + code + ".png");`, ["fi.png", "notes.txt"]],
  [`String folder = "flags"; show(folder + "/" + code);`, ["fi.png", "notes.txt"]],
  [`new Html("<img src='flags/fi.png'>");`, ["fi.png"]],
  [`show("flags", "fi", name + ".png");`, []],
] as const)("the served files of %s are %j", async ([statements, names]) => {
  const files = {
    ...filesAt(SERVED, "flags/fi.png flags/notes.txt"),
    [`${SERVED}/my kite.png`]: "",
  };
  expect((await open({ Demo: view(statements) }, files)).sure).toEqual(names);
});

test("scripts bring what they name, and one that finds its own place brings its folder", async () => {
  const { sure } = await open(
    { Demo: view("", "", `@JsModule("./map.js") @JavaScript("context://editor/editor.js")`) },
    {
      "frontend/map.js": "fetch(`tiles/${z}.json`); // fetch('unused.json')",
      [`${SERVED}/editor/editor.js`]: "const base = document.currentScript.src;",
      ...filesAt(SERVED, "tiles/1.json unused.json editor/skins/dark.css"),
    },
  );
  expect([...new Set(sure)]).toEqual(["1.json", "dark.css", "editor.js", "map.js"]);
});

test("the frame gets what a server would serve, and of the class path only what the Java reads", async () => {
  const served = [
    `${SERVED}/a.txt`,
    `${RESOURCES}/static/b/index.html`,
    `${THEMES}/t/c.woff2`,
    `${RESOURCES}/d.pdf`,
  ];
  const { repository } = await open(
    { Demo: view(`DownloadHandler.forClassResource(Demo.class, "/d.pdf");`) },
    Object.fromEntries(
      [...served, `${RESOURCES}/e.pdf`, "src/main/webapp/WEB-INF/web.xml"].map((path) => [
        path,
        path,
      ]),
    ),
  );
  const answers = await Promise.all(
    "a.txt b/ themes/t/c.woff2 classpath:d.pdf classpath:e.pdf WEB-INF/web.xml ../../e.pdf"
      .split(" ")
      .map((address) => serve(repository, "a.Demo", address)),
  );
  expect(
    answers.flatMap((each) => ("bytes" in each ? new TextDecoder().decode(each.bytes) : [])),
  ).toEqual(served);
});

test("the class path has the siblings that a module depends on, without their tests", async () => {
  const pom = (name: string, inner = "") =>
    `<project><groupId>g</groupId><artifactId>${name}</artifactId>${inner}</project>`;
  const { sure } = await open(
    { Demo: view(`show("a.png", "b.png", "c.png");`) },
    {
      "demo/pom.xml": pom(
        "demo",
        "<dependencies><dependency><groupId>g</groupId><artifactId>kite-art</artifactId></dependency></dependencies>",
      ),
      "art/pom.xml": pom("kite-art"),
      "other/pom.xml": pom("other"),
      [`art/${SERVED}/a.png`]: "",
      "art/src/test/resources/META-INF/resources/b.png": "",
      [`other/${SERVED}/c.png`]: "",
    },
    "demo/",
  );
  expect(sure).toEqual(["a.png"]);
});

test("a theme comes behind its parent, with what both take from packages", async () => {
  const { assets, scripts, plan } = await open(
    {
      Shell: `@Theme(variant = "dark", value = "child") @NpmPackage(value = "kit", version = "1.0.0") class Shell implements AppShellConfigurator {}`,
    },
    {
      [`${THEMES}/child/theme.json`]: `{"parent": "base", "lumoImports": ["badge"], "assets": {"kit": {"fonts/**": "fonts"}}}`,
      [`${THEMES}/child/styles.css`]: `@import "kit/grid.css"; @import url(./print.css) print; c{src:url(fonts/a.woff)}`,
      [`${THEMES}/child/print.css`]: `p{content:"url(x)"}`,
      [`${SERVED}/themes/base/theme.json`]: `{"importCss": ["kit/buttons.css"], "lumoImports": ["color"]}`,
      [`${SERVED}/themes/base/styles.css`]: "b{}",
    },
  );
  expect(assets.stylesheets.map(({ css }) => css.replaceAll("\n", ""))).toEqual([
    "b{}",
    `@media print{p{content:"url(x)"}}c{src:url("/themes/child/fonts/a.woff")}`,
  ]);
  expect(assets.lumoImports).toEqual(["color", "badge"]);
  expect(scripts.entries.map(({ reference }) => reference)).toEqual([
    "kit/buttons.css",
    "kit/grid.css",
  ]);
  expect(plan.assets).toMatchObject([
    { package: "kit", pattern: "fonts/**", to: "themes/child/fonts" },
  ]);
});

test("a package's assets are served, and are not missing", async () => {
  const annotations = `@NpmPackage(value = "kit", version = "1.0.0", assets = "build/**:kit") @StyleSheet("assets/kit/a.css")`;
  const { assets, scripts, plan, problems } = await open({ Demo: view("", "", annotations) });
  expect(assets.stylesheets).toEqual([
    { css: `@import url("/assets/kit/a.css");\n`, when: ["a.Demo"] },
  ]);
  expect(plan.assets).toMatchObject([{ package: "kit", pattern: "build/**", to: "assets/kit" }]);
  expect([scripts.packageAssets, problems]).toEqual([true, []]);
});

test("CommonsDemo's dynamic theme starts as its properties say", async () => {
  const { scripts } = await open(
    {},
    {
      "pom.xml":
        "<project><properties><vaadin.version>25.0.0</vaadin.version></properties></project>",
      "src/test/resources/META-INF/dynamic-theme.properties": "\uFEFFtheme = LUMO\r\n",
    },
  );
  expect(scripts.look).toEqual({ vaadin: 25, theme: "lumo" });
});

test("the folders that the build has Jetty serve are in the web root", async () => {
  const pom = `<project><build><plugins><plugin><artifactId>jetty-maven-plugin</artifactId>
    <configuration><webApp><resourceBases>
      <resourceBase>\${project.basedir}/src/test/resources/</resourceBase>
    </resourceBases></webApp></configuration></plugin></plugins></build></project>`;
  const sources = { Demo: view(`add(new Image("images/logo.png", "Logo"));`) };
  const files = filesAt("src/test/resources/images", "logo.png other.png");
  expect((await open(sources, files)).sure).not.toContain("logo.png");
  expect((await open(sources, { ...files, "pom.xml": pom })).sure).toEqual(["logo.png"]);
});

test("a served sheet's address that climbs past the root stays in the web root", async () => {
  const { sure } = await open(
    { Demo: view("", "", '@StyleSheet("a.css")') },
    {
      [`${SERVED}/a.css`]: 'a { background: url("../../images/b.png"), url("../../c.png") }',
      [`${SERVED}/images/b.png`]: "",
      [`${RESOURCES}/c.png`]: "",
    },
  );
  expect(new Set(sure)).toEqual(new Set(["a.css", "b.png"]));
});
