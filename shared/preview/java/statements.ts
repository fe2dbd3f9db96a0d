import { typeName, type Code } from "./code";
import { conditionLoop, forEachLoop } from "./loops";
import { convert } from "./operators";
import type { Exit, Run } from "./run";
import type { Scope } from "./scope";
import { passOver } from "./skipping";
import { runSwitch } from "./switches";
import { UNKNOWN } from "./values";

export function executeStatement(
  run: Run,
  code: Code,
  scope: Scope,
  label: string | null = null,
): Exit | undefined {
  if (code.type === "block") return executeAll(run, code.parts, scope.child());
  if (run.frame) run.frame.statement = code;
  const first = (): Code | undefined => code.parts[0];
  switch (code.type) {
    case "expression_statement":
      run.evaluate(first(), scope);
      return undefined;
    case "local_variable_declaration":
      declare(run, code, scope);
      return undefined;
    case "return_statement":
      return { kind: "return", value: first() ? run.evaluate(first(), scope) : null };
    case "yield_statement":
      return { kind: "yield", value: run.evaluate(first(), scope) };
    case "break_statement":
      return { kind: "break", label: first()?.text ?? null };
    case "continue_statement":
      return { kind: "continue", label: first()?.text ?? null };
    case "if_statement":
      return branch(run, code, scope);
    case "enhanced_for_statement":
      return forEachLoop(run, code, scope, label);
    case "for_statement":
    case "while_statement":
    case "do_statement":
      return conditionLoop(run, code, scope, label);
    case "switch_expression": {
      const exit = runSwitch(run, code, scope);
      return exit?.kind === "yield" ? undefined : exit;
    }
    case "labeled_statement":
      return labelled(run, code, scope);
    case "try_statement":
    case "try_with_resources_statement":
    case "synchronized_statement":
      return guarded(run, code, scope.child());
    case "throw_statement":
      run.skip("It throws an exception.");
      return { kind: "return", value: UNKNOWN };
    case "assert_statement":
    case ";":
      return undefined;
    default:
      run.skip(code.type === "ERROR" ? "It is not valid Java." : "Local classes are not followed.");
      return undefined;
  }
}

function executeAll(run: Run, statements: readonly Code[], scope: Scope): Exit | undefined {
  for (const statement of statements) {
    const exit = run.execute(statement, scope);
    if (exit) return exit;
  }
  return undefined;
}

function declare(run: Run, code: Code, scope: Scope): void {
  const type = typeName(code.field("type"));
  for (const declarator of code.partsOfType("variable_declarator")) {
    const value = run.evaluate(declarator.field("value"), scope);
    scope.declare(declarator.name, type, convert(value, type));
  }
}

function onlyThrows(code: Code | null): boolean {
  return (code?.type === "block" ? code.parts.at(-1) : code)?.type === "throw_statement";
}

function branch(run: Run, code: Code, scope: Scope): Exit | undefined {
  const condition = run.evaluate(code.field("condition"), scope);
  const [yes, no] = [code.field("consequence"), code.field("alternative")];
  if (typeof condition === "boolean") return run.execute(condition ? yes : no, scope);
  // A demo that shows anything at all did not take a branch that throws.
  if (onlyThrows(yes)) return run.execute(no, scope);
  if (onlyThrows(no)) return run.execute(yes, scope);
  return passOver(run, code, scope, "Its condition is not known.");
}

function labelled(run: Run, code: Code, scope: Scope): Exit | undefined {
  const [label, body] = code.parts;
  const inner = body?.type.endsWith("_statement") && body.type !== "labeled_statement";
  const exit =
    body && inner ? executeStatement(run, body, scope, label?.text) : run.execute(body, scope);
  return exit?.kind === "break" && exit.label === label?.text ? undefined : exit;
}

/** Nothing that is modelled throws, so `catch` never runs. */
function guarded(run: Run, code: Code, scope: Scope): Exit | undefined {
  for (const resource of code.field("resources")?.parts ?? []) {
    scope.declare(resource.name, "var", run.evaluate(resource.field("value"), scope));
  }
  const exit = run.execute(code.field("body"), scope);
  return run.execute(code.partsOfType("finally_clause")[0]?.parts[0], scope) ?? exit;
}
