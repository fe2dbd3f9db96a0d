import * as path from "node:path";
import { expect, test } from "vitest";
import { temporaryHome } from "../storage/testing/temporary-home";
import { programOnPath } from "./programs";
import { machineIn, writeProgram } from "./testing/machine";
import { widenPath } from "./usual-path";

test.for([
  ["darwin", "opt/homebrew/bin/git"],
  ["linux", "me/.sdkman/candidates/maven/current/bin/mvn"],
  ["linux", "me/.nvm/versions/node/v24.1.0/bin/node"],
  ["win32", "programs/Git/cmd/git"],
] as const)("on %s, %s is found, after what the PATH has", ([platform, place]) => {
  const { home: root } = temporaryHome();
  const env = { PATH: path.join(root, "own"), ProgramFiles: path.join(root, "programs") };
  const usual = writeProgram(path.join(root, place));
  const name = path.basename(place);
  expect(programOnPath(name, env)).toBeUndefined();
  widenPath(machineIn(root, { platform, env }));
  expect(programOnPath(name, env)).toBe(usual);
  const own = writeProgram(path.join(root, "own", name));
  expect(programOnPath(name, env)).toBe(own);
});
