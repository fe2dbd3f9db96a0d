import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

test.for([
  ["A.java", `char a = '"'; // hide-source`],
  ["A.java", 'String a = "\\\\"; /* hide-source */'],
  ["A.java", 'String a = "http://x"; // note // hide-source'],
  ["a.js", "const a = /[\"'/]/; // hide-source"],
  ["a.ts", "const a = `${`'`}`; // hide-source"],
  ["a.css", "a { top: 0 } // hide-source"],
  ["a.scss", "a { b: url(http://x) } // hide-source"],
  ["a.html", "<p>It's</p> <!-- hide-source -->"],
  ["a.xml", "<a/> <!-- hide-source -->"],
  ["a.yaml", "a: 1 // hide-source"],
  ["a.txt", "anything //hide-source"],
] as const)("in %s, the marker counts: %s", ([path, line]) => {
  expect(clean([line, "kept"], path).lines).toEqual(["kept"]);
});

test.for([
  ["A.java", 'String a = "\\" // hide-source ";'],
  ["A.java", 'String a = """\n\\"""\n// hide-source\n""";'],
  ["A.java", "a(); // Hide-Source"],
  ["A.java", "a(); // <!-- hide-source -->"],
  ["a.kt", 'val a = """\n// hide-source\n"""'],
  ["a.js", "const a = `\n// hide-source\n`;"],
  ["a.css", 'a { content: "/* hide-source */" }'],
  ["a.html", '<a href="x // hide-source "></a>'],
  ["a.html", '<script>\nlet a = "<!-- hide-source -->";\n</script>'],
  ["a.json", '{ "a": "// hide-source " }'],
] as const)("in %s, it is text: %s", ([path, text]) => {
  expect(clean([text], path).lines.join("\n")).toBe(text);
});

test("a text block ends after an escaped backslash", () => {
  expect(clean(['a = """', '\\\\""";', "b(); // hide-source"]).lines).toHaveLength(2);
});

test.for([
  ["a.tsx", "const a = <p>Accepts image/* files</p>;"],
  ["a.jsx", "const a = ok ? <>It's <b a='/*' {...c}>{d && <i>/*</i>}</b><br /></> : `/*`;"],
  ["a.js", "render(\n<p>\n// hide-source\nsee http://x/* </p>);"],
  ["a.tsx", "const f = <T,>(a: T) => a < b, g: <U>(u: U) => U = h, i = <p>/*</p>;"],
  ["a.tsx", "const a = <Grid<Row> items={rows}>`/*</Grid>;"],
  ["a.ts", "const a = <string>b; const c = d! / 2, e = '/*';"],
  ["a.js", "if (a) /[/*]/.test(b);"],
  ["a.js", "const a = b +\n  /\\/*/.source, c = typeof /[/*]/;"],
  ["a.js", "const a = b++ / 2, c = '/*', d = e.in / 2, f = '/*';"],
  ["a.js", "const a = `${b /* ` */} ${'`'} /*`;"],
  ["a.js", "const a = 'b\\\n/*';"],
  ["a.css", "a { background: url(img/*.png) }"],
  ["a.css", "a { background: url(//hide-source ) }"],
  ["a.kt", '/* a /* b */ """ */ val c = "${d("/*")}"'],
  ["a.html", '<textarea><!--</textarea><a title = "<!--">'],
  ["a.html", '<script type="text/template"><p>image/*</p></script>'],
  ["a.md", "Start a comment with `<!--`."],
  ["A.java", "a(); // see http://hide-source for more"],
  ["A.java", "/*\n * http://hide-source \n */"],
] as const)("in %s, this neither hides nor invents a marker: %s", ([path, text]) => {
  const { lines, fragments } = clean([text, "// begin-block k", "k", "// end-block"], path);
  expect(lines.join("\n")).toBe(`${text}\nk`);
  expect(fragments).toEqual([{ id: "k", from: lines.length, to: lines.length }]);
});

test("in JSX, a marker goes with its braces", () => {
  const source = ["<p>", "  {/* begin-block k */}", "  <b />", "  {/* end-block */}", "</p>"];
  expect(clean(source, "a.tsx")).toMatchObject({
    lines: ["<p>", "  <b />", "</p>"],
    fragments: [{ id: "k", from: 2, to: 2 }],
  });
});

test.for(["<a>", "<a b={", "`${", "=/["])("endless %s is read to its end", (opener) => {
  expect(clean(Array(20_000).fill(opener), "a.tsx").lines).toHaveLength(20_000);
});
