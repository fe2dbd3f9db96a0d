import { expect, test } from "vitest";
import { classes } from "../testing/repository";
import { addOn, previewOf, previewOfClass, sketch } from "./testing/preview-of";

const SERVED = "src/test/resources/META-INF/resources";
const PICTURE = new Uint8Array([137, 80, 78, 71, 255]);
const PICTURE_URL = `data:image/png;base64,${Buffer.from(PICTURE).toString("base64")}`;

test("style sheets come with their imports and pictures, the add-on's first", async () => {
  const { stylesheets } = await previewOfClass(
    `@Route("demo") @StyleSheet("context://css/demo.css") @CssImport("./missing.css")
     class Demo extends Div { Demo() { add(new Fancy()); } }`,
    {
      ...addOn(
        "Fancy",
        `@Tag("x-fancy") @CssImport(value = "./fancy.css", themeFor = "x-fancy") class Fancy extends Button {}`,
      ),
      "frontend/fancy.css": ":host{color:red}",
      [`${SERVED}/css/demo.css`]: `@import url("more.css");a{background:url(../dot.png),url(https://example.org/x.png)}`,
      [`${SERVED}/css/more.css`]: `@import "demo.css";b{}`,
      [`${SERVED}/dot.png`]: PICTURE,
    },
  );
  expect(stylesheets).toEqual([
    { css: ":host{color:red}\n", themeFor: "vaadin-button" },
    { css: `b{}\na{background:url("${PICTURE_URL}"),none}\n` },
  ]);
});

test("pictures come from the repository only, and not past their size", async () => {
  const { images } = await previewOf(
    `for (String name : List.of("dot.png", "huge.png", "../../../../../pom.xml", "https://example.org/x.png")) add(new Image(name, ""));
     add(new Html("<p><img src='/dot.png'></p>"));`,
    "",
    {
      [`${SERVED}/dot.png`]: PICTURE,
      [`${SERVED}/huge.png`]: new Uint8Array(500_000),
      "pom.xml": "<project/>",
    },
  );
  expect(images).toEqual({ "dot.png": PICTURE_URL, "/dot.png": PICTURE_URL });
});

test("help is what the renderer's helperContent() returns", async () => {
  const { root } = await previewOfClass(
    `@Route("demo") @DemoHelper(renderer = Help.class) class Demo extends Div {}`,
    classes({
      Help: `class Help implements DemoHelperRenderer { public Component helperContent() { return new Div(new H3("How")); } }`,
    }),
    true,
  );
  expect(sketch(root)).toBe(`Div(H3"How")`);
});

test("a tabbed demo whose class is not there says so", async () => {
  const { root, skipped } = await previewOfClass(
    "",
    classes({ Tabs: `class Tabs extends TabbedDemo { Tabs() { addDemo(Demo.class); } }` }),
  );
  expect(root.tag).toBe("#unknown");
  expect(skipped).toMatchObject([{ lines: { path: "src/test/java/a/Tabs.java" } }]);
});
