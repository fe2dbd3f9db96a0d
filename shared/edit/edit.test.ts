import { deflateSync } from "node:zlib";
import * as v from "valibot";
import { expect, test } from "vitest";
import { allDemos } from "../catalog/find-demo";
import { calls } from "../contract/contract";
import { gatherPreview } from "../preview/program/gather";
import { classes, repositoryOf, testParser } from "../testing/repository";
import { publicClassFiles } from "./add-on";
import { BrowserDrafts } from "./browser-drafts";
import type { Draft } from "./draft";
import { isEditable } from "../schemas/draft";
import { draftedRepository } from "./drafted-repository";
import { editedPreview } from "./edited-preview";
import { outOfReach } from "./edited-sheets";
import { exportedAddOn } from "./exported-add-on";
import { mistakesIn } from "./mistakes";
import { hunksOf, linkedDraft, packEdit, unpackEdit } from "./patch";
import version1 from "./testing/version-1.json";

const DEMO = "src/test/java/a/Demo.java";
const SERVED = "src/main/resources/META-INF/resources";
const main = (name: string, text: string) => ({
  [`src/main/java/kit/${name}.java`]: `package kit;\nimport com.vaadin.flow.component.html.Div;\n${text}`,
});
const FILES: Record<string, string> = {
  ...classes({
    Demo: `import kit.*;\n@StyleSheet("look.css") @Route("demo") public class Demo extends Div {\nDemo() { add(new Chip<>("a")); }\nvoid old(Plain plain) { plain.gone(); }\n}`,
    Unused: "public class Unused {}",
    Plain: "class Plain {}",
  }),
  ...main("Chip", "public class Chip<T> extends Div { public Chip(String label, T... all) {} }"),
  ...main("Tag", '@StyleSheet("tag.css") public class Tag extends Div { Inner inner; }'),
  ...main("Inner", "class Inner {}"),
  ...main("Internal", "class Internal {}"),
  [`${SERVED}/look.css`]: '@import "base.css";\n/* url(x) */ a { background: url(dot.svg) }\n',
  [`${SERVED}/base.css`]: "b { top: 0 }\n",
  [`${SERVED}/tag.css`]: "i { top: 0 }\n",
  "frontend/more.css": "u { top: 0 }\n",
  [`${SERVED}/dot.svg`]: "<svg/>",
};
const draft = (path: string, from: string, to: string): Draft => ({
  path,
  base: FILES[path],
  text: FILES[path].replace(from, to),
});

const TEXTS = new Map(Object.entries(FILES));

async function bothWays(drafts: Draft[]) {
  const repository = await repositoryOf(FILES);
  const subject = { ...allDemos(repository.catalog)[0], help: false };
  const { files } = await exportedAddOn(repository, "");
  const saved = await gatherPreview(repository, subject);
  const held = { loaded: saved.assets.stylesheets, texts: TEXTS };
  const inExport = editedPreview(saved, drafts, files, held);
  const drafted = draftedRepository(repository, drafts, await testParser());
  return { inExport, inApp: await gatherPreview(drafted, subject), held };
}

test("an export's preview of drafts is the one that the app gathers", async () => {
  const { inExport, inApp } = await bothWays([
    draft(DEMO, "add(", "add(new Tag(), "),
    draft(`${SERVED}/look.css`, " }", "; top: 1px }"),
    draft(`${SERVED}/base.css`, "0", "22px"),
  ]);
  const sheets = ({ assets }: typeof inApp) =>
    assets.stylesheets.map(({ css, when }) => [css.replaceAll("\n", ""), when]);
  expect(inExport.program).toEqual(inApp.program);
  expect(sheets(inExport)).toEqual(sheets(inApp));
  expect(sheets(inApp).join()).toMatch(/i \{.*22px.*data:image.*1px/);
});

test.each([
  ['@StyleSheet("look.css")', "", [], []],
  ['@StyleSheet("look.css")', '// @StyleSheet("look.css")\n@CssImport("./more.css")', ["u"], []],
  ['@StyleSheet("look.css")', '@CssImport(value = "./more.css", themeFor = "x-y")', ["u x-y"], []],
  ["look.css", "context://tag.css", ["i"], []],
  ["look.css", "absent.css", [], ["absent.css"]],
  ['@StyleSheet("look.css")', '@JsModule("./more.js")', [], ["./more.js"]],
])("in an export, %s made %s loads what it does in the app", async (from, to, loaded, lacking) => {
  const drafts = [draft(DEMO, from, to)];
  const { inExport, inApp, held } = await bothWays(drafts);
  for (const { assets } of [inExport, inApp])
    expect(
      assets.stylesheets
        .filter(({ parts }) => parts)
        .map(({ css, themeFor = "" }) => `${css[0]} ${themeFor}`.trim()),
    ).toEqual(loaded);
  expect(outOfReach(drafts, held).map(({ message }) => message.split(" ")[4])).toEqual(lacking);
});

test("a page takes an add-on's public classes and what they use, and none of an application's", async () => {
  const { files, starter } = await exportedAddOn(await repositoryOf(FILES), "");
  expect(files.map(({ path }) => path.replace(/.*\/|\.java/g, ""))).toEqual([
    "Chip",
    "Tag",
    "Inner",
  ]);
  expect(starter).toEqual({
    className: "kit.Chip",
    type: "Chip<String>",
    creation: 'new Chip<>("Chip")',
  });
  const reader = main("Menu", "/** Lists each @Route. */ public class Menu { Route route; }");
  expect(await publicClassFiles(await repositoryOf({ ...FILES, ...reader }), "")).toHaveLength(3);
  for (const mark of ['@Route("home")', "@SpringBootApplication"]) {
    const application = { ...FILES, ...main("Home", `${mark} public class Home extends Div {}`) };
    expect(await publicClassFiles(await repositoryOf(application), "")).toEqual([]);
  }
});

test.each([
  ['"a")); }', '"a")) }', ")", 'Syntax error in Demo.java: ";" is missing'],
  ["Demo() {", "Demo() { new Plain().nothing();", "nothing", "Plain has no method nothing"],
])("only what an edit brings is a mistake: %s to %s", async (from, to, marked, message) => {
  const [drafts, parser] = [[draft(DEMO, from, to)], await testParser()];
  const { java } = draftedRepository(await repositoryOf(FILES), drafts, parser);
  const found = mistakesIn({ java }, drafts, parser);
  expect(found).toMatchObject([{ isCertain: true, message: expect.stringContaining(message) }]);
  expect(drafts[0].text.slice(found[0].from, found[0].to)).toBe(marked);
});

test("no draft reaches an export, a comparison or the checker, and none is of a build file", () => {
  const key = { id: "kit", ref: null, drafts: [draft(DEMO, "a", "b")] };
  const input = { repository: key, repositories: [key], variables: {} };
  for (const name of ["library.export", "repository.problems"] as const)
    expect(JSON.stringify(v.parse(calls[name].input, input))).not.toContain("drafts");
  expect(
    ["pom.xml", "package.json", ".git/x.txt", "../A.java", "/A.java"].filter(isEditable),
  ).toEqual([]);
});

test("a browser's drafts and a link of version 1 open whole", () => {
  const expected = { path: "a/look.css", base: "a {}\n", text: "a { top: 0 }\n" };
  const storage = { entries: () => Object.entries(version1.storage), set: () => {} };
  const read = (id: string) =>
    new BrowserDrafts(storage, "https://example.org/demos.html", id).read();
  expect([read("kit"), read("other")]).toEqual([[{ ...expected, ref: null, linked: false }], []]);
  const [file] = unpackEdit(version1.link);
  expect(linkedDraft(file, expected.base)).toEqual(expected);
  expect(linkedDraft(file, "b {}\n")).toBeNull();
});

test("a link that is cut short, or that edits what no draft may, is refused", () => {
  expect(() => unpackEdit(version1.link.slice(0, -8))).toThrow("cut short");
  expect(() => unpackEdit("2.abc")).toThrow("newer release");
  const packed = packEdit([{ path: "../A.java", base: null, text: "a" }]);
  expect(() => unpackEdit(packed)).toThrow("cannot be read");
});

test("an edit of more lines than a reader could check goes into no link, and comes out of none", () => {
  const long = { path: "A.java", base: null, text: "a\n".repeat(6000) };
  expect(() => packEdit([long])).toThrow("too long for a link");
  const json = JSON.stringify([{ path: long.path, isNew: true, hunks: hunksOf(long) }]);
  expect(() => unpackEdit(`1.${deflateSync(json).toString("base64url")}`)).toThrow(
    "cannot be read",
  );
});
