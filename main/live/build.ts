import * as fs from "node:fs/promises";
import * as path from "node:path";
import { RepositoryFiles } from "../../shared/catalog/repository-files";
import type { Module } from "../../shared/catalog/types";
import { PORT_PLACEHOLDER, type RunFailure } from "../../shared/live/state";
import { UserError } from "../../shared/errors/user-error";
import type { FileSourceSpec } from "../files/file-source-spec";
import { openFileSource } from "../files/open-source";
import { describeWriteFailure } from "../storage/json-store";
import { splitCommand } from "./command-line";
import { findJdk, type Jdk } from "./jdk";
import { LOOPBACK_POM } from "./loopback-pom";
import { resolveProgram } from "./maven";
import { planRun, type Plan } from "./plan";
import { freePort } from "./ports";
import { pathFolders, pathKey } from "../tools/programs";
import { runServer, type ServerRun } from "./server-run";

export interface Build extends Plan {
  jdk: Jdk;
}

/** Reads the poms and finds the JDK. Nothing of the repository runs. */
export async function planBuild(
  spec: FileSourceSpec,
  module: Module,
  vaadinVersion: string | null,
  javaHome: string,
  env: NodeJS.ProcessEnv,
): Promise<Build> {
  const source = openFileSource(spec);
  try {
    const files = new RepositoryFiles(source, await source.list());
    const plan = await planRun(files, module, vaadinVersion);
    return { ...plan, jdk: await findJdk(javaHome, plan.leastJdk, env) };
  } finally {
    source.close();
  }
}

export function checkCommand(command: string): void {
  splitCommand(command);
  if (command.includes(PORT_PLACEHOLDER)) return;
  throw new UserError(
    "bad-command",
    `The command must pass ${PORT_PLACEHOLDER} to the server, as it stands for a free port. Put it back, or reset the command.`,
  );
}

async function writePom(file: string, text: string): Promise<void> {
  try {
    // What lies there may be a link, which a write would follow.
    await fs.rm(file, { force: true });
    await fs.writeFile(file, text, { flag: "wx" });
  } catch (error) {
    throw new UserError("not-saved", describeWriteFailure(file, error));
  }
}

/** Runs a command that the user has agreed to, and leaves neither a process nor the pom's copy. */
export async function runBuild(
  { jdk, loopbackPom }: Build,
  command: string,
  run: Omit<ServerRun, "command" | "port">,
): Promise<RunFailure | null> {
  const folders = [path.join(jdk.home, "bin"), ...pathFolders(run.env)];
  const env = { ...run.env, JAVA_HOME: jdk.home, [pathKey(run.env)]: folders.join(path.delimiter) };
  const port = await freePort();
  const [program, ...args] = splitCommand(command.replaceAll(PORT_PLACEHOLDER, String(port)));
  const words = [...resolveProgram(program, run.cwd, env), ...args];
  const pom = path.join(run.cwd, LOOPBACK_POM);
  if (loopbackPom) await writePom(pom, loopbackPom);
  try {
    return await runServer({ ...run, command: words, env, port });
  } finally {
    if (loopbackPom) await fs.rm(pom, { force: true }).catch(() => {});
  }
}
