import type { JavaIndex } from "../../../java/java-index";
import { ClassLoader } from "../classes/class-loader";
import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { NativeClass } from "../library/native-class";
import { generateMembers } from "../lombok/generate";
import type { ClassDeclaration, Expression, Statement, TypeNode } from "../syntax/ast";
import type { JavaClass } from "../values/java-class";
import type { Machine, Note, Outcome, Site, Surroundings } from "../values/machine";
import { JavaFunction, JavaObject, Unknown, type Known, type Value } from "../values/value";
import { inFrame, initialiseClass, runConstructor, runMethod } from "./bodies";
import { classOf, convert } from "./conversions";
import { callBack, fromLibrary, invoke, invokeStatic, missing, runChoice, trust } from "./dispatch";
import { anyOf } from "./doubts";
import { evaluate } from "./expressions";
import { Frame, type Completion, type Engine } from "./frame";
import { allocateObject, create } from "./instances";
import { Journal } from "./journal";
import { areEqual, compareValues, elementsOf, hashOf, textOf } from "./object-methods";
import { choose } from "./overloads";
import { PassOver } from "./pass-over";
import { execute } from "./statements";

export interface MachineOptions {
  java: JavaIndex;
  /** A later table replaces an earlier one of the same name, and any table a repository's class. */
  library: readonly NativeClass[];
  surroundings: Surroundings;
  onNote?: (note: Note) => void;
  /** A source file. Where modules have classes of the same name, those of its module are taken. */
  from?: string;
  /** Hears every few thousand steps which line is running. */
  pulse?: (site: Site | undefined) => void;
}

/** One run of a repository's Java. It holds the run's state; its parts do the work. */
export class Interpreter implements Engine {
  readonly surroundings: Surroundings;
  readonly journal: Journal;
  readonly loader: ClassLoader;
  private readonly states = new Map<unknown, unknown>();
  private readonly identities = new WeakMap<JavaObject, number>();
  private lastIdentity = 0;
  hashesByIdentity = false;
  private readonly used: SourceClass[] = [];

  constructor({ java, library, surroundings, onNote, from = "", pulse }: MachineOptions) {
    this.surroundings = surroundings;
    this.journal = new Journal({ onNote, pulse });
    this.loader = new ClassLoader(this, java, library, generateMembers, from);
  }

  classNamed(fullName: string): LoadedClass {
    return this.loader.classNamed(fullName);
  }

  findClass(fullName: string, from?: string): LoadedClass | undefined {
    return this.loader.findClass(fullName, from);
  }

  findLibraryClass(fullName: string): LoadedClass | undefined {
    return this.loader.findLibraryClass(fullName);
  }

  libraryClassesCalled(simpleName: string): readonly LoadedClass[] {
    return this.loader.libraryClassesCalled(simpleName);
  }

  arrayOf(component: LoadedClass): LoadedClass {
    return this.loader.arrayOf(component);
  }

  declare(declaration: ClassDeclaration, outer: SourceClass, base?: StaticType): SourceClass {
    return this.loader.declare(declaration, outer, base);
  }

  resolve(node: TypeNode, context: SourceClass, inHeader?: boolean): StaticType {
    return this.loader.resolve(node, context, inHeader);
  }

  initialise(type: SourceClass): void {
    if (type.isInitialised) return;
    type.isInitialised = true;
    this.used.push(type);
    initialiseClass(this, type);
  }

  usedClasses(): JavaClass[] {
    return [...this.used];
  }

  evaluate(frame: Frame, expression: Expression, expected?: LoadedClass): Value {
    return evaluate(frame, expression, expected);
  }

  execute(frame: Frame, statement: Statement): Completion {
    return execute(frame, statement);
  }

  evaluateIn(
    type: SourceClass,
    self: Value,
    expression: Expression,
    site: Site,
    expected?: JavaClass,
  ): Value {
    return inFrame(new Frame(this, type, self, undefined, site), (frame) =>
      this.attempt(() => {
        const value = evaluate(frame, expression, expected as LoadedClass | undefined);
        return expected ? this.convert(value, expected) : value;
      }),
    );
  }

  runMethod(owner: SourceClass, method: Callable, self: Value, args: Value[]): Value {
    return runMethod(this, owner, method, self, args);
  }

  runConstructor(
    owner: SourceClass,
    declared: Callable | undefined,
    self: JavaObject,
    args: Value[],
  ): void {
    runConstructor(this, owner, declared, self, args);
  }

  allocateObject(type: LoadedClass): JavaObject {
    return allocateObject(this, type);
  }

  apply(method: Callable, self: Value, args: readonly Value[]): Value {
    const choice = choose(this, [method], fromLibrary(args));
    if (!choice) throw missing(method.owner, method.name, fromLibrary(args));
    return runChoice(this, choice, self, method.owner, args);
  }

  convert(value: Value, type: JavaClass): Value {
    return convert(value, type as LoadedClass);
  }

  invoke(receiver: Value, name: string, ...args: Value[]): Value {
    return invoke(this, receiver, name, fromLibrary(args));
  }

  invokeStatic(type: JavaClass | string, name: string, ...args: Value[]): Value {
    return invokeStatic(this, this.loaded(type), name, fromLibrary(args));
  }

  call(callback: Value, ...args: Value[]): Value {
    return callBack(this, callback, args);
  }

  create(type: JavaClass | string, ...args: Value[]): Value {
    return create(this, this.loaded(type), fromLibrary(args));
  }

  hasMethod(receiver: Value, name: string, arity: number, inSource = false): boolean {
    if (receiver === null || receiver instanceof Unknown) return false;
    return this.classOf(receiver)
      .methods(name)
      .some(
        ({ takes, isVarargs, declaration }) =>
          (isVarargs ? arity >= takes.length - 1 : arity === takes.length) &&
          (!inSource || declaration !== undefined),
      );
  }

  classOf(value: Exclude<Known, null>): LoadedClass {
    return classOf(this, value);
  }

  isInstance(value: Value, fullName: string): boolean {
    return (
      value !== null && !(value instanceof Unknown) && this.classOf(value).isSubtypeOf(fullName)
    );
  }

  text(value: Value): string {
    return textOf(this, value);
  }

  equals(a: Value, b: Value): boolean {
    return areEqual(this, a, b);
  }

  hashCode(value: Value): number | undefined {
    return hashOf(this, value);
  }

  fingerprint(value: Value): number {
    const before = this.hashesByIdentity;
    this.hashesByIdentity = true;
    try {
      return hashOf(this, value) ?? 0;
    } finally {
      this.hashesByIdentity = before;
    }
  }

  compare(a: Value, b: Value): number {
    return compareValues(this, a, b);
  }

  identity(object: JavaObject): number {
    if (!this.identities.has(object)) this.identities.set(object, ++this.lastIdentity);
    return this.identities.get(object) ?? 0;
  }

  iterate(iterable: Value): Iterable<Value> {
    return elementsOf(this, iterable);
  }

  trust(object: JavaObject): void {
    trust(this, object);
  }

  step(count = 1): void {
    this.journal.step(count);
  }

  allocate(size: number): void {
    this.journal.allocate(size);
  }

  state<State>(make: (machine: Machine) => State): State {
    let state = this.states.get(make);
    if (state === undefined && !this.states.has(make)) this.states.set(make, (state = make(this)));
    return state as State;
  }

  trace(): Site[] {
    return this.journal.trace();
  }

  siteOf(callback: Value): Site | undefined {
    if (callback instanceof JavaFunction) return callback.site;
    return callback instanceof JavaObject ? this.classOf(callback).site : undefined;
  }

  attempt<Result>(work: () => Result): Result | Unknown {
    try {
      return work();
    } catch (error) {
      return this.journal.recover(error);
    }
  }

  at<Result>(trace: readonly Site[], work: () => Result): Result {
    return this.journal.at(trace, work);
  }

  skip(frame: Frame, code: readonly (Statement | Expression)[], cause: Unknown): Set<string> {
    return new PassOver(this, cause).code(frame, code);
  }

  skipCall(
    receiver: Value,
    name: string,
    args: readonly Value[],
    cause: Unknown,
    isModelled: boolean,
  ): Unknown {
    const pass = new PassOver(this, cause);
    const isWritten =
      receiver instanceof Unknown || this.hasMethod(receiver, name, args.length, true);
    const object = receiver instanceof JavaObject ? receiver : null;
    return anyOf(cause, [
      isWritten
        ? pass.ofCall(receiver, name, args)
        : pass.ofLibraryCall(object, name, args, isModelled),
    ]);
  }

  passOver(values: readonly Value[], cause: Unknown): void {
    new PassOver(this, cause).escape(values);
  }

  assume(reason: string): void {
    this.journal.note("assumed", reason);
  }

  usesSampleData(): void {
    this.journal.note("sample-data", "This demo shows sample data.", "sample-data");
  }

  turn<Result>(work: () => Result): Outcome<Result> {
    return this.journal.turn(work);
  }

  private loaded(type: JavaClass | string): LoadedClass {
    return typeof type === "string" ? this.classNamed(type) : (type as LoadedClass);
  }
}
