import * as fs from "node:fs";
import * as path from "node:path";
import type { RepositoryFiles } from "../../shared/catalog/repository-files";
import { UserError } from "../../shared/errors/user-error";
import { programIn, programOnPath } from "../tools/programs";

const ENDING = process.platform === "win32" ? ".cmd" : "";

/** The nearest Maven wrapper as seen from a module's folder, else the Maven on the PATH. */
export function mavenCommand(files: RepositoryFiles, module: string): string {
  const folders = module.split("/").filter(Boolean);
  for (let up = 0; up <= folders.length; up++) {
    const at = (name: string): string => [...folders.slice(0, folders.length - up), name].join("/");
    if (files.has(at(`mvnw${ENDING}`)) && files.has(at(".mvn/wrapper/maven-wrapper.properties"))) {
      return `${"../".repeat(up) || "./"}mvnw${ENDING}`;
    }
  }
  return `mvn${ENDING}`;
}

function isMaven(program: string): boolean {
  return /(^|[\\/])mvn[wd]?(\.cmd|\.exe)?$/i.test(program);
}

/** The words that start a command's program: a path counts from `folder`, a name from the PATH. */
export function resolveProgram(
  program: string,
  folder: string,
  env: NodeJS.ProcessEnv,
): [string, ...string[]] {
  const isPath = /[\\/]/.test(program);
  const found = isPath ? programIn(folder, program) : programOnPath(program, env);
  if (found) return [found];
  // A wrapper that was committed on Windows has no executable bit.
  const script = path.resolve(folder, program);
  if (isPath && isMaven(program) && fs.existsSync(script)) return ["/bin/sh", script];
  throw new UserError(
    "no-program",
    isMaven(program) && !isPath
      ? "Maven is not on the PATH, and the repository has no Maven wrapper. Install Maven, or put its full path in the command."
      : `${program} was not found, or cannot be run. Correct the command.`,
  );
}
