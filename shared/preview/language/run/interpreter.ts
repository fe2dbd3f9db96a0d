import type { JavaIndex } from "../../../java/java-index";
import { ClassLoader } from "../classes/class-loader";
import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, LocalTypes, Placement, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { NativeClass } from "../library/native-class";
import { generateMembers } from "../lombok/generate";
import type { ClassDeclaration, Expression, TypeNode } from "../syntax/ast";
import type { Type } from "../types/generics";
import type { Block, Typed, TypedStatement } from "../types/typed-tree";
import { Typer } from "../types/typer";
import type { JavaClass } from "../values/java-class";
import { isLibraryPath } from "../values/library-sources";
import { STEPS } from "../values/limits";
import type { Machine, Note, Outcome, RunningCall, Site, Surroundings } from "../values/machine";
import { JavaFunction, JavaObject, Unknown, type Known, type Value } from "../values/value";
import { compileBlock } from "./blocks";
import { classOf, convert } from "./conversions";
import { callBack, CallSite, missing } from "./dispatch";
import { anyOf } from "./doubts";
import { compile } from "./expressions";
import { Frame, type Action, type Code, type Engine, type Passed } from "./frame";
import { Identities } from "./identities";
import { initialiseClass, objectInitialiser } from "./initialisers";
import { allocateObject, ConstructorSite } from "./instances";
import { Journal } from "./journal";
import { LinkCache } from "./link-cache";
import { link, trust } from "./links";
import { areEqual, compareValues, elementsOf, hashOf, textOf } from "./object-methods";
import { choose } from "./overloads";
import { PassOver } from "./pass-over";
import { compileStatement } from "./statements";

/** A table passes no static types, so the values' own stand in. */
const NO_TYPES: readonly Type[] = [];

function kept<Key, Made>(all: Map<Key, Made>, key: Key, make: () => Made): Made {
  let made = all.get(key);
  if (made === undefined) all.set(key, (made = make()));
  return made;
}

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
  readonly typer: Typer = new Typer(this);
  readonly identities = new Identities();
  readonly stringClass: LoadedClass;
  readonly integerClass: LoadedClass;
  /** The calls that tables make. */
  private readonly sites = new Map<string, Map<LoadedClass, CallSite>>();
  private readonly staticSites = new Map<string, CallSite>();
  private readonly makers = new Map<LoadedClass, ConstructorSite>();
  private readonly applied = new Map<Callable, LinkCache>();
  private readonly objectInitialisers = new Map<
    SourceClass,
    ReturnType<typeof objectInitialiser>
  >();
  private readonly used: SourceClass[] = [];

  constructor({ java, library, surroundings, onNote, from = "", pulse }: MachineOptions) {
    this.surroundings = surroundings;
    this.journal = new Journal({ onNote, pulse });
    this.loader = new ClassLoader(this, java, library, generateMembers, from);
    this.stringClass = this.classNamed("java.lang.String");
    this.integerClass = this.classNamed("java.lang.Integer");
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

  declare(declaration: ClassDeclaration, outer: SourceClass, placement?: Placement): SourceClass {
    return this.loader.declare(declaration, outer, placement);
  }

  resolve(
    node: TypeNode,
    context: SourceClass,
    inHeader?: boolean,
    locals?: LocalTypes,
  ): StaticType {
    return this.loader.resolve(node, context, inHeader, locals);
  }

  findWritten(name: string, context: SourceClass, locals?: LocalTypes): LoadedClass | undefined {
    return this.loader.findWritten(name, context, false, locals);
  }

  unknownWritten(name: string, context: SourceClass): LoadedClass {
    return this.loader.unknownWritten(name, context);
  }

  sourceBehind(table: LoadedClass): SourceClass | undefined {
    return this.loader.sourceBehind(table);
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

  initialiseObject(type: SourceClass, self: JavaObject): void {
    kept(this.objectInitialisers, type, () => objectInitialiser(this, type))?.(self);
  }

  compile(node: Typed): Code {
    return compile(this, node);
  }

  compileStatement(node: TypedStatement): Action {
    return compileStatement(this, node);
  }

  compileBlock(block: Block): Action {
    return compileBlock(this, block);
  }

  evaluateIn(
    type: SourceClass,
    self: Value,
    expression: Expression,
    site: Site,
    expected?: JavaClass,
  ): Value {
    const scope = this.typer.scopeIn(type, "", self === null, site);
    const frame = new Frame(this, scope.body, self, [], undefined);
    this.journal.enter(frame);
    try {
      const value = this.compile(
        scope.type(expression, (expected as LoadedClass | undefined)?.use),
      )(frame);
      return expected ? this.convert(value, expected) : value;
    } catch (error) {
      return this.journal.recover(error);
    } finally {
      this.journal.leave(frame);
    }
  }

  noteComputed(value: Value): void {
    if (typeof value === "string") this.identities.noteComputed(value);
  }

  allocateObject(type: LoadedClass): JavaObject {
    return allocateObject(this, type);
  }

  apply(method: Callable, self: Value, args: readonly Value[]): Value {
    const { owner, name } = method;
    const links = kept(this.applied, method, () => new LinkCache());
    let found = links.find(owner, this.fromTable(args), NO_TYPES);
    if (!found) {
      const given = { values: args, types: NO_TYPES };
      const choice = choose(this, [method], given);
      if (!choice) throw missing(owner, name, args);
      found = links.keep(owner, given, [method], link(this, choice, owner));
    }
    return found.run(self, args, undefined);
  }

  convert(value: Value, type: JavaClass): Value {
    return convert(value, type as LoadedClass);
  }

  invoke(receiver: Value, name: string, ...args: Value[]): Value {
    const type =
      receiver === null || receiver instanceof Unknown ? this.stringClass : classOf(this, receiver);
    const sites = kept(this.sites, name, () => new Map<LoadedClass, CallSite>());
    return kept(sites, type, () => new CallSite(this, name)).call(
      receiver,
      this.fromTable(args),
      NO_TYPES,
    );
  }

  invokeStatic(type: JavaClass | string, name: string, ...args: Value[]): Value {
    const site = kept(this.staticSites, name, () => new CallSite(this, name));
    return site.callStatic(this.loaded(type), this.fromTable(args), NO_TYPES);
  }

  call(callback: Value, ...args: Value[]): Value {
    return callBack(this, callback, this.fromTable(args));
  }

  create(type: JavaClass | string, ...args: Value[]): Value {
    const loaded = this.loaded(type);
    return kept(this.makers, loaded, () => new ConstructorSite(this, loaded)).create(
      this.fromTable(args),
      NO_TYPES,
    );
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
    return this.identities.standingIn(true, () => hashOf(this, value), true) ?? 0;
  }

  compare(a: Value, b: Value): number {
    return compareValues(this, a, b);
  }

  identity(object: JavaObject): number {
    return this.identities.numberOf(object);
  }

  identityHash(object: JavaObject): number {
    // A library takes hash codes for its own tables, which a reader never sees.
    if (!this.identities.areHidden && !this.journal.running?.body.owner.isFromLibrary)
      this.usesSampleData();
    return Math.imul(this.identity(object) + this.surroundings.seed, 0x9e3779b1) >>> 1;
  }

  iterate(iterable: Value): Iterable<Value> {
    return elementsOf(this, iterable);
  }

  trust(object: JavaObject): void {
    trust(this, object);
  }

  step(count = 1): void {
    this.journal.step(count * STEPS.tableWork);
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

  calls(): RunningCall[] {
    return this.journal.calls();
  }

  siteOf(callback: Value): Site | undefined {
    if (!(callback instanceof JavaObject)) return undefined;
    const site = callback instanceof JavaFunction ? callback.site : this.classOf(callback).site;
    return site && !isLibraryPath(site.path) ? site : undefined;
  }

  attempt<Result>(work: () => Result): Result | Unknown {
    try {
      return work();
    } catch (error) {
      return this.journal.recover(error);
    }
  }

  quietly<Result>(work: () => Result): Result | Unknown {
    return this.journal.quietly(() => this.attempt(work));
  }

  at<Result>(trace: readonly Site[], work: () => Result): Result {
    return this.journal.at(trace, work);
  }

  skip(frame: Frame, code: Passed, cause: Unknown): Set<string> {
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

  skipStaticCall(type: LoadedClass, name: string, args: readonly Value[], cause: Unknown): Unknown {
    return anyOf(cause, [new PassOver(this, cause).ofStaticCall(type, name, args)]);
  }

  skipConstruction(
    type: LoadedClass,
    self: JavaObject,
    args: readonly Value[],
    cause: Unknown,
  ): void {
    new PassOver(this, cause).ofConstruction(type, self, args);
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

  private fromTable(args: readonly Value[]): readonly Value[] {
    for (const value of args) this.noteComputed(value);
    return args;
  }

  private loaded(type: JavaClass | string): LoadedClass {
    return typeof type === "string" ? this.classNamed(type) : (type as LoadedClass);
  }
}
