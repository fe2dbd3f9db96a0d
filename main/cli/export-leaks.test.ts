import * as fs from "node:fs";
import { expect } from "vitest";
import { tabbed } from "../../shared/testing/catalog";
import { classes } from "../../shared/testing/repository";
import { seeded } from "../../shared/testing/seeded";
import { unpackedPage } from "../export/testing/unpacked";
import { test } from "./testing/cli-test";

const RESOURCES = "src/main/resources";
const SERVED = `${RESOURCES}/META-INF/resources`;

const view = (statements: string, annotations = "") =>
  `${annotations} @Route("demo") public class Demo extends Div { public Demo() { ${statements} } }`;

/** Those of some marks that a page holds, as text or at any place in Base64. */
function marksIn(file: string, marks: readonly string[]) {
  const data = unpackedPage(file);
  const encoded = (mark: string, shift: number) =>
    Buffer.from(mark.slice(shift)).toString("base64").slice(0, -4);
  return marks.filter((mark) =>
    [mark, ...[0, 1, 2].map((shift) => encoded(mark, shift))].some((form) => data.includes(form)),
  );
}

const mark = (name: string) => `Marked${name}Content`;

test("a word that resembles a file's name brings no file", ({ sandbox, cli }) => {
  const secrets = {
    [`${RESOURCES}/application.properties`]: `password=${mark("settings")}`,
    [`${RESOURCES}/credentials.json`]: mark("credentials"),
    [`${RESOURCES}/certs/private.key`]: mark("key"),
    [`${RESOURCES}/.env`]: mark("env"),
  };
  sandbox.folder("addon", {
    ...secrets,
    ...classes({
      Demo: view(`new StreamResource("credentials.json", () -> getClass().getResourceAsStream("/rows.csv"))
        .setContentType("application/pdf"); add(new Span("Your credentials are private"), new Span(" km"));`),
    }),
    [`${RESOURCES}/rows.csv`]: mark("rows"),
  });
  const { stderr } = cli("export", "addon", "-o", "page.html");
  const marks = ["settings", "credentials", "key", "env", "rows"].map(mark);
  expect(marksIn(sandbox.path("page.html"), marks)).toEqual([mark("rows")]);
  expect(stderr).toBe(`Exporting addon…
Besides the sources, the page holds:
  ${RESOURCES}/rows.csv: Demo.java:2 reads "rows.csv"
`);
});

test("what a demo names but may not be published is listed, until --include names it", ({
  sandbox,
  cli,
}) => {
  const left = ["ignored", "hidden", "linked", "imported", "tab", "password"];
  sandbox.folder("addon", {
    ".gitignore": "local*\n",
    ".env": mark("linked"),
    [`${RESOURCES}/local.csv`]: mark("ignored"),
    [`${SERVED}/.hidden.svg`]: mark("hidden"),
    [`${SERVED}/look.css`]: `@import "local.css"; a { background: url(../../../../../notes.svg) }`,
    [`${SERVED}/local.css`]: `a { content: "${mark("imported")}" }`,
    "notes.svg": mark("outside"),
    "src/test/.tab.css": mark("tab"),
    [`${RESOURCES}/application.properties`]: `title=${mark("title")}\ndb.password=${mark("password")}`,
    ...classes({
      View: tabbed("addDemo(Demo.class);"),
      Demo: view(
        `getClass().getResourceAsStream("/local.csv"); add(new Image(".hidden.svg", ""), new Image("logo.svg", ""));
         Properties all = new Properties(); all.load(getClass().getResourceAsStream("/application.properties"));
         all.getProperty("title");`,
        `@StyleSheet("look.css") @DemoSource("/src/test/.tab.css")`,
      ),
    }),
  });
  fs.symlinkSync("../../../../../.env", sandbox.path("addon", SERVED, "logo.svg"));
  const marks = [...left, "outside", "title"].map(mark);

  const { stderr } = cli("export", "addon", "-o", "page.html");
  expect(marksIn(sandbox.path("page.html"), marks)).toEqual([mark("title")]);
  expect(stderr.slice(stderr.indexOf("Left out")))
    .toBe(`Left out, though a demo uses it. To publish one, add --include PATH:
  ${SERVED}/.hidden.svg: it is hidden
  ${SERVED}/local.css: git ignores it
  ${SERVED}/logo.svg: it is a link to a file that is not published
  ${RESOURCES}/local.csv: git ignores it
  src/test/.tab.css: it is hidden
`);

  cli(
    "export",
    "addon",
    "--include",
    `${RESOURCES}/local.csv`,
    "--include",
    `addon/${SERVED}/`,
    "-o",
    "page.html",
  );
  expect(marksIn(sandbox.path("page.html"), marks)).toEqual(
    ["ignored", "hidden", "linked", "imported", "title"].map(mark),
  );
});

test("neither a problem nor a comparison brings the file that it is about", ({ sandbox, cli }) => {
  const files = (version: string) => ({
    "pom.xml": `<project><properties><vaadin.version>${version}</vaadin.version><token>${mark("pom")}</token></properties></project>`,
    [`${RESOURCES}/application.properties`]: `title=${version}\npassword=${mark("settings")}`,
    "src/main/java/a/Unused.java": Buffer.from(
      `package a; class Unused { String s = "é ${mark("java")} ${version}"; }`,
      "latin1",
    ),
    ".env": mark("env") + version,
    ...classes({ Demo: view(`} @Value("\${title}") String title; void more() {`) }),
  });
  const repository = sandbox.repository("addon");
  repository.commit(files("24.1.0"));
  repository.commit(files("25.0.0"));
  expect(cli("export", "addon", "--base", "HEAD~1", "-o", "page.html").status).toBe(0);
  expect(marksIn(sandbox.path("page.html"), ["pom", "settings", "java", "env"].map(mark))).toEqual(
    [],
  );
});

test("--demo brings nothing of the other demos", ({ sandbox, cli }) => {
  const demo = (name: string) =>
    `@Route("${name}") public class ${name} extends Div { public ${name}() { add(new Span("${mark(name)}"), new Image("${name}.svg", "")); } }`;
  sandbox.folder("addon", {
    ...classes({
      View: tabbed("addDemo(Kite.class); addDemo(Boat.class);"),
      Kite: demo("Kite"),
      Boat: demo("Boat"),
    }),
    [`${SERVED}/Kite.svg`]: mark("KitePicture"),
    [`${SERVED}/Boat.svg`]: mark("BoatPicture"),
  });
  const marks = ["Kite", "KitePicture", "Boat", "BoatPicture"].map(mark);
  expect(cli("export", "addon", "--demo", "Boat", "-o", "page.html").status).toBe(0);
  expect(marksIn(sandbox.path("page.html"), marks)).toEqual(marks.slice(2));
  expect(fs.statSync(sandbox.path("page.html")).size).toBeLessThan(2.5e6);

  const { status, stderr } = cli("export", "addon", "--demo", "Boot", "-o", "page.html");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no demo Boot.*Boat/)]);
});

test("only an HTML file is replaced", ({ sandbox, cli }) => {
  sandbox.folder("addon", { ...classes({ Demo: view("") }), "pom.xml": "<project/>" });
  const { status, stderr } = cli("export", "addon", "-o", "addon/pom.xml");
  expect([status, sandbox.read("addon/pom.xml")]).toEqual([1, "<project/>"]);
  expect(stderr).toContain("is no HTML file, so it was not replaced");
});

const WORDS = ["application", "credentials", "private", "keys", "data", "config", "users", "logo"];
const ROOTS = [
  RESOURCES,
  "src/test/resources",
  `${RESOURCES}/a`,
  SERVED,
  `${RESOURCES}/static`,
  "src/main/webapp/WEB-INF",
  "frontend",
  "docs",
];
const ENDINGS = [
  ".properties",
  "_de.properties",
  ".json",
  ".yml",
  ".key",
  ".svg",
  ".css",
  ".js",
  "",
];

/** Strings that a demo has for other reasons than to load a file. */
const TALK: ((word: string) => string)[] = [
  (word) => `add(new Span("${word}"));`,
  (word) => `add(new Span(" ${word}"), new Span("Your ${word} are here."));`,
  (word) => `type("${word}/pdf");`,
  (word) => `addClassName("${word}-" + size);`,
  (word) => `log("${word}_" + size + ": " + ".");`,
  (word) => `getTranslation("${word}.title");`,
  (word) => `add(new Span(String.format("%s ${word}", size)));`,
  (word) => `new Properties().getProperty("${word}.title");`,
];

/** Each gives the code that loads a file, and where that lies. */
const LOADS: ((name: string) => [code: string, path: string])[] = [
  (name) => [`add(new Image("${name}.svg", ""));`, `${SERVED}/${name}.svg`],
  (name) => [
    `add(new Image("${name}/" + size + ".svg", ""));`,
    `${RESOURCES}/static/${name}/1.svg`,
  ],
  (name) => [`getClass().getResourceAsStream("${name}.csv");`, `${RESOURCES}/a/${name}.csv`],
  (name) => [`Files.read("${name}.txt");`, `${RESOURCES}/${name}.txt`],
  (name) => [`ResourceBundle.getBundle("${name}");`, `${RESOURCES}/${name}_fi.properties`],
];

test("in generated repositories, a page holds the files that a demo loads and no others", ({
  sandbox,
  cli,
}) => {
  const [secret, loaded, names]: [string[], string[], string[]] = [[], [], []];
  for (let seed = 0; seed < 16; seed++) {
    const { pick, below } = seeded(seed);
    const files: Record<string, string> = { ".gitignore": "*.local\n" };
    const plant = (path: string, marks: string[]) => {
      marks.push(mark(`n${secret.length}x${loaded.length}`));
      files[path] = `value=${marks.at(-1)}`;
    };
    for (let count = 0; count < 25; count++) {
      const folder = below(3) === 0 ? `${pick(WORDS)}s/` : "";
      plant(
        `${pick(ROOTS)}/${folder}${below(6) === 0 ? "." : ""}${pick(WORDS)}${pick(ENDINGS)}`,
        secret,
      );
    }
    const statements = Array.from({ length: 12 }, () => pick(TALK)(pick(WORDS)));
    for (const name of ["one", "two", "three"]) {
      const [code, path] = pick(LOADS)(name);
      statements.push(code);
      plant(path, loaded);
      for (const beside of [".secret.svg", "copy.local"])
        plant(path.replace(/[^/]*$/, beside), secret);
    }
    const Files = `class Files { static void read(String name) { Files.class.getResourceAsStream("/" + name); } }`;
    const Idle = `class Idle { Idle() { getClass().getResourceAsStream("/" + "${pick(WORDS)}.json"); } }`;
    names.push(`addon${seed}`);
    sandbox.folder(`addon${seed}`, {
      ...files,
      ...classes({ Demo: view(statements.join("\n")), Files, Idle }),
    });
  }
  expect(cli("export", ...names, "-o", "page.html").status).toBe(0);
  expect(marksIn(sandbox.path("page.html"), [...secret, ...loaded])).toEqual(loaded);
});
