import type { Variables } from "./types";

const OPERATORS: ReadonlyMap<string, (order: number) => boolean> = new Map([
  ["lt", (order: number) => order < 0],
  ["le", (order: number) => order <= 0],
  ["eq", (order: number) => order === 0],
  ["ne", (order: number) => order !== 0],
  ["ge", (order: number) => order >= 0],
  ["gt", (order: number) => order > 0],
]);

export interface Condition {
  variable: string;
  operator: string;
  version: number[];
}

export const CONDITION_FORM =
  'Write VARIABLE OPERATOR VERSION, such as "vaadin ge 24", with one of lt, le, eq, ne, ge and gt.';

/** Null for a malformed condition. */
export function parseCondition(text: string): Condition | null {
  const [variable = "", operator = "", version = "", ...extra] = text.trim().split(/[ \t]+/);
  const wellFormed =
    extra.length === 0 && OPERATORS.has(operator) && /^\d+(\.\d+){0,2}$/.test(version);
  return wellFormed ? { variable, operator, version: versionParts(version) } : null;
}

/** A version's leading numbers: a suffix such as `-SNAPSHOT` is ignored. */
export function versionParts(version: string): number[] {
  return /^\d+(\.\d+)*/.exec(version.trim())?.[0].split(".").map(Number) ?? [];
}

/** Compares over the parts that both versions have. */
export function compareVersions(left: readonly number[], right: readonly number[]): number {
  for (const [index, part] of left.entries()) {
    const other = right[index];
    if (other !== undefined && part !== other) return part - other;
  }
  return 0;
}

export function holds(condition: Condition, variables: Variables): boolean {
  const value = Object.hasOwn(variables, condition.variable) ? variables[condition.variable] : "";
  const version = versionParts(value ?? "");
  const test = OPERATORS.get(condition.operator);
  return version.length > 0 && test?.(compareVersions(version, condition.version)) === true;
}
