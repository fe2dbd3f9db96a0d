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
