import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import { GiveUp } from "../values/signals";
import { JavaObject, JavaThrowable, Unknown, type Value } from "../values/value";
import { classOf } from "./conversions";
import { prepared } from "./dispatch";
import { doubt, EVERYTHING } from "./doubts";
import type { Arguments, Enclosure, Engine } from "./frame";
import { choose } from "./overloads";

export function allocateObject(vm: Engine, type: LoadedClass): JavaObject {
  if (type instanceof SourceClass) vm.initialise(type);
  vm.journal.allocate(8);
  const object = type.inherited("allocate")?.(vm, type) ?? new JavaObject(type.name);
  object.type = type;
  if (object instanceof JavaThrowable) object.trace = vm.trace();
  return object;
}

function refusal(type: LoadedClass, { values }: Arguments): GiveUp {
  if (type.origin === "unknown")
    return new GiveUp(`The preview does not know the class ${type.simpleName}.`);
  return new GiveUp(
    values.find((value) => value instanceof Unknown) ??
      `The preview does not know this constructor of ${type.simpleName}.`,
  );
}

function constructorsOf(type: LoadedClass): readonly Callable[] {
  return (type.origin === "unknown" ? type.superclass : type)?.initialisers() ?? [];
}

/** Runs a constructor of `type`, which is the object's class or an ancestor. A table's may give another object. */
export function construct(vm: Engine, type: LoadedClass, self: JavaObject, args: Arguments): Value {
  const own = classOf(vm, self);
  if (type.origin !== "source")
    for (const initialise of type.tableInitialisers)
      initialise({ self: self as never, machine: vm, name: "", type: own });
  try {
    const choice = choose(vm, constructorsOf(type), args);
    if (!choice) throw refusal(type, args);
    return choice.method.run(self, prepared(choice, args.values), own);
  } catch (error) {
    // An object that stays usable is worth having, even if one of its settings is lost.
    if (own === type && type.inherited("changes") !== "by-property") throw error;
    const cause = vm.journal.recover(error, `new ${type.simpleName}`);
    vm.skipCall(null, "new", args.values, cause, !type.isPartlyUnknown);
    if (type.inherited("allocate")) doubt(self, EVERYTHING, cause);
    return self;
  }
}

export function enclose(
  object: JavaObject,
  type: LoadedClass,
  enclosure: Enclosure | undefined,
): void {
  if (enclosure && !object.fields?.has(type)) (object.fields ??= new Map()).set(type, enclosure);
}

/** `new`. Where it gives up, the result is unknown. */
export function create(
  vm: Engine,
  type: LoadedClass,
  args: Arguments,
  enclosure?: Enclosure,
): Value {
  try {
    const object = allocateObject(vm, type);
    enclose(object, type, enclosure);
    const made = construct(vm, type, object, args);
    if (type.origin !== "library" || made === null) return object;
    if (!type.inherited("allocate")) return made;
    return made instanceof JavaObject && !args.values.includes(made) && classOf(vm, made) === type
      ? made
      : object;
  } catch (error) {
    return vm.skipCall(
      null,
      "new",
      args.values,
      vm.journal.recover(error, `new ${type.simpleName}`),
      !type.isPartlyUnknown,
    );
  }
}
