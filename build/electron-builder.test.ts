import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { config } from "./electron-builder";
import { dist } from "./paths";

test("all that the package unpacks is in the build", () => {
  const named = [config.asarUnpack].flat().map((pattern) => pattern!.replace("/**", ""));
  expect(named.filter((name) => !fs.existsSync(path.join(dist, name)))).toEqual([]);
});

test("the AppImage's desktop entry does not turn the sandbox off", () => {
  expect(config.appImage?.executableArgs).toEqual([]);
});
