import { Sequence } from "../jdk/sequence";
import { PREVIEW_LIMITS } from "../limits";
import type { Code } from "./code";
import { parametersOf, type Method } from "./members";
import { convert } from "./operators";
import { passesArray } from "./overloads";
import type { Run } from "./run";
import { Scope } from "./scope";
import { Lambda, orUnknown, UNKNOWN, type Instance, type Value } from "./values";

/** Runs `work` as one call deeper; unknown where calls already go too deep. */
export function inFrame(
  run: Run,
  scope: Scope,
  code: Code,
  work: () => Value,
  method: Method | null = null,
): Value {
  if (run.frames.length >= PREVIEW_LIMITS.calls) {
    run.skip("Its calls go deeper than the preview follows.");
    return UNKNOWN;
  }
  const frame = { scope, method, statement: code, site: code };
  if (run.frame && run.isDemoCode(run.frame.scope) && !run.isDemoCode(scope)) {
    // No more can be learnt from the add-on about a listener that needs Live mode.
    if (run.trial?.needsLive) return UNKNOWN;
    const result = run.within(PREVIEW_LIMITS.addonSteps, [...run.frames, frame], work);
    // The demo goes on without that call, unless its own steps have run out too.
    run.spend(0);
    return orUnknown(result);
  }
  run.frames.push(frame);
  const result = work();
  run.frames.pop();
  return result;
}

export function bind(method: Method, self: Instance | null, args: readonly Value[]): Scope {
  const scope = new Scope(method.owner, method.isStatic ? null : self);
  for (const [index, { name, type, rest }] of method.parameters.entries()) {
    const given = orUnknown(args[index]);
    if (!rest) scope.declare(name, type, convert(given, type));
    else if (passesArray(method, args)) scope.declare(name, "var", given);
    else scope.declare(name, "var", new Sequence("Array", args.slice(index)));
  }
  return scope;
}

function resultOf(run: Run, body: Code | null, scope: Scope): Value {
  if (body?.type !== "block") return run.evaluate(body, scope);
  const exit = run.execute(body, scope);
  return exit?.kind === "return" ? exit.value : null;
}

export function invoke(
  run: Run,
  method: Method,
  self: Instance | null,
  args: readonly Value[],
): Value {
  const scope = bind(method, self, args);
  const work = (): Value => resultOf(run, method.body, scope);
  return convert(inFrame(run, scope, method.code, work, method), method.type);
}

export function lambdaOf(run: Run, code: Code, around: Scope): Lambda {
  const parameters = parametersOf(code.field("parameters"));
  const body = code.field("body");
  return new Lambda(
    (args) => {
      const scope = around.child();
      parameters.forEach(({ name }, index) => scope.declare(name, "var", orUnknown(args[index])));
      return inFrame(run, scope, body ?? code, () => resultOf(run, body, scope));
    },
    { code, scope: around, arity: parameters.length },
  );
}
