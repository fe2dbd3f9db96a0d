import { expect } from "vitest";
import { writeFiles } from "../git/testing/test-repository";
import { ADDON, BASIC, test } from "./testing/cli-test";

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
    [BASIC]: String(ADDON[BASIC as keyof typeof ADDON]).replace("First steps", "Steps | *all*"),
  });
  const json = cli("diff", "addon", "--base", "HEAD", "--json");
  expect(json.status).toBe(0);
  expect(JSON.parse(json.stdout)).toEqual({
    base: first,
    demos: [{ className: "a.Basic", label: "Steps | *all*", status: "changed", files: [BASIC] }],
  });
  const second = repository.commit();
  expect(
    cli("diff", "addon", "--base", "HEAD~1", "--ref", "main", "--format", "markdown").stdout,
  ).toContain(
    `| Steps \\| \\*all\\* | changed | Label: First steps → Steps \\| \\*all\\*, [Basic.java](https://github.com/acme/addon/blob/${second}/${BASIC}) |`,
  );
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
