import { expect } from "vitest";
import { ADDON, BASIC, test } from "./testing/cli-test";

test("--json gives the fields that scripts depend on", ({ sandbox, cli }) => {
  const { status, stdout, stderr } = cli("list", sandbox.folder("año nuevo", ADDON), "--json");
  expect([status, stderr]).toEqual([0, ""]);
  const demo = {
    className: "a.Basic",
    title: "First steps",
    label: "First steps",
    route: "addon/basic",
    aliases: [],
    sources: [{ path: BASIC, caption: "Basic.java", language: "java" }],
    related: [{ path: "src/test/java/a/View.java", kind: "class" }],
  };
  expect(JSON.parse(stdout)).toEqual({
    groups: [{ kind: "tabbed", className: "a.View", title: "View", demos: [demo] }],
    problems: [],
  });
});

test("text goes to stdout and problems to stderr, and --var decides the tabs", ({
  sandbox,
  cli,
}) => {
  const { "src/test/new.css": _, ...files } = ADDON;
  expect(cli("list", sandbox.folder("addon", files), "--var", "vaadin=24")).toEqual({
    status: 0,
    stdout: `View (tabbed)\n  First steps  /addon/basic\n    ${BASIC}\n    src/test/new.css (missing)\n`,
    stderr: expect.stringMatching(
      /^src\/test\/java\/a\/Basic.java:3: error: .* \[source-missing]\n$/,
    ),
  });
});

test("--preview adds the component tree with its triggers, and says how the start went", ({
  sandbox,
  cli,
}) => {
  const { stdout } = cli("list", sandbox.folder("addon", ADDON), "--json", "--preview");
  const [{ preview, run }] = JSON.parse(stdout).groups[0].demos;
  expect(run).toEqual({ status: "whole", notes: [] });
  expect(preview.children).toMatchObject([
    { type: "Button", children: [], triggers: [{ on: "hover", target: "button" }] },
  ]);
});

test("--ref reads that commit, and not the work tree", ({ sandbox, cli }) => {
  const repository = sandbox.repository("addon");
  const first = repository.commit(ADDON);
  repository.commit({ [BASIC]: "package a; class Basic {}" });
  expect(cli("list", "addon", "--ref", first).stdout).toContain("First steps");
  expect(cli("list", "addon").stdout).not.toContain("First steps");
});

test("build output is skipped, and a folder with no demos says what was looked for", ({
  sandbox,
  cli,
}) => {
  for (const skipped of ["target", "node_modules/x"]) sandbox.folder(`empty/${skipped}`, ADDON);
  const { status, stdout, stderr } = cli("list", "empty", "--json");
  expect([status, JSON.parse(stdout)]).toEqual([0, { groups: [], problems: [] }]);
  expect(stderr).toMatch(/No demos found.*TabbedDemo.*@Route/);
});
