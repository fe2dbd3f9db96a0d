import { app } from "electron";
import { readFile, writeFile } from "node:fs/promises";
import type { RepositoryView } from "../../shared/contract/views";
import { tidyProblems, type Problem } from "../../shared/errors/problem";
import { toFailure } from "../../shared/errors/user-error";
import type { RepositoryKey } from "../../shared/repositories/repository";
import type { Sitting } from "../../shared/review/pictures/types";
import { AppState } from "../app/app-state";
import { Workspace } from "../app/workspace";
import { bundledPath } from "../bundled";
import type { Located } from "../repositories/located";
import type { Captured, CaptureJob, CaptureResult } from "../review/capture-job";
import { Consent } from "../scripts/consent";
import { RecentBundles } from "../scripts/recent-bundles";
import { WorkerHost } from "../worker/worker-host";
import { serveAppProtocol } from "./app-protocol";
import { createStudio } from "./create-studio";
import { guardSession } from "./guards";
import { PictureFiles } from "./pictures/picture-files";
import { scriptHandlers } from "./scripts/script-handlers";

/** Reads the job's two states, and leaves the user's library alone. */
class JobWorkspace extends Workspace {
  constructor(
    state: AppState,
    private readonly job: CaptureJob,
  ) {
    super(state);
  }

  override locate({ ref }: RepositoryKey): Promise<Located> {
    const { base, head } = this.job;
    return Promise.resolve(base && ref !== head.ref ? base : head);
  }
}

/** On the command line only `--scripts` is a yes, whatever was allowed in the app. */
class JobConsent extends Consent {
  given = false;

  override has(): Promise<boolean> {
    return Promise.resolve(this.given);
  }
}

/** Electron's part of `demo-browser capture`. It shows no window, and ends the process. */
export async function capture(home: string, jobFile: string): Promise<void> {
  const job = JSON.parse(await readFile(jobFile, "utf8")) as CaptureJob;
  // Electron would quit with the studio's window, which closes after a demo has brought it down.
  app.on("window-all-closed", () => {});
  app.dock?.hide();
  const result = await captureAll(home, job).catch((error: unknown) => ({
    failure: toFailure(error),
  }));
  await writeFile(job.resultFile, JSON.stringify(result));
  app.exit();
}

async function captureAll(home: string, job: CaptureJob): Promise<CaptureResult> {
  await app.whenReady();
  serveAppProtocol();
  guardSession();
  const worker = new WorkerHost({ script: bundledPath("main", "worker.cjs"), home });
  const state = new AppState(home, worker, () => {});
  state.forcedOffline = job.offline;
  const workspace = new JobWorkspace(state, job);
  const consent = Object.assign(new JobConsent(home, state.notify), { given: job.scripts });
  const bundles = new RecentBundles();
  const scripts = scriptHandlers(state, workspace, consent, bundles, () => null);
  const libraryProblems: Problem[] = [];
  const reach = async ({ repository, demoId }: Sitting<RepositoryView>): Promise<void> => {
    const target = await workspace.target(repository.key);
    const { problems } = await worker.call("reachLibraries", target, demoId, job.libraries, false);
    if (repository.key.ref !== job.head.ref) return;
    for (const { severity, code, path: file, line, message } of problems)
      libraryProblems.push({ severity, code, path: file, line, message });
  };
  const studio = createStudio(state, workspace, scripts, reach, job);
  try {
    const head = await workspace.beside(job.head);
    const base = job.base && (await workspace.beside(job.base));
    const files = new PictureFiles(job, studio, { base, head });
    const pictures: Captured[] = [];
    for (const demo of job.demos) pictures.push(await files.take(demo));
    return { pictures, problems: tidyProblems([...files.problems, ...libraryProblems]) };
  } finally {
    studio.close();
    await Promise.allSettled([bundles.cancel(), state.close()]);
  }
}
