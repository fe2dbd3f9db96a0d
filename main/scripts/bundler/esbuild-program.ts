import type { build as esbuildBuild, BuildOptions, Plugin } from "esbuild";
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { UserError } from "../../../shared/errors/user-error";
import { errorsOf } from "./build-errors";

export type Build = typeof esbuildBuild;

const REFUSED = "reached-the-disk";

let started: Promise<Build | undefined> | undefined;
let child: ChildProcess | undefined;

/** Undefined if the program is not there, or the system does not run it. */
export async function startProgram(program: string): Promise<Build | undefined> {
  if (!existsSync(program)) return undefined;
  return (started ??= start(program).catch(() => undefined));
}

async function start(program: string): Promise<Build> {
  // Read once, as the library loads. A thread's variables are its own.
  process.env.ESBUILD_BINARY_PATH = program;
  // Go would spend a quarter of a large build on collecting garbage, and save little memory.
  process.env.GOGC = "400";
  const esbuild = await import("esbuild");
  // The library does not hand out the process that it starts.
  const keep = (message: unknown): void =>
    void (child = (message as { process: ChildProcess }).process);
  subscribe("child_process", keep);
  const isRunning = esbuild.transform("");
  unsubscribe("child_process", keep);
  await isRunning;
  return (options) => confined(esbuild.build, options);
}

/** Only the thread that started a process can wait for its end. Without that it stays, defunct. */
export async function stopProgram(): Promise<void> {
  if (child?.kill("SIGKILL")) await once(child, "exit");
}

const refuseFiles: Plugin = {
  name: REFUSED,
  setup: (build) =>
    build.onLoad({ filter: /^/, namespace: "file" }, () => ({ errors: [{ text: REFUSED }] })),
};

/**
 * Every import goes to our resolver, except a pattern such as `import("../" + name)`, which esbuild
 * looks for on the disk. If one finds a folder there, nothing of the build is used, so that a script
 * cannot learn what the folder holds.
 */
async function confined(build: Build, options: BuildOptions): ReturnType<Build> {
  try {
    return await build({
      ...options,
      plugins: [refuseFiles, ...(options.plugins ?? [])],
      logOverride: { "empty-glob": "error" },
    });
  } catch (error) {
    if (!errorsOf(error).some(({ id, text }) => id === "empty-glob" || text === REFUSED))
      throw error;
    throw new UserError(
      "import-outside",
      "A script imports by a pattern that leads outside the repository, so no script is loaded. Remove that import.",
    );
  }
}
