import { mkdir, writeFile } from "node:fs/promises";
import * as path from "node:path";
import { requireDemo } from "../../../shared/catalog/find-demo";
import type { RepositoryView } from "../../../shared/contract/views";
import { errorAt, type Problem } from "../../../shared/errors/problem";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import { overlaid } from "../../../shared/review/pictures/compare-pictures";
import { problemsOfPose } from "../../../shared/review/pictures/pose-problems";
import type { Bitmap, Pose, Sitting } from "../../../shared/review/pictures/types";
import type { Captured, CaptureJob, WantedPicture } from "../../review/capture-job";
import { describeWriteFailure } from "../../storage/json-store";
import { compareSides } from "./compare-sides";
import { pngOf, type Studio } from "./studio";

/** Writes a capture's pictures. A demo that cannot be drawn is a problem, and stops no other. */
export class PictureFiles {
  readonly problems: Problem[] = [];

  constructor(
    private readonly job: CaptureJob,
    private readonly studio: Studio,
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
