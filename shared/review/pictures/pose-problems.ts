import { errorAt, warningAt, type Location, type Problem } from "../../errors/problem";
import type { Pose } from "./types";

/** What went wrong in drawing a demo. What may follow from a gap of the preview is only a warning. */
export function problemsOfPose(
  { report, scripts, scriptFailure }: Pose,
  view: Location,
): Problem[] {
  const hasGap =
    scripts === "not-allowed" ||
    report.entries.some(({ kind }) => !["error", "assumed", "sample-data"].includes(kind));
  const faultAt = hasGap ? warningAt : errorAt;
  const problems = report.entries.flatMap(({ kind, lines, code, reason }) => {
    const at = { path: lines.path, line: lines.ranges[0]?.from ?? 1 };
    if (kind === "error") return faultAt(at, "preview-error", reason);
    if (kind === "ruled-out") return warningAt(at, "ruled-out", reason);
    return kind === "not-loaded" ? warningAt(at, "not-loaded", `${code}: ${reason}`) : [];
  });
  if (scriptFailure !== null) problems.push(errorAt(view, "scripts-failed", scriptFailure));
  if (scripts === "not-allowed") {
    const message = "The picture lacks what the add-on's scripts draw. Add --scripts to run them.";
    problems.push(warningAt(view, "needs-scripts", message));
  }
  if (report.blank !== null)
    problems.push(faultAt(view, "empty-pane", `The demo shows nothing. ${report.blank}`));
  else if (report.state !== "settled")
    problems.push(warningAt(view, "not-settled", "The demo had not come to rest for its picture."));
  return problems;
}
