import { readFileSync, statSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { version } from "../../../package.json";
import { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { toOutcome } from "../../../shared/errors/user-error";
import type { Progress } from "../../../shared/repositories/repository";
import type { ScriptBundle } from "../../../shared/scripts/types";
import { DraftedFiles } from "../../../shared/edit/drafted-files";
import { bundledPath } from "../../bundled";
import { openFileSource } from "../../files/open-source";
import { withLibraryFiles } from "../../libraries/library-files";
import type { BuiltInList } from "./built-in-modules";
import { esbuildProgram } from "./esbuild-path";
import { stopProgram } from "./esbuild-program";
import { makeBundle } from "./make-bundle";
import type { BundleJob, BundlerReply } from "./protocol";

const PROGRESS_MILLISECONDS = 100;

function reply(message: BundlerReply): void {
  parentPort?.postMessage(message, []);
}

/** A program cannot start from inside a package's archive, so it lies unpacked beside that. */
function programFile(): string {
  const file = bundledPath(esbuildProgram.target);
  return file.replace(/\bapp\.asar(?=[\\/]programs[\\/])/, "$&.unpacked");
}

/** A checkout's version stays the same from build to build, but the sizes of its files do not. */
function buildName(moduleList: string): string {
  return [version, statSync(bundledPath("main", "bundler.cjs")).size, moduleList.length].join(" ");
}

async function bundle({
  source: spec,
  drafts = [],
  plan,
  ...job
}: BundleJob): Promise<ScriptBundle> {
  const source = withLibraryFiles(openFileSource(spec), plan.libraries);
  let latest: Progress | null = null;
  // It also shows that this thread is not stuck.
  const reporting = setInterval(() => reply({ progress: latest }), PROGRESS_MILLISECONDS);
  try {
    const list = readFileSync(bundledPath("preview", `modules-${plan.vaadin}.json`), "utf8");
    // A build does not ask git, so a script may import a file that is ignored.
    const paths = [...(await source.list()), ...(source.ignored ?? [])];
    return await makeBundle(new DraftedFiles(new RepositoryFiles(source, paths), drafts), plan, {
      ...job,
      env: process.env,
      onProgress: (progress) => (latest = progress),
      builtIn: JSON.parse(list) as BuiltInList,
      esbuild: { program: programFile(), wasm: bundledPath("main", "esbuild.wasm") },
      build: buildName(list),
    });
  } finally {
    clearInterval(reporting);
    source.close();
  }
}

parentPort?.on("message", (job: BundleJob | "stop") => {
  if (job === "stop") void stopProgram().finally(() => process.exit());
  else void toOutcome(() => bundle(job)).then((outcome) => reply({ outcome }));
});
