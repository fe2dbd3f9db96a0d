import * as fs from "node:fs";
import { expect } from "vitest";
import { brief, tabbed } from "../../shared/testing/catalog";
import { classes } from "../../shared/testing/repository";
import type { Sandbox } from "../git/testing/sandbox";
import { test } from "./testing/cli-test";

const TITLE = "<img src=x onerror=alert(1)>\u001b]0;title\u0007\u009b2J\u202e";
const IMPORTS = `import com.flowingcode.vaadin.addons.demo.DemoSource; \
import com.vaadin.flow.router.PageTitle; import com.vaadin.flow.component.dependency.CssImport;`;
const FILE = "src/test/<b>\u001b[31m\nforged.css";

function hostileRepository(sandbox: Sandbox) {
  sandbox.folder("outside", {
    "Secret.java": 'package a; @Route("SECRET") class Secret {}',
    "pom.xml": "<project><SECRET></project>",
    "secret.css": "// #if SECRET",
  });
  const root = sandbox.folder("hostile", {
    ...classes({
      View: tabbed(
        "addDemo(Markup.class); addDemo(Escape.class); addDemo(Self.class); addDemo(Deep.class);",
      ),
      Markup: `${IMPORTS} @PageTitle(${JSON.stringify(TITLE)})
        @DemoSource(value = ${JSON.stringify(`/${FILE}`)}, caption = "</script><!--") class Markup {}`,
      Escape: `${IMPORTS} @DemoSource("/src/test/../../../outside/secret.css")
        @DemoSource("/src/test/link.css")
        @DemoSource("/src/test/folder/secret.css")
        @DemoSource("/src/test/loop")
        @CssImport("./../../outside/secret.css") class Escape {}`,
      Self: `${IMPORTS} @DemoSource class Self extends Self { Self() { add(new Self()); } }`,
      Deep: `${IMPORTS} @DemoSource class Deep { int a = ${"a<(\n".repeat(20_000)} }`,
    }),
    [FILE]: "// #endif",
    "pom.xml": "<project><parent><relativePath>../outside</relativePath></parent></project>",
  });
  const link = (target: string, path: string) => fs.symlinkSync(target, `${root}/src/test/${path}`);
  link(sandbox.path("outside", "secret.css"), "link.css");
  link(sandbox.path("outside", "Secret.java"), "java/a/Secret.java");
  link(sandbox.path("outside"), "folder");
  link("loop", "loop");
  link("..", "java/a/again");
  return root;
}

test("names stay text, and every demo is listed", ({ sandbox, cli }) => {
  const { groups } = JSON.parse(
    cli("list", hostileRepository(sandbox), "--json", "--preview").stdout,
  );
  expect(groups).toMatchObject([
    {
      demos: [
        { title: TITLE, sources: [{ path: FILE, caption: "</script><!--" }] },
        { title: "Escape", related: [{ path: "src/test/java/a/Escape.java" }] },
        { title: "Self" },
        { title: "Deep" },
      ],
    },
  ]);
});

test("each way out is a problem", ({ sandbox, cli }) => {
  const { problems } = JSON.parse(
    cli("check", hostileRepository(sandbox), "--format", "json").stdout,
  );
  expect(brief(problems).slice(1)).toEqual([
    "Deep.java:101 warning too-deep",
    "Escape.java:2 error source-outside",
    "Escape.java:4 error source-missing",
    "Escape.java:6 warning resource-missing",
    "Secret.java:1 warning file-outside",
    "Self.java:2 warning unresolved",
    "Self.java:2 error unknown-member",
    "View.java:2 error missing-import",
    "again:1 warning file-unreadable",
    "link.css:1 error file-outside",
    "loop:1 error file-unreadable",
  ]);
});

test.for(["list", "list --json", "check", "check --format github"])(
  "`%s` prints no control character, no forged line and nothing from outside",
  (line, { sandbox, cli }) => {
    const { stdout, stderr } = cli(...line.split(" "), hostileRepository(sandbox));
    expect(stdout).toContain(String.raw`<b>\u001b[31m`);
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^forged|SECRET/mu);
  },
);
