import { describe, expect, test } from "vitest";
import { classes } from "../../testing/repository";
import {
  addOn,
  content,
  DEMO_PATH,
  nodeOf,
  previewOf,
  previewOfClass,
  skippedLines,
} from "../testing/preview-of";

describe("what is followed", () => {
  test("super(…), field initialisers, this(…) and onAttach run in Java's order", async () => {
    const preview = await previewOfClass(
      `@Route("demo") class Demo extends Base {
        Span field = note("field");
        { note("block"); }
        Demo() { this("one"); note("last"); }
        Demo(String word) { super(word); note("own"); }
        @Override String name() { return "demo"; }
        @Override protected void onAttach(AttachEvent event) { super.onAttach(event); note("attached"); }
      }`,
      classes({
        Base: `abstract class Base extends Div {
          Base(String word) { note(word + " " + name()); }
          abstract String name();
          Span note(String text) { Span span = new Span(text); add(span); return span; }
        }`,
      }),
    );
    expect(preview.root.children.map(({ text }) => text)).toEqual([
      "one demo",
      "field",
      "block",
      "own",
      "last",
      "attached",
    ]);
    expect(preview.skipped).toEqual([]);
  });

  test("a composite is its content, from initContent or its type argument", async () => {
    const preview = await previewOf(
      `add(new Made(), new Plain());`,
      `static class Made extends Composite<Component> { protected Component initContent() { return new Button("b"); } }
       static class Plain extends Composite<HorizontalLayout> { Plain() { getContent().add(new Span("s")); } }`,
    );
    expect(content(preview)).toBe(`Made"b" Plain(Span"s")`);
    expect(preview.root.children.map(({ tag }) => tag)).toEqual([
      "vaadin-button",
      "vaadin-horizontal-layout",
    ]);
  });

  test("loops, with break, continue and labels", async () => {
    const preview = await previewOf(`
      outer: for (String row : List.of("a", "b", "c")) {
        for (int i = 0; ; i++) {
          if (i == 2) continue outer;
          if (row.equals("c")) break outer;
          add(row + i);
        }
      }
      int n = 0;
      do { add("d" + n++); } while (n < 1);
      Map.of("k", 1).forEach((key, value) -> add(key + value));`);
    expect(content(preview)).toBe(`"a0" "a1" "b0" "b1" "d0" "k1"`);
  });

  test("fluent chains, inner and anonymous classes, and Lombok's members", async () => {
    const preview = await previewOf(
      `add(new Tag2().with("x", "y").with("z"), new Inner(), new Div() {{ add(prefix); }});
       add(Person.builder().name("Ada").build().getName());`,
      `String prefix = "p"; class Inner extends Span { Inner() { super(prefix + "!"); } }`,
      {
        ...addOn(
          "Tag2",
          `class Tag2 extends Span { Tag2 with(String... words) { for (var w : words) add(w); return this; } }`,
        ),
        ...addOn("Person", `@Data @Builder class Person { private String name; }`),
      },
    );
    expect(content(preview)).toBe(`Tag2("x" "y" "z") Inner"p!" Div("p") "Ada"`);
  });

  test("a view's injected parameters are unknown, and the rest of it shows", async () => {
    const preview = await previewOfClass(
      `@Route("demo") class Demo extends Div { Demo(Service service) { add(new H1("Hi"), new Span(service.name())); } }`,
    );
    expect(content(preview)).toBe(`H1"Hi" Span(?)`);
  });
});

describe("what is not known", () => {
  test("a property is left out, and its statement is named", async () => {
    const preview = await previewOf(
      `TextField field = new TextField("Name");\nfield.setWidth(Config.width());\nfield.frobnicate();\nadd(field);`,
    );
    expect(nodeOf(preview, "TextField").style).toBeUndefined();
    expect(preview.skipped).toEqual([
      {
        lines: { path: DEMO_PATH, ranges: [{ from: 4, to: 4 }] },
        code: "field.setWidth(Config.width());",
        reason: "Its width is not known.",
      },
      expect.objectContaining({ reason: "The preview does not know what frobnicate() does." }),
    ]);
  });

  test("neither branch of an unknown condition runs, and what they assign is forgotten", async () => {
    const preview = await previewOf(
      `String word = "a"; List<String> words = new ArrayList<>();
       if (Math.random() > 0.5) { word = "b"; words.add("c"); add(new Hr()); } else add(new H1());
       add(new Span(word));
       for (String each : words) add(each);`,
    );
    expect(content(preview)).toBe("Span(?)");
    expect(skippedLines(preview)).toEqual([4, 5, 6]);
  });

  test("a component stays hidden when it is not known whether it is shown again", async () => {
    const preview = await previewOf(
      `Span s = new Span("s"); s.setVisible(false); s.setVisible(Env.on()); add(s);`,
    );
    expect(content(preview)).toBe("");
    expect(preview.skipped).toHaveLength(1);
  });

  test("a system property is taken to be given, and the preview says so", async () => {
    const preview = await previewOf(
      `if (System.getProperty("key") == null) add("none"); else add("map");`,
    );
    expect(content(preview)).toBe(`"map"`);
    expect(preview.assumed).toMatchObject([{ reason: "The setting key is taken to be given." }]);
  });

  test("a syntax error costs only its own statement", async () => {
    const preview = await previewOf(`add(new Span("a"));\nint = = 3;\nadd(new Span("b"));`);
    expect(content(preview)).toBe(`Span"a" Span"b"`);
  });
});
