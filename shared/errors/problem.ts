import { compareText } from "../text/compare-text";
export type Severity = "error" | "warning";

/** Part of the command line's JSON: fields may be added, never renamed. */
export interface Problem {
  severity: Severity;
  code: string;
  path: string;
  /** Starts at 1. */
  line: number;
  message: string;
}

export interface Location {
  path: string;
  line: number;
}

export function errorAt(at: Location, code: string, message: string): Problem {
  return { severity: "error", code, path: at.path, line: at.line, message };
}

export function warningAt(at: Location, code: string, message: string): Problem {
  return { severity: "warning", code, path: at.path, line: at.line, message };
}

/** Drops repeats and orders by place, so that the same repository always gives the same list. */
export function tidyProblems(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((p) => [`${p.path}\n${p.line}\n${p.code}\n${p.message}`, p]));
  return [...unique.values()].toSorted((a, b) => compareText(a.path, b.path) || a.line - b.line);
}

/** Such as "1 error, 2 warnings". */
export function countProblems(problems: readonly Problem[]): string {
  const counts = ["error", "warning"].flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  return counts.join(", ") || "No problems";
}
