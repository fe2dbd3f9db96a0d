import { callPlain } from "../jdk/plain-values";
import { Sequence } from "../jdk/sequence";
import { callStream } from "../jdk/streams";
import type { ClassModel } from "./class-model";
import { equal } from "./equality";
import { enumConstants, readField } from "./fields";
import { invoke } from "./invoke";
import { callAccessor, callGeneratedStatic } from "./lombok";
import { chooseOverload } from "./overloads";
import type { Run } from "./run";
import { CHANGES } from "./skipping";
import { joined, textOf } from "./text-of";
import {
  constantName,
  Instance,
  LibraryObject,
  orUnknown,
  TypeName,
  UNKNOWN,
  type Value,
} from "./values";

/** Undefined where neither the repository nor a model has the method. */
export function dispatch(
  run: Run,
  receiver: Value,
  name: string,
  args: readonly Value[],
): Value | undefined {
  if (receiver instanceof Instance) {
    run.configured(receiver, [`${name}()`], args);
    return callObject(run, receiver, name, args);
  }
  if (receiver instanceof LibraryObject) {
    if (CHANGES.test(name)) {
      if (!run.mayChange(receiver.subject)) return receiver;
      run.mark(receiver.subject);
    }
    let result = receiver.call(run, name, args);
    if (result === undefined && receiver instanceof Sequence)
      result = callStream(run, receiver, name, args);
    return result === undefined && name === "equals" ? receiver === args[0] : result;
  }
  if (!(receiver instanceof TypeName) || receiver.literal)
    return callPlain(run, receiver, name, args);
  const result = receiver.model ? callStatic(run, receiver.model, name, args) : undefined;
  return result === undefined && receiver.modelled
    ? run.callLibrary(receiver.name, name, args)
    : result;
}

function callStatic(
  run: Run,
  model: ClassModel,
  name: string,
  args: readonly Value[],
): Value | undefined {
  // The triggers are modelled even where their source is at hand: it only calls JavaScript.
  if (model.name === "SourceCodeViewer") return undefined;
  const candidates = model
    .findMethods(name)
    .filter((method) => method.isStatic || model.annotated("UtilityClass"));
  const method = chooseOverload(run, candidates, args);
  if (method) {
    run.classes.add(model);
    return invoke(run, method, null, args);
  }
  if (name === "values") return new Sequence("Array", enumConstants(run, model));
  if (name === "valueOf") {
    return enumConstants(run, model).find((constant) => constantName(constant) === args[0]);
  }
  return callGeneratedStatic(run, model, name, args);
}

export function callObject(
  run: Run,
  self: Instance,
  name: string,
  args: readonly Value[],
): Value | undefined {
  const method = chooseOverload(run, self.model.findMethods(name), args);
  if (method) return invoke(run, method, self, args);
  const accessed = callAccessor(run, self, name, args);
  return accessed === undefined ? callInherited(run, self, name, args) : accessed;
}

/** A method that the repository does not declare: the library superclass's, or Object's. */
export function callInherited(
  run: Run,
  self: Instance,
  name: string,
  args: readonly Value[],
): Value | undefined {
  const { base, constant, model } = self;
  if (name === "getClass") return new TypeName(model.name, model, true);
  if (name === "equals") return equalFields(run, self, orUnknown(args[0]));
  if (constant && (name === "name" || name === "toString")) return constant.name;
  if (constant && name === "ordinal") return constant.ordinal;
  if (model.isRecord && name === "toString") return recordText(run, self);
  const delegates = model.ancestry.flatMap((ancestor) => ancestor.delegates);
  for (const target of [base, ...delegates.map((field) => readField(run, field, self))]) {
    const result = target === null || target === self ? undefined : run.tryCall(target, name, args);
    if (result !== undefined) return result === base ? self : result;
  }
  return undefined;
}

function recordText(run: Run, self: Instance): Value {
  const fields = [...self.model.members.fields.values()].filter((field) => !field.isStatic);
  const pieces = fields.flatMap((field, index) => [
    `${index > 0 ? ", " : ""}${field.name}=`,
    textOf(run, readField(run, field, self)),
  ]);
  return joined(run, [`${self.model.name}[`, ...pieces, "]"]);
}

function equalFields(run: Run, self: Instance, other: Value): Value {
  const { model } = self;
  const byValue =
    model.isRecord || ["Data", "Value", "EqualsAndHashCode"].some((name) => model.annotated(name));
  if (!byValue || !(other instanceof Instance) || other.model !== model) return self === other;
  const answers = [...model.members.fields.values()].map((field) =>
    equal(run, readField(run, field, self), readField(run, field, other)),
  );
  return !answers.includes(false) && (answers.includes(undefined) ? UNKNOWN : true);
}
