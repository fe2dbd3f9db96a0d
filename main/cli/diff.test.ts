import { expect } from "vitest";
import { writeFiles } from "../git/testing/test-repository";
import { ADDON, BASIC, test } from "./testing/cli-test";

const ADDON_BASIC = String(ADDON[BASIC as keyof typeof ADDON]);

test("diff compares a working tree or a ref, in three formats, and exits 0", ({ sandbox, cli }) => {
  const repository = sandbox.repository("addon");
  const first = repository.commit(ADDON);
  repository.git("remote", "add", "origin", "https://github.com/acme/addon");
  expect(cli("diff", "addon", "--base", "HEAD")).toEqual({
    status: 0,
    stdout: "1 the same.\n",
    stderr: "",
  });

  writeFiles(repository.root, {
    [BASIC]: ADDON_BASIC.replace("First steps", "Steps | *all*"),
  });
  const json = cli("diff", "addon", "--base", "HEAD", "--json");
  expect(json.status).toBe(0);
  expect(JSON.parse(json.stdout)).toEqual({
    base: first,
    demos: [{ className: "a.Basic", label: "Steps | *all*", status: "changed", files: [BASIC] }],
    otherFiles: [],
  });
  const second = repository.commit();
  expect(
    cli("diff", "addon", "--base", "HEAD~1", "--ref", "main", "--format", "markdown").stdout,
  ).toContain(
    `| Steps \\| \\*all\\* | changed | Label: First steps → Steps \\| \\*all\\*, [Basic.java](https://github.com/acme/addon/blob/${second}/${BASIC}) |`,
  );
});

test("a pull request's merge commit, two commits deep, shows only that request's change", ({
  sandbox,
  cli,
}) => {
  const remote = sandbox.remote("acme/addon");
  remote.commit(ADDON);
  remote.branch("feature", { "src/test/new.css": "b {}" });
  remote.commit({ [BASIC]: ADDON_BASIC.replace("First steps", "Meanwhile") });
  remote.git("merge", "--quiet", "--no-ff", "--message=Merge", "feature");
  remote.git("clone", "--quiet", "--depth=2", "https://github.com/acme/addon", sandbox.path("ci"));
  expect(cli("diff", "ci", "--base", "HEAD~1", "--var", "vaadin=24")).toEqual({
    status: 0,
    stdout: "changed  Meanwhile  (a.Basic)\n           src/test/new.css\n1 changed.\n",
    stderr: "",
  });
});

test("wrong usage exits 2, and a base that is not there exits 1", ({ sandbox, cli }) => {
  sandbox.repository("addon").commit(ADDON);
  expect(cli("diff", "addon")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--base"),
  });
  expect(cli("diff", "addon", "--base", "HEAD", "--format", "xml").status).toBe(2);
  expect(cli("export", "addon", "other", "--base", "HEAD", "-o", "a.html").status).toBe(2);
  expect(cli("diff", "addon", "--base", "v9")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining('"v9"'),
  });
});
