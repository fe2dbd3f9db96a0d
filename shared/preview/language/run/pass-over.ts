import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceField, SourceMethod } from "../classes/source-members";
import type { Routine } from "../types/typed-tree";
import { JavaClass } from "../values/java-class";
import {
  EnumConstant,
  JavaArray,
  JavaFunction,
  JavaObject,
  Unknown,
  type Value,
} from "../values/value";
import {
  anyOf,
  doubt,
  EVERYTHING,
  objectsIn,
  onlyListens,
  onlyReads,
  propertyChangedBy,
} from "./doubts";
import { Frame, type Enclosure, type Engine, type Passed } from "./frame";
import { Lambda, MethodReference } from "./functions";
import { changesOf, doubtItems, doubtUnset, partsOf, thoseWith } from "./parts";
import { Walker, type Effects } from "./walker";

const STATIC_CHANGES_ARGUMENT =
  /^(sort|fill|shuffle|reverse$|swap|rotate|addAll|copy|arraycopy|replaceAll|set|parallel)/;
const CHANGES_ARGUMENT =
  /^(toArray|drainTo|getChars|nextBytes|read$|append(Replacement|Tail)|write(Bean|To|Changed)|transferTo)/;
const KEEPS_ARGUMENT = /^(add|put|set|append$|equals$|valueOf$|print(ln)?$|new$|requireNonNull$)/;
const MOST_WALKS_A_METHOD = 8;
/** Following every branch of a library would read all of it, so below this its names must tell. */
const DEEPEST_IN_LIBRARY = 4;

/** One pass over code that is not run. It makes unknown all that the code could have changed. */
export class PassOver implements Effects {
  private readonly escaped = new Set<JavaObject>();
  private depthInLibrary = 0;
  private readonly walks = new Map<object, Set<string>>();

  constructor(
    private readonly vm: Engine,
    readonly cause: Unknown,
  ) {}

  /** Gives the jumps that the code could make. What it could return joins the frame's result. */
  code(frame: Frame, { statements = [], expressions = [] }: Passed): Set<string> {
    const walker = new Walker(frame, this);
    for (const node of expressions) walker.expression(node);
    walker.statements(statements);
    if (walker.results.length > 0)
      frame.result = anyOf(this.cause, [frame.result, ...walker.results]);
    return walker.escapes;
  }

  /** Code that is not known gets these values, and may change all that they hold. */
  escape(values: readonly Value[]): void {
    const pending = values.flatMap(objectsIn);
    for (let object = pending.pop(); object; object = pending.pop()) {
      if (this.escaped.has(object) || object instanceof JavaClass || object instanceof EnumConstant)
        continue;
      this.escaped.add(object);
      this.vm.step(4);
      const changes = changesOf(this.vm, object);
      if (object instanceof JavaFunction) this.function(object, []);
      else if (changes === "by-property") doubt(object, EVERYTHING, this.cause);
      else {
        for (const part of partsOf(this.vm, object)) pending.push(part);
        if (changes === "whole") this.doubtWhole(object);
      }
    }
  }

  function(target: JavaFunction, args: readonly Value[]): Value {
    const given = anyOf(this.cause, args);
    if (target instanceof MethodReference)
      return target.target?.methods(target.name)[0]?.modifiers.has("static") ||
        target.name === "new"
        ? this.ofStaticCall(target.target as LoadedClass, target.name, [given])
        : this.ofCall(target.target ? given : target.receiver, target.name, [given]);
    if (!(target instanceof Lambda) || !this.isNew(target, args)) return given;
    const routine = target.code.routine();
    return this.body(
      routine,
      target.around.self,
      routine.parameters.map(() => given),
      target.around,
    );
  }

  ofCall(receiver: Value, name: string, args: readonly Value[], from?: LoadedClass): Value {
    const objects =
      receiver instanceof Unknown ? thoseWith(this.vm, receiver.mayBe, name) : objectsIn(receiver);
    const results = objects.map((object) => {
      if (object instanceof JavaFunction) return this.function(object, args);
      const type = from ?? this.vm.classOf(object);
      const written = writtenMethods(type.methods(name), args);
      if (written.length === 0)
        return this.ofLibraryCall(object, name, args, !type.isPartlyUnknown);
      return anyOf(
        this.cause,
        written.map((method) => this.method(method, object, args)),
      );
    });
    if (objects.length > 0) return anyOf(this.cause, results);
    const written = writtenMethods(from?.methods(name) ?? [], args);
    if (written.length > 0)
      return anyOf(
        this.cause,
        written.map((method) => this.method(method, receiver, args)),
      );
    // Putting a value into an object that is not known does not change the value.
    const isTame =
      !(receiver instanceof Unknown) || /^(set|add|put|append(?!To)|with|remove)/.test(name);
    return anyOf(this.cause, [
      receiver,
      this.ofLibraryCall(null, isTame && !onlyListens(name) ? "add" : name, args, isTame),
    ]);
  }

  ofStaticCall(type: LoadedClass, name: string, args: readonly Value[]): Value {
    const written = writtenMethods(name === "new" ? type.initialisers() : type.methods(name), args);
    if (written.length > 0) {
      const results = written.map((method) =>
        this.method(method, name === "new" ? anyOf(this.cause, []) : null, args),
      );
      return anyOf(this.cause, name === "new" ? args : results);
    }
    if (name === "new" && type.inherited("changes") === "by-property") return anyOf(this.cause, []);
    return this.ofLibraryCall(null, name, args, !type.isPartlyUnknown);
  }

  ofConstruction(type: LoadedClass, self: Value, args: readonly Value[]): void {
    const written = writtenMethods(type.initialisers(), args);
    for (const method of written) this.method(method, self, args);
    if (written.length === 0) this.ofLibraryCall(null, "new", args, !type.isPartlyUnknown);
    if (!(self instanceof JavaObject)) return;
    doubtUnset(type, self, this.cause);
    if (type.inherited("allocate")) doubt(self, EVERYTHING, this.cause);
  }

  /** A call whose code the repository does not have. A modelled one is known to leave its arguments alone. */
  ofLibraryCall(
    receiver: JavaObject | null,
    name: string,
    args: readonly Value[],
    isModelled: boolean,
  ): Unknown {
    const changes = receiver && changesOf(this.vm, receiver);
    const property = changes === "by-property" ? propertyChangedBy(name) : undefined;
    if (receiver && property) doubt(receiver, property, this.cause);
    if (receiver && changes === "whole" && !onlyReads(name) && this.hasHiddenState(receiver))
      doubt(receiver, EVERYTHING, this.cause);
    if (receiver) this.doubtBehind(receiver, name);
    const given = [...args.flatMap(objectsIn), ...(receiver?.deferredFunctions?.() ?? [])];
    const others = given.filter((each) => !(each instanceof JavaFunction));
    if (!KEEPS_ARGUMENT.test(name)) this.escape(others.filter((each) => this.isSink(each)));
    for (const changed of others.flatMap((each) => each.changedWhenGivenTo?.(name) ?? []))
      this.doubtWhole(changed);
    const results = onlyListens(name)
      ? []
      : given.map((each) =>
          each instanceof JavaFunction ? this.function(each, [receiver, ...others]) : null,
        );
    if (CHANGES_ARGUMENT.test(name) || (!isModelled && !onlyReads(name))) this.escape(others);
    else if (!receiver && STATIC_CHANGES_ARGUMENT.test(name))
      for (const each of others.filter((other) => changesOf(this.vm, other) === "whole")) {
        this.doubtWhole(each);
        this.doubtBehind(each, "set");
      }
    return anyOf(this.cause, [receiver, ...others, ...results]);
  }

  ofReading(holder: Value, name: string): Value {
    const read = (object: JavaObject): Value => {
      const slot = this.vm.classOf(object).slot(name);
      return slot instanceof SourceField ? slot.get(object) : holder;
    };
    return holder instanceof JavaObject
      ? read(holder)
      : anyOf(this.cause, thoseWith(this.vm, objectsIn(holder), name).map(read));
  }

  /** Code is given such an object in order to write to it, whatever the method is called. */
  private isSink(object: JavaObject): boolean {
    return ["java.lang.Appendable", "java.io.OutputStream"].some((name) =>
      this.vm.isInstance(object, name),
    );
  }

  private doubtBehind(object: JavaObject, name: string): void {
    const behind = object.alsoChangedBy?.(name);
    if (!behind || changesOf(this.vm, behind) === "never") return;
    this.doubtWhole(behind);
    if (behind !== object) this.doubtBehind(behind, name);
  }

  private hasHiddenState(object: JavaObject): boolean {
    const type = this.vm.classOf(object);
    return type.origin !== "source" || type.inherited("allocate") !== undefined;
  }

  private doubtWhole(object: JavaObject): void {
    const type = this.vm.classOf(object);
    if (object instanceof JavaArray) return doubtItems([object], this.cause, null);
    if (this.hasHiddenState(object)) doubt(object, EVERYTHING, this.cause);
    for (const field of type.ancestry.flatMap(({ declaredFields }) => declaredFields))
      if (!field.modifiers.has("final") && !field.modifiers.has("static"))
        field.set(object, anyOf(this.cause, [field.get(object)]));
  }

  private method(method: Callable, self: Value, args: readonly Value[]): Value {
    if (!(method instanceof SourceMethod) || !method.declaration.body)
      return anyOf(this.cause, [self]);
    if (!this.isNew(method, [self, ...args])) return anyOf(this.cause, [self, ...args]);
    const { isFromLibrary } = method.owner;
    if (isFromLibrary && this.depthInLibrary >= DEEPEST_IN_LIBRARY)
      return this.ofDeepCall(self, method.name, args);
    const routine = this.vm.typer.method(method);
    const isExact = !method.isVarargs && routine.parameters.length === args.length;
    const given = isExact ? args : routine.parameters.map(() => anyOf(this.cause, args));
    if (isFromLibrary) this.depthInLibrary++;
    const result = this.body(routine, self, given);
    if (isFromLibrary) this.depthInLibrary--;
    return result;
  }

  private ofDeepCall(self: Value, name: string, args: readonly Value[]): Value {
    const receiver = self instanceof JavaObject ? self : null;
    if (receiver && !onlyReads(name) && changesOf(this.vm, receiver) === "whole")
      this.escape([receiver]);
    return this.ofLibraryCall(receiver, name, args, false);
  }

  private body(
    { body, code }: Routine,
    self: Value,
    args: readonly Value[],
    outer?: Enclosure,
  ): Value {
    const { journal } = this.vm;
    const frame = new Frame(this.vm, body, self, [...args], outer);
    journal.enter(frame);
    try {
      this.code(frame, { statements: code() });
    } finally {
      journal.leave(frame);
    }
    return anyOf(this.cause, [frame.result]);
  }

  /** Each piece of code is gone through once for the same objects, which ends recursion. */
  private isNew(code: object, values: readonly Value[]): boolean {
    const keys = this.walks.get(code) ?? new Set();
    const key = values
      .flatMap(objectsIn)
      .map((each) => (each instanceof JavaFunction ? `${each.site?.line}` : this.vm.identity(each)))
      .join();
    const isLambda = code instanceof Lambda;
    if (keys.has(key) || (isLambda && keys.size >= MOST_WALKS_A_METHOD)) return false;
    this.walks.set(code, keys.add(key));
    return true;
  }
}

function writtenMethods(methods: readonly Callable[], args: readonly Value[]): Callable[] {
  const written = methods.filter(({ declaration }) => declaration !== undefined);
  const fitting = written.filter(
    ({ takes, isVarargs }) => isVarargs || takes.length === args.length,
  );
  return fitting.length > 0 || written.length < methods.length ? fitting : written;
}
