import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, Parameter } from "../classes/runtime";
import { SourceMethod } from "../classes/source-members";
import type { Type } from "../types/generics";
import { signatureFor } from "../types/signatures";
import type { Choice } from "../types/typed-tree";
import { STEPS } from "../values/limits";
import { GiveUp, known, Thrown } from "../values/signals";
import { JavaArray, JavaObject, type Value } from "../values/value";
import { classOf, converterTo, type Converter } from "./conversions";
import { checkGetter, EVERYTHING, settle } from "./doubts";
import type { Engine, Frame } from "./frame";
import { isLocated } from "./journal";
import { nullCheckOf, runnableOf } from "./routines";

/** A chosen method, ready to be called. `caller` is the frame of the source code that asks. */
export interface Link {
  readonly run: (self: Value, values: readonly Value[], caller: Frame | undefined) => Value;
  /** Its declared result, for a call whose type the typing could not tell. */
  readonly result: Type;
}

function passing({ types, acceptsUnknown }: Parameter): Converter | undefined {
  const convert = converterTo(
    (types.length > 1 && types.find((each) => each.functionalMethod)) || types[0],
  );
  return acceptsUnknown ? convert : convert ? (value) => convert(known(value)) : known;
}

/** Puts the arguments into `args` as the method takes them (JLS 15.12.4.2). */
function preparer({
  method,
  spreads,
}: Choice): (values: readonly Value[], args: Value[]) => Value[] {
  const { takes, isVarargs } = method;
  const converters = takes.map(passing);
  const fixed = isVarargs ? takes.length - 1 : takes.length;
  const [last, convertRest] = [takes[fixed], converters[fixed]];
  const element = last?.types[0]?.name ?? "java.lang.Object";
  const rest = (values: readonly Value[]): Value => {
    const items = values.slice(fixed);
    if (spreads) return new JavaArray(element, convertRest ? items.map(convertRest) : items);
    const [whole = null] = items;
    if (!last?.acceptsUnknown && known(whole) instanceof JavaArray)
      (whole as JavaArray).items.forEach(known);
    return whole;
  };
  return (values, args) => {
    for (let index = 0; index < fixed; index++) {
      const value = values[index] as Value;
      const convert = converters[index];
      args[index] = convert === undefined ? value : convert(value);
    }
    if (isVarargs) args[fixed] = rest(values);
    return args;
  };
}

export function resultOf(method: Callable): Type {
  const { result } = signatureFor(method);
  return result?.variable === undefined ? result : result.type.openUse;
}

/** Gives up if an object that changes as a whole may have been changed by code that was passed over. */
export function trust(vm: Engine, object: JavaObject): void {
  const cause = object.doubts?.get(EVERYTHING);
  if (cause && (classOf(vm, object).inherited("changes") ?? "whole") === "whole")
    throw new GiveUp(cause);
}

function runDoubted(
  vm: Engine,
  self: JavaObject,
  name: string,
  run: () => Value,
  isFromSource: boolean,
): Value {
  trust(vm, self);
  try {
    const result = run();
    settle(self, name);
    if (isFromSource) checkGetter(self, name, result);
    return result;
  } catch (error) {
    // The table may refuse the call only because of what the object did not get.
    const [cause] = self.doubts?.values() ?? [];
    throw cause && error instanceof Thrown && !isLocated(error.throwable)
      ? new GiveUp(cause)
      : error;
  }
}

function linkTable(vm: Engine, choice: Choice, method: Callable, type: LoadedClass): Link["run"] {
  const { journal, identities } = vm;
  const { name, takes } = method;
  const prepare = preparer(choice);
  const isStatic = method.modifiers.has("static");
  const cost =
    method.declaration || method.owner.name.startsWith("java.") ? STEPS.jdkCall : STEPS.tableCall;
  const canBeDoubted = !method.declaration && !isStatic && name !== "getClass" && name !== "";
  const run: Link["run"] = (self, values, caller) => {
    journal.step(cost);
    const args = prepare(values, Array<Value>(takes.length));
    const result =
      canBeDoubted && self instanceof JavaObject && self.doubts !== undefined
        ? runDoubted(vm, self, name, () => method.run(self, args, type), caller !== undefined)
        : method.run(isStatic ? null : self, args, type);
    if (typeof result === "string") identities.noteComputed(result);
    return result;
  };
  if (!/^(hash|hashCode|deepHashCode)$/.test(name)) return run;
  // Source code can do with any hash code, where a table's hash map needs the JVM's to know its order.
  return (self, values, caller) =>
    caller
      ? identities.standingIn(true, () => run(self, values, caller))
      : run(self, values, caller);
}

function linkSource(vm: Engine, choice: Choice, method: SourceMethod): Link["run"] {
  const runnable = runnableOf(vm, method);
  const prepare = preparer(choice);
  const check = nullCheckOf(method);
  const { owner } = method;
  const isStatic = method.modifiers.has("static");
  return (self, values) => {
    if (isStatic && !owner.isInitialised) vm.initialise(owner);
    const locals = prepare(values, runnable.newLocals());
    check?.(locals);
    return runnable.run(isStatic ? null : self, locals);
  };
}

/** `method` is the override of the chosen one that is to run. `type` is the class that a table is told of. */
export function link(
  vm: Engine,
  choice: Choice,
  type: LoadedClass,
  method: Callable = choice.method,
): Link {
  const isWritten = method instanceof SourceMethod && method.declaration.body !== undefined;
  return {
    run: isWritten ? linkSource(vm, choice, method) : linkTable(vm, choice, method, type),
    result: resultOf(choice.method),
  };
}
