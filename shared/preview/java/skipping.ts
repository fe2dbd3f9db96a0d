import type { SyntaxNode } from "../../java/syntax";
import type { Code } from "./code";
import { findVariable } from "./names";
import type { Exit, Run } from "./run";
import type { Scope } from "./scope";
import { LibraryObject, UNKNOWN } from "./values";

/** Methods of library objects that change them. */
export const CHANGES =
  /^(set(?!Opened)|with[A-Z]|add|remove|clear|put|append|prepend|insert|replace|select|deselect|bind|readBean|writeBean|sort$|retain|compute|merge|increment|decrement|getAnd|focus|click|scroll|executeJs|callJs|refresh|expand|collapse|push|pop|poll|offer)/;

interface Reach {
  assigned: string[];
  changed: string[];
  calls: boolean;
  returns: boolean;
  jumps: boolean;
}

const reaches = new WeakMap<Code, Reach>();

function reachOf(code: Code): Reach {
  let reach = reaches.get(code);
  if (reach) return reach;
  const find = (...types: string[]): SyntaxNode[] => code.node.descendantsOfType(types);
  const variable = (node: SyntaxNode | null): string => node?.text.replace(/^this\./, "") ?? "";
  const leaves = (types: string[], barriers: string[]): boolean => {
    const inner = find(...barriers);
    return find(...types).some(({ startIndex }) =>
      inner.every((barrier) => startIndex < barrier.startIndex || startIndex >= barrier.endIndex),
    );
  };
  const targets = find("assignment_expression", "update_expression").map((change) =>
    variable(change.firstNamedChild),
  );
  const calls = find("method_invocation");
  reach = {
    assigned: targets,
    changed: [
      ...targets.map((target) => target.replace(/\[[^]*/, "")),
      ...calls
        .filter((call) => CHANGES.test(call.childForFieldName("name")?.text ?? ""))
        .map((call) => variable(call.childForFieldName("object"))),
    ],
    calls: calls.length > 0,
    returns: leaves(["return_statement"], ["lambda_expression", "class_body"]),
    jumps: leaves(
      ["break_statement", "continue_statement"],
      [
        "for_statement",
        "enhanced_for_statement",
        "while_statement",
        "do_statement",
        "switch_block",
      ],
    ),
  };
  reaches.set(code, reach);
  return reach;
}

/** Makes unknown whatever the code could have changed. */
export function forgetEffects(run: Run, code: Code, scope: Scope): void {
  const { assigned, changed } = reachOf(code);
  run.spend(assigned.length + changed.length);
  for (const name of changed) {
    const value = findVariable(run, name, scope)?.read();
    if (value instanceof LibraryObject && run.mayChange(value)) value.forget();
  }
  for (const name of assigned) findVariable(run, name, scope)?.write(UNKNOWN);
}

/** Passes over a statement. If it might have left the method, so is the rest of the method. */
export function passOver(run: Run, code: Code, scope: Scope, reason: string): Exit | undefined {
  const { calls, returns, jumps } = reachOf(code);
  if (run.frame) run.frame.statement = code;
  const givesValue = run.frame?.method && run.frame.method.type !== "void" && returns;
  if (run.trial || ((calls || returns || jumps) && !givesValue)) run.skip(reason);
  forgetEffects(run, code, scope);
  if (returns) return { kind: "return", value: UNKNOWN };
  return jumps ? { kind: "lost" } : undefined;
}
