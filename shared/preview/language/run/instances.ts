import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import type { Type } from "../types/generics";
import type { Choice } from "../types/typed-tree";
import { STEPS } from "../values/limits";
import { GiveUp } from "../values/signals";
import { JavaObject, JavaThrowable, Unknown, type Value } from "../values/value";
import { classOf } from "./conversions";
import { Enclosure, type Arguments, type Engine } from "./frame";
import { LinkCache } from "./link-cache";
import { link, type Link } from "./links";
import { choose } from "./overloads";

/** JLS 12.5 */
export function allocateObject(vm: Engine, type: LoadedClass): JavaObject {
  const isWritten = type instanceof SourceClass;
  if (isWritten && !type.isInitialised) vm.initialise(type);
  vm.journal.allocate(8);
  const object = type.inherited("allocate")?.(vm, type) ?? new JavaObject(type.name);
  object.type = type;
  if (isWritten) object.fields ??= Array<Value | undefined>(type.fieldCount);
  if (object instanceof JavaThrowable) vm.journal.locate(object);
  return object;
}

/** Tells an object of an inner class what is around it: an object, or what a local class sees. */
export function enclose(object: JavaObject, type: LoadedClass, outer: Value | undefined): void {
  if (outer !== undefined && type instanceof SourceClass)
    (object.fields ??= [])[type.firstIndex] =
      outer instanceof Enclosure ? outer : new Enclosure(outer);
}

function refusal(type: LoadedClass, { values }: Arguments): GiveUp {
  if (type.origin === "unknown")
    return new GiveUp(`The preview does not know the class ${type.simpleName}.`);
  return new GiveUp(
    values.find((value) => value instanceof Unknown) ??
      `The preview does not know this constructor of ${type.simpleName}.`,
  );
}

/** One `new`, `this(…)` or `super(…)` in the code. */
export class ConstructorSite {
  private readonly links = new LinkCache();

  constructor(
    private readonly vm: Engine,
    private readonly type: LoadedClass,
    private readonly choice?: Choice,
  ) {}

  /** `new` (JLS 15.9.4). Where it gives up, the result is unknown. */
  create(values: readonly Value[], types: readonly Type[], outer?: Value): Value {
    const { vm, type } = this;
    try {
      const object = allocateObject(vm, type);
      enclose(object, type, outer);
      // An object that stays usable is worth having, even if one of its settings is lost.
      const made = this.construct(
        object,
        values,
        types,
        type.inherited("changes") === "by-property",
      );
      if (type.origin !== "library" || made === null) return object;
      if (!type.inherited("allocate")) return made;
      return made instanceof JavaObject && !values.includes(made) && classOf(vm, made) === type
        ? made
        : object;
    } catch (error) {
      return vm.skipStaticCall(
        type,
        "new",
        values,
        vm.journal.recover(error, `new ${type.simpleName}`),
      );
    }
  }

  /** Runs the constructor on an object of this class or a subclass. A table's may give another object. */
  construct(
    self: JavaObject,
    values: readonly Value[],
    types: readonly Type[],
    goesOn = true,
  ): Value {
    const { vm, type } = this;
    const own = classOf(vm, self);
    let isSetUp = type.origin !== "source";
    if (isSetUp) this.setUp(self, own);
    try {
      const found = this.links.find(own, values, types) ?? this.resolve(own, { values, types });
      isSetUp = true;
      return found.run(self, values, undefined);
    } catch (error) {
      if (!goesOn) throw error;
      const cause = vm.journal.recover(error, `new ${type.simpleName}`);
      if (!isSetUp) this.setUp(self, own);
      vm.skipConstruction(type, self, values, cause);
      return self;
    }
  }

  private setUp(self: JavaObject, own: LoadedClass): void {
    for (const initialise of this.type.tableInitialisers)
      initialise({ self: self as never, machine: this.vm, name: "", type: own });
  }

  private resolve(own: LoadedClass, args: Arguments): Link {
    const { vm, type } = this;
    const among = this.choice
      ? undefined
      : ((type.origin === "unknown" ? type.superclass : type)?.initialisers() ?? []);
    if (among) vm.journal.step(STEPS.choice);
    const choice = among ? choose(vm, among, args) : this.choice;
    if (!choice) throw refusal(type, args);
    return this.links.keep(own, args, among, link(vm, choice, own));
  }
}
