import { expect, test } from "vitest";
import { requireDemo } from "../../catalog/find-demo";
import { fileName } from "../../files/paths";
import { classes, repositoryOf } from "../../testing/repository";
import { isSurelyMissing } from "../protocol/resource-marks";
import { gatherPreview } from "./gather";
import { PROGRAM_LIMITS } from "./limits";

const SERVED = "src/test/resources/META-INF/resources";
const PICTURE = new Uint8Array([137, 80, 78, 71, 255]);
const PICTURE_URL = `data:image/png;base64,${Buffer.from(PICTURE).toString("base64")}`;

async function gather(demo: string, files: Record<string, string | Uint8Array> = {}, help = false) {
  const repository = await repositoryOf({ ...classes({ Demo: demo }), ...files });
  const preview = await gatherPreview(repository, {
    ...requireDemo(repository.catalog, "a.Demo"),
    help,
  });
  return { ...preview, names: Object.keys(preview.program.java).map(fileName).toSorted() };
}

const view = (statements: string) =>
  `@Route("demo") class Demo extends Div { Demo() { ${statements} } }`;

test("a program has the classes that its demo can reach, by any kind of import", async () => {
  const { names } = await gather(
    `import b.Named; import c.*; import static d.Statics.*;
     ${view(`new Near(); new Named(); new Starred(); e.Qualified.go(); /* Unused */ log("Unused");`)}`,
    {
      ...classes({
        Near: "class Near { Far far; }",
        Far: "class Far {}",
        Unused: "class Unused {}",
      }),
      "src/main/java/b/Named.java": "package b; class Named {}",
      "src/main/java/c/Starred.java": "package c; class Starred {}",
      "src/main/java/c/Idle.java": "package c; class Idle {}",
      "src/main/java/d/Statics.java": "package d; class Statics {}",
      "src/main/java/e/Qualified.java": "package e; class Qualified {}",
    },
  );
  expect(names.join(" ").replaceAll(".java", "")).toBe(
    "Demo Far Named Near Qualified Starred Statics",
  );
});

test("the view at an IFrame's address is reached, and so is its layout", async () => {
  const { names } = await gather(view(`add(new IFrame("/inner?x=1"));`), {
    ...classes({
      Inner: `@Route(value = "inner", layout = Around.class) class Inner extends Div {}`,
      Around: `class Around extends Div implements RouterLayout {}`,
      Other: `@Route("other") class Other extends Div {}`,
    }),
  });
  expect(names).toEqual(["Around.java", "Demo.java", "Inner.java"]);
});

test("help starts from its renderer", async () => {
  const { program, names } = await gather(
    `@Route("demo") @DemoHelper(renderer = Help.class) class Demo extends Div {}`,
    classes({ Help: `class Help implements DemoHelperRenderer {}` }),
    true,
  );
  expect(program).toMatchObject({ help: true, view: { className: "a.Help" } });
  expect(names).toContain("Help.java");
});

test("style sheets come with their imports and pictures, the add-on's first", async () => {
  const { assets } = await gather(
    `@StyleSheet("context://css/demo.css") @CssImport("./missing.css") ${view("add(new Fancy());")}`,
    {
      "src/main/java/a/Fancy.java": `package a;
        @CssImport(value = "./fancy.css", themeFor = "x-fancy") class Fancy extends Button {}`,
      "frontend/fancy.css": ":host{color:red}",
      [`${SERVED}/css/demo.css`]: `@import url("more.css");a{background:url(../dot.png),url(https://example.org/x.png)}`,
      [`${SERVED}/css/more.css`]: `@import "demo.css";b{}`,
      [`${SERVED}/dot.png`]: PICTURE,
    },
  );
  expect(assets.stylesheets.map(({ parts: _, ...sheet }) => sheet)).toEqual([
    { css: ":host{color:red}\n", themeFor: "x-fancy" },
    {
      css: `\nb{}\na{background:url("${PICTURE_URL}"),url(https://example.org/x.png)}\n`,
      when: ["a.Demo"],
    },
  ]);
});

test("a picture that is past its size is left for the frame to load", async () => {
  const { assets } = await gather(`@StyleSheet("css/demo.css") ${view("")}`, {
    [`${SERVED}/css/demo.css`]: "a{background:url(huge.png)}",
    [`${SERVED}/css/huge.png`]: new Uint8Array(PROGRAM_LIMITS.assetBytes + 1),
  });
  expect(assets.stylesheets[0].css).toBe(`a{background:url("/css/huge.png")}\n`);
});

test("only the class path's texts that the code names come along", async () => {
  const { program } = await gather(view(`getClass().getResourceAsStream("/data/rows.csv");`), {
    "src/test/resources/data/rows.csv": "a,b",
    "src/test/resources/application.properties": "password=1",
  });
  expect(program.resources).toEqual({ "data/rows.csv": "a,b" });
});

test.each([
  ["14.11.0", "24"],
  ["25.0.1", "25"],
])("an add-on on Vaadin %s runs by the rules of %s", async (declared, major) => {
  const { program } = await gather(view(""), {
    "pom.xml": `<project><properties><vaadin.version>${declared}</vaadin.version></properties></project>`,
  });
  expect(program.vaadinVersion.split(".")[0]).toBe(major);
});

test("a program holds a picture's bytes only if the demo reads them, and tells what is absent", async () => {
  const files = { "src/test/resources/kite.png": PICTURE, "src/test/resources/unread.txt": "a" };
  const open = 'getClass().getResourceAsStream("/kite.png")';
  const { program } = await gather(view(`${open}.readAllBytes();`), files);
  expect(program.bytes).toEqual({ "kite.png": Buffer.from(PICTURE).toString("base64") });
  expect((await gather(view(`${open};`), files)).program.bytes).toEqual({});
  expect(JSON.stringify(program)).not.toContain("unread");
  expect(isSurelyMissing(program.resourceMarks, "unread.txt")).toBe(false);
  expect(isSurelyMissing(program.resourceMarks, "absent.txt")).toBe(true);
});

test("a program's service files name only the providers that it has", async () => {
  const { program } = await gather(view("java.util.ServiceLoader.load(Sail.class);"), {
    ...classes({ Sail: "interface Sail {}", Jib: "class Jib implements Sail {}" }),
    "src/main/resources/META-INF/services/a.Sail":
      "\ufeff# Ours\r\na.Jib # the first\r\nfar.Secret",
    "src/main/resources/META-INF/services/far.Other": "far.Secret",
  });
  expect(program.resources).toEqual({ "META-INF/services/a.Sail": "a.Jib\n?\n" });
});
