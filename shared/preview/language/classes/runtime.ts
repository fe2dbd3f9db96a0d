import type { ClassDeclaration, Expression, MethodDeclaration, TypeNode } from "../syntax/ast";
import type { JavaClass, TypeUse } from "../values/java-class";
import type { Machine, Site } from "../values/machine";
import type { PrimitiveName } from "../values/numbers";
import type { JavaObject, Value } from "../values/value";
import type { LoadedClass } from "./loaded-class";
import type { SourceClass } from "./source-class";

export interface StaticType extends TypeUse {
  readonly type: LoadedClass;
}

export interface Parameter {
  /** The simple name of its type. For the last of a varargs method, that of an element. */
  name: string;
  primitive: PrimitiveName | undefined;
  /** The classes that the name may stand for. There is none if no table has it. */
  types: readonly LoadedClass[];
  isVariable: boolean;
  acceptsUnknown: boolean;
  lambdaArity?: number;
}

/** A method or constructor, of the repository or of a library. */
export interface Callable {
  readonly name: string;
  readonly owner: LoadedClass;
  readonly takes: readonly Parameter[];
  readonly isVarargs: boolean;
  readonly modifiers: ReadonlySet<string>;
  /** Undefined where a table leaves it out. */
  readonly result: StaticType | undefined;
  readonly declaration?: MethodDeclaration;
  /** The arguments are converted, and those of a varargs parameter are in one array. */
  run(self: Value, args: Value[], type: LoadedClass): Value;
}

/** What classes need of the interpreter above them. */
export interface Runtime extends Machine {
  classNamed(fullName: string): LoadedClass;
  /** Undefined unless the repository or a table declares it. */
  findClass(fullName: string, from?: string): LoadedClass | undefined;
  findLibraryClass(fullName: string): LoadedClass | undefined;
  libraryClassesCalled(simpleName: string): readonly LoadedClass[];
  arrayOf(component: LoadedClass): LoadedClass;
  declare(declaration: ClassDeclaration, outer: SourceClass, base?: StaticType): SourceClass;
  /** `context` is the class in which it is written; `inHeader`, outside that class's body. */
  resolve(node: TypeNode, context: SourceClass, inHeader?: boolean): StaticType;

  /** Runs the static initialisers, once. */
  initialise(type: SourceClass): void;
  evaluateIn(
    type: SourceClass,
    self: Value,
    expression: Expression,
    site: Site,
    expected?: JavaClass,
  ): Value;
  runMethod(owner: SourceClass, method: Callable, self: Value, args: Value[]): Value;
  /** Runs a constructor on an allocated object: the superclass's, the initialisers, then its body. */
  runConstructor(
    owner: SourceClass,
    declared: Callable | undefined,
    self: JavaObject,
    args: Value[],
  ): void;
  allocateObject(type: LoadedClass): JavaObject;
  /** Calls with arguments that are not converted yet. */
  apply(method: Callable, self: Value, args: readonly Value[]): Value;
  convert(value: Value, type: JavaClass): Value;
}
