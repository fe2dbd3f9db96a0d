import { writeFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { ADDON, BASIC, IMPORTS, test } from "./testing/cli-test";

const START = `${IMPORTS}\npublic class Basic extends Div {\n  public Basic() {\n    Button button = new Button();\n`;

test("the Vaadin version is that of the file's module", ({ sandbox, cli }) => {
  sandbox.folder("addon", ADDON);
  expect(cli("show", `addon/${BASIC}`)).toEqual({
    status: 0,
    stdout: `${START}    add(button);\n  }\n}\n`,
    stderr: "",
  });
});

test("--json gives the line map and the fragments, and --var wins over the pom", ({
  sandbox,
  cli,
}) => {
  sandbox.folder("addon", ADDON);
  expect(JSON.parse(cli("show", `addon/${BASIC}`, "--json", "--var", "vaadin=25").stdout)).toEqual({
    text: `${START}  }\n}`,
    sourceLines: [2, 6, 7, 9, 15, 16],
    fragments: [{ id: "button", from: 4, to: 4 }],
    problems: [],
  });
});

test("--language wins over the extension, and a problem is no failure", ({ sandbox, cli }) => {
  sandbox.folder(".", { "a.txt": "package a;\n// #endif\n" });
  expect(cli("show", "a.txt", "--language", "java")).toEqual({
    status: 0,
    stdout: "// #endif\n",
    stderr: expect.stringMatching(/^a.txt:2: error: .* \[directive-stray]\n$/),
  });
});

test.for([
  ["a binary file", "\0\0\0", "is a binary file"],
  ["a large file", "x\n".repeat(3_000_000), "limit of 5 MB"],
  ["a long line", "x".repeat(200_000), "limit of 100,000 characters"],
  ["millions of lines", "\n".repeat(5_000_000), "limit of 500,000 lines"],
] as const)("%s is refused with its cause", ([, content, words], { sandbox, cli }) => {
  sandbox.folder(".", { "A.java": content });
  expect(cli("show", "A.java")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("--encoding reaches show and list, and an unknown one is wrong usage", ({ sandbox, cli }) => {
  const file = "app/src/main/java/A.java";
  sandbox.folder("app", { "src/main/java/A.java": "" });
  const text = '@Route("a") @PageTitle("Мир") class A { String s = "Мир"; }';
  writeFileSync(`${sandbox.root}/${file}`, iconv.encode(text, "cp1251"));
  expect(cli("show", file).stderr).toContain("is not UTF-8, and the build declares no encoding");
  expect(cli("show", file, "--encoding", "cp1251")).toMatchObject({
    stdout: expect.stringContaining("Мир"),
    stderr: "",
  });
  expect(cli("list", "app", "--encoding", "cp1251").stdout).toContain("Мир  /a");
  expect(cli("list", "app", "--encoding", "cp9").status).toBe(2);
});
