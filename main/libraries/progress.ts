import type { Progress } from "../../shared/repositories/repository";

const EVERY_MILLISECONDS = 100;

/** Sources tell which libraries are needed as they are read, so there is no total to count to. */
export function downloadProgress(
  report: (progress: Progress) => void,
): (what: string, count: number) => void {
  let [bytes, reportedAt] = [0, 0];
  return (what, count) => {
    bytes += count;
    if (Date.now() - reportedAt < EVERY_MILLISECONDS) return;
    reportedAt = Date.now();
    const size = bytes >= 1e6 ? ` (${Math.floor(bytes / 1e6)} MB so far)` : "";
    report({ phase: `Downloading the ${what}${size}`, percent: null });
  };
}
