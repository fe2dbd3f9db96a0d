import { app } from "electron";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import * as path from "node:path";
import { requireDemo } from "../../../shared/catalog/find-demo";
import type { RepositoryView } from "../../../shared/contract/views";
import { errorAt, tidyProblems, type Problem } from "../../../shared/errors/problem";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import { overlaid } from "../../../shared/review/pictures/compare-pictures";
import { problemsOfPose } from "../../../shared/review/pictures/pose-problems";
import type { Bitmap, Pose, Sitting } from "../../../shared/review/pictures/types";
import { AppState } from "../../app/app-state";
import { Workspace } from "../../app/workspace";
import { bundledPath } from "../../bundled";
import type { Located } from "../../repositories/located";
import type { Captured, CaptureJob, CaptureResult, WantedPicture } from "../../review/capture-job";
import { Consent } from "../../scripts/consent";
import { RecentBundles } from "../../scripts/recent-bundles";
import { describeWriteFailure } from "../../storage/json-store";
import { WorkerHost } from "../../worker/worker-host";
import { serveAppProtocol } from "../app-protocol";
import { guardSession } from "../guards";
import { scriptHandlers } from "../scripts/script-handlers";
import { compareSides, createStudio, type AppStudio } from "./compare-sides";
import { pngOf } from "./studio";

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
    const camera = new Capture(job, studio, { base, head });
    const pictures: Captured[] = [];
    for (const demo of job.demos) pictures.push(await camera.take(demo));
    return { pictures, problems: tidyProblems([...camera.problems, ...libraryProblems]) };
  } finally {
    studio.close();
    await Promise.allSettled([bundles.cancel(), state.close()]);
  }
}

class Capture {
  readonly problems: Problem[] = [];

  constructor(
    private readonly job: CaptureJob,
    private readonly studio: AppStudio,
    private readonly views: { base: RepositoryView | null; head: RepositoryView },
  ) {}

  async take({ baseId, headId, className, label }: WantedPicture): Promise<Captured> {
    const { dark } = this.job;
    const { base: before, head: after } = this.views;
    const base = before && baseId !== null ? { repository: before, demoId: baseId, dark } : null;
    const head = headId === null ? null : { repository: after, demoId: headId, dark };
    const [only, name] = [head ?? base, headId ?? baseId ?? className];
    const captured: Captured = { className, label, files: [] };
    if (!only) return captured;
    const write = async (part: string, bitmap: Bitmap): Promise<void> =>
      void captured.files.push(await this.write(`${name}${part}`, bitmap));
    try {
      if (base && head) {
        const { comparison, pose, verdict, doubt } = await compareSides(this.studio, base, head);
        this.note(head, pose);
        await write(".before", comparison.before);
        await write(".after", comparison.after);
        await write(".difference", overlaid(comparison));
        return { ...captured, look: verdict, doubt };
      }
      const { takes, pose } = await this.studio.draw(only);
      if (head) this.note(head, pose);
      await write(before ? (head ? ".after" : ".before") : "", takes[0]);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code === "capture-failed") throw error;
      const { demo } = requireDemo(only.repository.catalog, only.demoId);
      this.problems.push(errorAt(demo.declaredAt, "not-drawn", message));
    }
    return captured;
  }

  private note({ repository, demoId }: Sitting<RepositoryView>, pose: Pose): void {
    const { demo } = requireDemo(repository.catalog, demoId);
    this.problems.push(...problemsOfPose(pose, demo.declaredAt));
  }

  private async write(name: string, bitmap: Bitmap): Promise<string> {
    const file = path.join(this.job.folder, `${name.replace(/[^\p{L}\p{N}._-]/gu, "_")}.png`);
    try {
      await mkdir(this.job.folder, { recursive: true });
      await writeFile(file, pngOf(bitmap));
    } catch (error) {
      throw new UserError("capture-failed", describeWriteFailure(file, error));
    }
    return file;
  }
}
