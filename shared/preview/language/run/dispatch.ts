import { wrapResult } from "../classes/library-method";
import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, Parameter } from "../classes/runtime";
import { delegateFor } from "../lombok/delegates";
import { JavaAnnotation } from "../values/java-class";
import { GiveUp, known } from "../values/signals";
import {
  JavaArray,
  JavaFunction,
  JavaObject,
  Unknown,
  type Known,
  type Value,
} from "../values/value";
import { classOf, convert, isUntypedFunction, nullPointer } from "./conversions";
import { checkGetter, EVERYTHING, settle } from "./doubts";
import {
  hintOf,
  SOME_REFERENCE,
  type Arguments,
  type Engine,
  type Frame,
  type TypeHint,
} from "./frame";
import { choose, WrittenFunction, type Choice } from "./overloads";

const COMBINES_FUNCTIONS = /^(andThen|compose|negate|and|or|reversed|thenComparing\w*)$/;

/** Arguments that a library passes. A number among them is a box, as in a collection. */
export function fromLibrary(values: readonly Value[]): Arguments {
  return { values, types: [] };
}

function passed(method: Callable, parameter: Parameter, value: Value): Value {
  if (!parameter.acceptsUnknown) known(value);
  const type =
    parameter.types.length > 1 && isUntypedFunction(value)
      ? parameter.types.find((each) => each.functionalMethod)
      : parameter.types[0];
  return type && !(method.isVarargs && type.componentType) ? convert(value, type) : value;
}

/** The arguments as the method takes them. */
export function prepared({ method, spreads }: Choice, values: readonly Value[]): Value[] {
  const { takes, isVarargs } = method;
  return takes.map((parameter, index) => {
    const value = values[index] ?? null;
    if (!isVarargs || index < takes.length - 1) return passed(method, parameter, value);
    if (spreads)
      return new JavaArray(
        parameter.types[0]?.name ?? "java.lang.Object",
        values.slice(index).map((each) => passed(method, parameter, each)),
      );
    if (!parameter.acceptsUnknown && known(value) instanceof JavaArray)
      (value as JavaArray).items.forEach(known);
    return value;
  });
}

function resultHint({ result, declaration }: Callable): TypeHint {
  if (declaration || !result) return hintOf(result);
  return result.type.kind === "primitive" ? result.type : SOME_REFERENCE;
}

/** Gives up if an object that changes as a whole may have been changed by code that was passed over. */
export function trust(vm: Engine, object: JavaObject): void {
  const cause = object.doubts?.get(EVERYTHING);
  if (cause && (classOf(vm, object).inherited("changes") ?? "whole") === "whole")
    throw new GiveUp(cause);
}

/** Runs the chosen method. `caller` is the frame of the source code that asked for it. */
export function runChoice(
  vm: Engine,
  choice: Choice,
  self: Value,
  type: LoadedClass,
  values: readonly Value[],
  caller?: Frame,
): Value {
  const { method } = choice;
  const isDoubted =
    !method.declaration &&
    self instanceof JavaObject &&
    self.doubts !== undefined &&
    method.name !== "getClass";
  if (isDoubted) trust(vm, self);
  vm.journal.step(4);
  const result = method.run(self, prepared(choice, values), type);
  if (isDoubted) {
    settle(self, method.name);
    if (caller) checkGetter(self, method.name, result);
  }
  if (caller) caller.type = resultHint(method);
  return result;
}

export function missing(type: LoadedClass, name: string, { values }: Arguments): GiveUp {
  const unknown = values.find((value) => value instanceof Unknown);
  if (unknown && type.methods(name).length > 0) return new GiveUp(unknown);
  const stranger = type.ancestry.find(
    ({ origin, kind }) => origin === "unknown" && kind === "class",
  );
  const owner =
    stranger ??
    type.ancestry.find(
      ({ origin, simpleName }) => origin === "library" && simpleName !== "Object",
    ) ??
    type;
  return new GiveUp(`The preview does not know ${owner.simpleName}.${name}.`);
}

function callFunction(
  vm: Engine,
  target: JavaFunction,
  choice: Choice | undefined,
  values: readonly Value[],
): Value {
  const result = target.body(
    ...(choice
      ? values.map((value, index) => {
          const type = choice.method.takes[index]?.types[0];
          return type?.primitive && !choice.method.isVarargs ? convert(value, type) : value;
        })
      : values),
  );
  const returns = choice?.method.result?.type;
  vm.journal.step(2);
  if (!(target instanceof WrittenFunction)) return wrapResult(vm, result, returns);
  return returns && returns.name !== "void" ? convert(result ?? null, returns) : (result ?? null);
}

/** A call on an object, where `type` is its class or, for `super`, an ancestor. It may give up. */
export function dispatch(
  vm: Engine,
  self: Exclude<Known, null>,
  type: LoadedClass,
  name: string,
  args: Arguments,
  caller?: Frame,
): Value {
  let candidates = type.methods(name);
  if (candidates.length > 1)
    candidates = candidates.filter(
      (each) =>
        !each.modifiers.has("private") ||
        each.owner.site?.path === (caller?.owner ?? type).site?.path,
    );
  const choice = choose(vm, candidates, args);
  const isAbstract = !choice || choice.method.modifiers.has("abstract");
  if (
    self instanceof JavaObject &&
    type.origin === "source" &&
    (isAbstract || choice.method.owner.kind === "interface")
  ) {
    const delegate = delegateFor(vm, self, name, args.values.length);
    if (delegate !== undefined) return invoke(vm, delegate, name, args, caller);
  }
  if (!isAbstract)
    return runChoice(
      vm,
      choice,
      choice.method.modifiers.has("static") ? null : self,
      type,
      args.values,
      caller,
    );
  if (caller) caller.type = choice ? resultHint(choice.method) : SOME_REFERENCE;
  if (
    self instanceof JavaFunction &&
    (choice || (!type.functionalMethod && !COMBINES_FUNCTIONS.test(name)))
  )
    return callFunction(vm, self, choice, args.values);
  const attribute =
    self instanceof JavaAnnotation && args.values.length === 0 ? self.get(name) : undefined;
  if (attribute !== undefined) return attribute;
  const otherwise = type.inherited("otherwise");
  if (!otherwise) throw missing(type, name, args);
  return wrapResult(
    vm,
    otherwise({ self: self as never, machine: vm, name, type }, args.values),
    undefined,
  );
}

/** A call on any value. Where it gives up, the result is unknown. */
export function invoke(
  vm: Engine,
  receiver: Value,
  name: string,
  args: Arguments,
  caller?: Frame,
  as?: LoadedClass,
): Value {
  if (receiver === null) throw nullPointer(`Cannot call ${name}() on null.`);
  if (receiver instanceof Unknown) {
    if (caller) caller.type = undefined;
    return vm.skipCall(receiver, name, args.values, vm.journal.giveUp(receiver), false);
  }
  const type = as ?? classOf(vm, receiver);
  let result: Value;
  try {
    result = dispatch(vm, receiver, type, name, args, caller);
  } catch (error) {
    const cause = vm.journal.recover(error, `${type.simpleName}.${name}`);
    if (caller) caller.type = undefined;
    result = vm.skipCall(receiver, name, args.values, cause, !type.isPartlyUnknown);
  }
  if (caller && receiver instanceof JavaObject) receiver.noticeCall?.(vm, name, args.values);
  return result;
}

export function invokeStatic(
  vm: Engine,
  type: LoadedClass,
  name: string,
  args: Arguments,
  caller?: Frame,
): Value {
  try {
    const choice = choose(
      vm,
      type.methods(name).filter(({ modifiers }) => modifiers.has("static")),
      args,
    );
    if (!choice) {
      type.inherited("noticeStaticCall")?.({ self: null, machine: vm, name, type }, args.values);
      throw missing(type, name, args);
    }
    return runChoice(vm, choice, null, type, args.values, caller);
  } catch (error) {
    const cause = vm.journal.recover(error, `${type.simpleName}.${name}`);
    if (caller) caller.type = undefined;
    return vm.skipCall(null, name, args.values, cause, !type.isPartlyUnknown);
  }
}

/** Calls the one method of a functional interface. */
export function callBack(vm: Engine, callback: Value, values: readonly Value[]): Value {
  if (callback === null) throw nullPointer("A function is null.");
  if (callback instanceof Unknown)
    return vm.skipCall(callback, "apply", values, vm.journal.giveUp(callback), false);
  const type = classOf(vm, callback);
  const method = type.functionalMethod;
  if (callback instanceof JavaFunction)
    return vm.attempt(() =>
      callFunction(vm, callback, method && { method, spreads: false }, values),
    );
  const written = type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .filter(
      ({ parameters, modifiers }) =>
        parameters.length === values.length && modifiers.has("public") && !modifiers.has("static"),
    );
  const name =
    method?.name ??
    (new Set(written.map((each) => each.name)).size === 1 ? written[0]?.name : undefined);
  if (name === undefined)
    return vm.journal.giveUp(
      `The preview does not know which method of ${type.simpleName || "this class"} to call.`,
    );
  return invoke(vm, callback, name, fromLibrary(values));
}
