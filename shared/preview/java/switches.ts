import type { Code } from "./code";
import { identical } from "./equality";
import type { Exit, Run } from "./run";
import type { Scope } from "./scope";
import { passOver } from "./skipping";
import { constantName, Unknown, type Value } from "./values";

/** A switch, as a statement or an expression. Its value comes back as a `yield`. */
export function runSwitch(run: Run, code: Code, around: Scope): Exit | undefined {
  const scope = around.child();
  const value = run.evaluate(code.field("condition"), scope);
  const branches = code.field("body")?.parts ?? [];
  const start = findBranch(run, branches, value, scope);
  if (start === undefined) return passOver(run, code, scope, "The case that applies is not known.");
  for (const branch of start < 0 ? [] : branches.slice(start)) {
    const isRule = branch.type === "switch_rule";
    for (const statement of branch.parts.filter((part) => part.type !== "switch_label")) {
      if (isRule && statement.type === "expression_statement") {
        return { kind: "yield", value: run.evaluate(statement.parts[0], scope) };
      }
      const exit = run.execute(statement, scope);
      if (exit) return exit.kind === "break" && exit.label === null ? undefined : exit;
    }
    if (isRule) break;
  }
  return undefined;
}

function findBranch(
  run: Run,
  branches: readonly Code[],
  value: Value,
  scope: Scope,
): number | undefined {
  if (value instanceof Unknown) return undefined;
  const name = constantName(value);
  let fallback = -1;
  for (const [index, branch] of branches.entries()) {
    for (const label of branch.partsOfType("switch_label")) {
      if (label.parts.length === 0) fallback = index;
      for (const option of label.parts) {
        const matches =
          name !== undefined && option.type === "identifier"
            ? option.text === name
            : identical(value, run.evaluate(option, scope));
        if (matches !== false) return matches ? index : undefined;
      }
    }
  }
  return fallback;
}
