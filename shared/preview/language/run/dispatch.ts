import type { Written } from "../values/machine";
import { wrapResult } from "../classes/library-method";
import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import { delegateFor, hasDelegates } from "../lombok/delegates";
import { someReference, type Type } from "../types/generics";
import { isAccessible } from "../types/signatures";
import type { Choice } from "../types/typed-tree";
import { JavaAnnotation } from "../values/java-class";
import { STEPS } from "../values/limits";
import { GiveUp, nullPointer } from "../values/signals";
import { JavaFunction, JavaObject, Scalar, Unknown, type Known, type Value } from "../values/value";
import { classOf, convert, isUntypedFunction } from "./conversions";
import type { Arguments, Engine, Frame } from "./frame";
import { LinkCache } from "./link-cache";
import { link, resultOf, type Link } from "./links";
import { choose, WrittenFunction } from "./overloads";
import { implementationOf } from "./overriding";
import { realMethods } from "../classes/real-sources";

const COMBINES_FUNCTIONS = /^(andThen|compose|negate|and|or|reversed|thenComparing\w*)$/;

/** What the typing knows of a call. A table's call has none of it. */
export interface Plan {
  from?: SourceClass;
  /** The receiver's static type. */
  declared?: Type;
  /** For `super`: the class in which the search starts. */
  start?: LoadedClass;
  choice?: Choice;
  /** Whether the caller is to hear of the result's type. */
  tellsType?: boolean;
  written?: Written | undefined;
}

export function missing(type: LoadedClass, name: string, values: readonly Value[]): GiveUp {
  const unknown = values.find((value) => value instanceof Unknown);
  if (unknown && type.methods(name).length > 0) return new GiveUp(unknown);
  const stranger = type.ancestry.find(
    ({ origin, kind }) => origin === "unknown" && kind === "class",
  );
  // The class as the author wrote it, unless an unknown superclass explains the gap.
  const owner = stranger ?? type.ancestry.find(({ simpleName }) => simpleName !== "") ?? type;
  return new GiveUp(`The preview does not know ${owner.simpleName}.${name}.`);
}

/** Calls a function through a method of its interface, whose types it converts to (JLS 15.27.4). */
export function callFunction(
  vm: Engine,
  target: JavaFunction,
  method: Callable | undefined,
  given: readonly Value[],
): Value {
  let values = given;
  const takes = method && !method.isVarargs ? method.takes : [];
  for (let index = 0; index < takes.length && index < given.length; index++) {
    const type = takes[index]?.types[0];
    const value = given[index] as Value;
    const converted = type?.primitive ? convert(value, type) : value;
    if (converted !== value) values = values.with(index, converted);
  }
  const returns = method?.result?.type;
  if (target instanceof WrittenFunction) {
    const result = target.call(values);
    return returns ? convert(result, returns) : result;
  }
  vm.journal.step(STEPS.call);
  const result = wrapResult(vm, target.body(...values), returns);
  vm.noteComputed(result);
  return result;
}

/** One call in the code, which keeps the methods that it has led to (JLS 15.12.4). */
export class CallSite {
  private readonly links = new LinkCache();

  constructor(
    private readonly vm: Engine,
    private readonly name: string,
    private readonly plan: Plan = {},
  ) {}

  /** A call on any value. Where it gives up, the result is unknown. */
  call(self: Value, values: readonly Value[], types: readonly Type[], caller?: Frame): Value {
    const { vm, name } = this;
    const isObject = self instanceof JavaObject;
    if (!isObject && (self === null || self instanceof Unknown))
      return this.callAbsent(self, values, caller);
    const type = this.plan.start ?? ((isObject && (self.type as LoadedClass)) || classOf(vm, self));
    let result: Value;
    try {
      const found =
        this.links.find(type, values, types) ?? this.resolve(self, type, { values, types });
      result = found.run(self, values, caller);
      if (caller && this.plan.tellsType) caller.type = found.result ?? this.unwritten(result);
    } catch (error) {
      result = this.failed(error, self, type, values, caller);
    }
    if (isObject && caller && self.noticeCall) {
      self.noticeCall(vm, name, values);
      if (this.plan.written) self.keepCall?.(name, values, this.plan.written, result);
    }
    return result;
  }

  callStatic(
    type: LoadedClass,
    values: readonly Value[],
    types: readonly Type[],
    caller?: Frame,
  ): Value {
    try {
      const found =
        this.links.find(type, values, types) ?? this.resolveStatic(type, { values, types });
      const result = found.run(null, values, caller);
      if (caller && this.plan.tellsType)
        caller.type = found.result ?? (result === null ? someReference(this.vm) : undefined);
      return result;
    } catch (error) {
      return this.failed(error, null, type, values, caller);
    }
  }

  /** Where a table leaves the result's type out, a getter's object may be of a narrower class. */
  private unwritten(result: Value): Type {
    return typeof result !== "object" || result instanceof Scalar
      ? undefined
      : someReference(this.vm);
  }

  private callAbsent(
    self: null | Unknown,
    values: readonly Value[],
    caller: Frame | undefined,
  ): Value {
    const { vm, name } = this;
    if (self === null) throw nullPointer(`Cannot call ${name}() on null.`);
    if (caller) caller.type = undefined;
    return vm.skipCall(self, name, values, vm.journal.giveUp(self), false);
  }

  private failed(
    error: unknown,
    self: Value,
    type: LoadedClass,
    values: readonly Value[],
    caller: Frame | undefined,
  ): Unknown {
    const { vm, name } = this;
    const cause = vm.journal.recover(error, `${type.simpleName}.${name}`);
    if (caller) caller.type = undefined;
    if (self !== null) return vm.skipCall(self, name, values, cause, !type.isPartlyUnknown);
    return vm.skipStaticCall(type, name, values, cause);
  }

  private accessible(type: LoadedClass): readonly Callable[] {
    const all = type.methods(this.name);
    const from = this.plan.from ?? type;
    if (all.length < 2 || !(from instanceof SourceClass)) return all;
    return all.filter((each) => !each.modifiers.has("private") || isAccessible(each, from));
  }

  private resolveStatic(type: LoadedClass, args: Arguments): Link {
    const { vm, name, plan } = this;
    if (plan.choice) return this.links.keep(type, args, undefined, link(vm, plan.choice, type));
    vm.journal.step(STEPS.choice);
    let among = this.accessible(type).filter(({ modifiers }) => modifiers.has("static"));
    let choice = choose(vm, among, args);
    if (!choice) {
      among = [...among, ...realMethods(type, name, args.values.length, true)];
      choice = choose(vm, among, args);
    }
    if (choice) return this.links.keep(type, args, among, link(vm, choice, type));
    throw missing(type, name, args.values);
  }

  private resolve(self: Exclude<Known, null>, type: LoadedClass, args: Arguments): Link {
    const { vm, plan } = this;
    const face = plan.declared?.type;
    // A lambda that came through a type variable meets its interface only here (JLS 15.27.3).
    if (isUntypedFunction(self) && face?.kind === "interface")
      return {
        result: undefined,
        run: (_, values, caller) => this.call(convert(self, face), values, args.types, caller),
      };
    const method = plan.choice && implementationOf(type, plan.choice.method);
    if (plan.choice && method)
      return this.links.keep(type, args, undefined, link(vm, plan.choice, type, method));
    vm.journal.step(STEPS.choice);
    const declared = plan.start || plan.declared?.isOpen ? undefined : plan.declared?.type;
    const owner =
      declared instanceof SourceClass && bindsEarly(declared, this.name, args) ? declared : type;
    let among = this.accessible(owner);
    const seen = declared && owner !== declared ? this.asDeclared(declared, among, args) : args;
    let choice = choose(vm, among, seen);
    if (!choice) {
      const real = realMethods(type, this.name, args.values.length, false);
      among = [...among, ...real];
      choice = choose(vm, real, seen);
    }
    const found =
      choice && !choice.method.modifiers.has("abstract")
        ? link(vm, choice, owner)
        : this.bodiless(self, type, choice);
    const mayDelegate =
      (!choice ||
        choice.method.owner.kind === "interface" ||
        choice.method.modifiers.has("abstract")) &&
      hasDelegates(type);
    return this.links.keep(
      type,
      args,
      among,
      mayDelegate ? this.delegating(found, args.types) : found,
    );
  }

  /** An overload that only the object's own class has is not seen through a more general type. */
  private asDeclared(declared: LoadedClass, all: readonly Callable[], args: Arguments): Arguments {
    // Other tables leave methods out of their interfaces.
    const isComplete =
      declared.origin === "source" || /^java\.(util\.|lang\.Object$)/.test(declared.name);
    const visible = isComplete && !declared.isPartlyUnknown ? this.accessible(declared) : [];
    if (visible.length === 0 || visible.length >= all.length) return args;
    if (args.values.some((value) => value instanceof Unknown)) return args;
    const method = choose(this.vm, visible, args)?.method;
    if (!method || method.isVarargs) return args;
    const types = method.takes.map(({ types: [type], isVariable }, index) =>
      isVariable ? args.types[index] : type?.use,
    );
    return { values: args.values, types };
  }

  /** Where no method has a body for it: a function's own, an annotation's element, or a table's `otherwise`. */
  private bodiless(first: Value, type: LoadedClass, choice: Choice | undefined): Link {
    const { vm, name } = this;
    const isFunction =
      choice !== undefined || (!type.functionalMethod && !COMBINES_FUNCTIONS.test(name));
    const otherwise = type.inherited("otherwise");
    const run: Link["run"] = (self, values) => {
      if (isFunction && self instanceof JavaFunction)
        return callFunction(vm, self, choice?.method, values);
      const element =
        self instanceof JavaAnnotation && values.length === 0 ? self.get(name) : undefined;
      if (element !== undefined) return element;
      if (self instanceof JavaAnnotation && name === "annotationType") return type;
      if (!otherwise) throw missing(type, name, values);
      const result = wrapResult(
        vm,
        otherwise({ self: self as never, machine: vm, name, type }, values),
        undefined,
      );
      vm.noteComputed(result);
      return result;
    };
    return {
      run,
      result: choice
        ? resultOf(choice.method)
        : first instanceof JavaAnnotation
          ? undefined
          : someReference(vm),
    };
  }

  private delegating({ run, result }: Link, types: readonly Type[]): Link {
    const { vm, name } = this;
    const onward = new CallSite(vm, name);
    return {
      result,
      run: (self, values, caller) => {
        const delegate = delegateFor(vm, self as JavaObject, name, values.length);
        return delegate === undefined
          ? run(self, values, caller)
          : onward.call(delegate, values, types, caller);
      },
    };
  }
}

/** A private or static method is not overridden, so the class where it is named decides. */
function bindsEarly(type: LoadedClass, name: string, { values }: Arguments): boolean {
  const own = type
    .ownMethods(name)
    .filter(({ takes, isVarargs }) => isVarargs || takes.length === values.length);
  return (
    own.length > 0 &&
    own.every(({ modifiers }) => modifiers.has("private") || modifiers.has("static"))
  );
}

/** Calls the one method of a functional interface. */
export function callBack(vm: Engine, callback: Value, values: readonly Value[]): Value {
  if (callback === null) throw nullPointer("A function is null.");
  if (callback instanceof Unknown)
    return vm.skipCall(callback, "apply", values, vm.journal.giveUp(callback), false);
  const type = classOf(vm, callback);
  const method = type.functionalMethod;
  if (callback instanceof JavaFunction) {
    try {
      return callFunction(vm, callback, method, values);
    } catch (error) {
      return vm.journal.recover(error);
    }
  }
  const name = method?.name ?? soleMethod(type, values.length);
  if (name !== undefined) return vm.invoke(callback, name, ...values);
  return vm.journal.giveUp(
    `The preview does not know which method of ${type.simpleName || "this class"} to call.`,
  );
}

function soleMethod({ ancestry }: LoadedClass, count: number): string | undefined {
  const names = ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .filter(
      ({ parameters, modifiers }) =>
        parameters.length === count && modifiers.has("public") && !modifiers.has("static"),
    )
    .map(({ name }) => name);
  return new Set(names).size === 1 ? names[0] : undefined;
}
