import { itemsOf } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import { typeName, type Code } from "./code";
import { convert } from "./operators";
import type { Exit, Run } from "./run";
import type { Scope } from "./scope";
import { passOver } from "./skipping";
import { orUnknown } from "./values";

/** Gives the scope of the next round, null after the last, undefined if that is not known. */
type NextRound = (round: number) => Scope | null | undefined;

function loop(
  run: Run,
  code: Code,
  scope: Scope,
  label: string | null,
  next: NextRound,
): Exit | undefined {
  for (let round = 0; round <= PREVIEW_LIMITS.loopRounds; round++) {
    const inner = next(round);
    if (inner === null) return undefined;
    const exit: Exit | undefined = inner
      ? run.execute(code.field("body"), inner)
      : { kind: "lost" };
    if (!exit) continue;
    if (exit.kind === "lost") return passOver(run, code, scope, "What it loops over is not known.");
    if (!("label" in exit) || (exit.label !== null && exit.label !== label)) return exit;
    if (exit.kind === "break") return undefined;
  }
  return passOver(
    run,
    code,
    scope,
    `Only its first ${PREVIEW_LIMITS.loopRounds} rounds are shown.`,
  );
}

export function forEachLoop(
  run: Run,
  code: Code,
  scope: Scope,
  label: string | null,
): Exit | undefined {
  const items = itemsOf(run.evaluate(code.field("value"), scope))?.slice();
  const type = typeName(code.field("type"));
  return loop(run, code, scope, label, (round) => {
    if (!items) return undefined;
    if (round >= items.length) return null;
    const inner = scope.child();
    inner.declare(code.name, type, convert(orUnknown(items[round]), type));
    return inner;
  });
}

/** `for`, `while` and `do`. */
export function conditionLoop(
  run: Run,
  code: Code,
  around: Scope,
  label: string | null,
): Exit | undefined {
  const scope = around.child();
  for (const start of code.all("init")) {
    if (start.type === "local_variable_declaration") run.execute(start, scope);
    else run.evaluate(start, scope);
  }
  const updates = code.all("update");
  const condition = code.field("condition");
  return loop(run, code, scope, label, (round) => {
    if (round > 0) for (const update of updates) run.evaluate(update, scope);
    const unconditional = !condition || (round === 0 && code.type === "do_statement");
    const goesOn = unconditional || run.evaluate(condition, scope);
    if (typeof goesOn !== "boolean") return undefined;
    return goesOn ? scope : null;
  });
}
