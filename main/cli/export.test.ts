import { expect } from "vitest";
import { ADDON, test } from "./testing/cli-test";

test("export writes one page for all its repositories, and prints its path", ({ sandbox, cli }) => {
  for (const name of ["one", "two"]) sandbox.folder(name, ADDON);
  expect(cli("export", "one", "two", "-o", "site/index.html")).toEqual({
    status: 0,
    stdout: `${sandbox.path("site", "index.html")}\n`,
    stderr: "Exporting one…\nExporting two…\n",
  });
  expect(sandbox.files("site")).toEqual(["index.html"]);
  expect(/<title>(.*?)</.exec(sandbox.read("site/index.html"))?.[1]).toMatch(/^one, two/);
});

test("a repository that is not there leaves the earlier page as it was", ({ sandbox, cli }) => {
  sandbox.folder("one", { ...ADDON, "demos.html": "earlier" });
  expect(cli("export", "one", "./absent", "-o", "one/demos.html").status).toBe(1);
  expect(sandbox.read("one/demos.html")).toBe("earlier");
});
