import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { CaptureProgress } from "../../shared/live/state";
import { toFailure } from "../../shared/errors/user-error";

/** Captures one demo after another. A failure costs that demo only; an abort costs the rest. */
export async function captureAll(
  demos: readonly DemoInGroup[],
  capture: (demo: DemoInGroup) => Promise<void>,
  signal: AbortSignal,
  report: (progress: CaptureProgress) => void,
): Promise<void> {
  const failures: CaptureProgress["failures"] = [];
  let saved = 0;
  const tell = (current: string | null): void => {
    const done = saved + failures.length;
    report({ done, total: demos.length, current, saved, failures: [...failures] });
  };
  for (const one of demos) {
    if (signal.aborted) break;
    tell(one.demo.title);
    try {
      await capture(one);
      saved++;
    } catch (error) {
      if (signal.aborted) break;
      failures.push({ title: one.demo.title, message: toFailure(error).message });
    }
  }
  tell(null);
}
