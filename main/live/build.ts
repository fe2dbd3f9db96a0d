import * as fs from "node:fs/promises";
import * as path from "node:path";
import { RepositoryFiles } from "../../shared/catalog/repository-files";
import type { Module } from "../../shared/catalog/types";
import { PORT_PLACEHOLDER, type Jdk, type RunFailure } from "../../shared/live/state";
import { UserError } from "../../shared/errors/user-error";
import type { FileSourceSpec } from "../files/file-source-spec";
import { openFileSource } from "../files/open-source";
import { describeWriteFailure } from "../storage/json-store";
import type { Machine } from "../tools/machine";
import { resolveProgram } from "../tools/maven";
import { pathFolders, pathKey } from "../tools/programs";
import { redirectParents, redirectWord } from "./outside";
import { planRun, type Plan } from "./plan/plan";
import { splitCommand } from "./server/command-line";
import { freePort } from "./server/ports";
import { runServer, type ServerRun } from "./server/server-run";

export interface Build {
  plan: Plan;
  command: string;
  jdk: Jdk;
  machine: Machine;
  source: FileSourceSpec;
  /** The work folder, and the module's folder in it. */
  root: string;
  module: string;
}

/** What a plugin needs to build in a work folder, which has no `.git`. */
const WITHOUT_GIT: Readonly<Record<string, string>> = {
  "git-commit-id-plugin": "-Dmaven.gitcommitid.skip=true",
  "git-commit-id-maven-plugin": "-Dmaven.gitcommitid.skip=true",
  "buildnumber-maven-plugin": "-Dmaven.buildNumber.revisionOnScmFailure=unknown",
};
/** From this JDK on, the compiler runs no annotation processor, such as Lombok, unless told to. */
const NO_IMPLICIT_PROCESSORS = 23;

/** Reads the poms. Nothing of the repository runs. */
export async function planBuild(
  spec: FileSourceSpec,
  module: Module,
  vaadinVersion: string | null,
): Promise<Plan> {
  const source = openFileSource(spec);
  try {
    return await planRun(new RepositoryFiles(source, await source.list()), module, vaadinVersion);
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

function environmentOf({ plan, jdk, machine: { env } }: Build): NodeJS.ProcessEnv {
  const options = Object.entries(WITHOUT_GIT)
    .filter(([plugin]) => plan.artifacts.has(plugin))
    .map(([, option]) => option);
  if (jdk.version >= NO_IMPLICIT_PROCESSORS && plan.artifacts.has("lombok")) {
    options.push("-Dmaven.compiler.proc=full");
  }
  return {
    ...env,
    JAVA_HOME: jdk.home,
    [pathKey(env)]: [path.join(jdk.home, "bin"), ...pathFolders(env)].join(path.delimiter),
    ...(options.length > 0 && { MAVEN_OPTS: [...options, env.MAVEN_OPTS ?? ""].join(" ").trim() }),
  };
}

/** Runs a command that the user has agreed to, and leaves no process. */
export async function runBuild(
  build: Build,
  run: Omit<ServerRun, "command" | "port" | "cwd" | "env" | "toolchain">,
): Promise<RunFailure | null> {
  const { plan, command, jdk, machine, source, root, module } = build;
  const cwd = path.join(root, module);
  const env = environmentOf(build);
  const tree = source.kind === "folder" && { original: source.root, copy: root };
  for (const [file, text] of Object.entries(tree ? redirectParents(plan, tree) : plan.poms)) {
    await writePom(path.join(root, file), text);
  }
  const port = await freePort();
  const [program = "", ...args] = splitCommand(
    command.replaceAll(PORT_PLACEHOLDER, String(port)),
  ).map((word) => (tree ? redirectWord(word, module, tree) : word));
  const words = [...resolveProgram(program, cwd, { ...machine, env }), ...args];
  const toolchain = {
    jdk: jdk.version,
    leastJdk: plan.jdkFor(command).least,
    usesLombok: plan.artifacts.has("lombok"),
  };
  return runServer({ ...run, command: words, cwd, env, port, toolchain });
}
