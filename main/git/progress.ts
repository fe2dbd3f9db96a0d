import type { Progress } from "../../shared/repositories/repository";

/** Git's phases in our words, so that no text of a remote reaches the screen. */
const PHASES: Record<string, string> = {
  "Enumerating objects": "Counting",
  "Counting objects": "Counting",
  "Compressing objects": "Compressing",
  "Receiving objects": "Downloading",
  "Resolving deltas": "Unpacking",
};

/** Turns git's stderr, in chunks of any size, into one report for each change. */
export function progressReader(report: (progress: Progress) => void): (text: string) => void {
  let unfinished = "";
  let last: Progress | undefined;
  return (text) => {
    const lines = (unfinished + text).split(/[\r\n]/);
    unfinished = (lines.pop() ?? "").slice(0, 1024);
    for (const line of lines) {
      const [, name = "", digits] = /^(?:remote: )?(\w+ \w+): +(?:(\d+)%)?/.exec(line) ?? [];
      const phase = PHASES[name];
      const percent = digits === undefined ? null : Math.min(100, Number(digits));
      if (!phase || (last?.phase === phase && last.percent === percent)) continue;
      report((last = { phase, percent }));
    }
  };
}
