import type { ClassDeclaration, Expression, MethodDeclaration, TypeNode } from "../syntax/ast";
import type { JavaClass, TypeUse } from "../values/java-class";
import type { Machine, Site } from "../values/machine";
import type { PrimitiveName } from "../values/numbers";
import type { JavaObject, Value } from "../values/value";
import type { LoadedClass } from "./loaded-class";
import type { SourceClass } from "./source-class";

export interface StaticType extends TypeUse {
  /** Its erasure (JLS 4.6). For an array, the other members are about its elements. */
  readonly type: LoadedClass;
  readonly typeArguments: readonly StaticType[];
  readonly lower?: StaticType;
  /** Whether it is not known, but for being a subtype of `type`. */
  readonly isOpen?: boolean;
  /** The types that it is the least upper bound of (JLS 4.10.4). */
  readonly union?: readonly StaticType[];
  /** JLS 4.8 */
  readonly isRaw?: boolean;
  /** Whether its class's type variables are in scope, and so stand for themselves. */
  readonly isThis?: boolean;
}

/** The classes that the statements before a piece of code declare, by name (JLS 14.3). */
export type LocalTypes = ReadonlyMap<string, SourceClass>;

/** Where a class that is declared inside code stands. */
export interface Placement {
  localTypes: LocalTypes;
  /** What an anonymous class extends or implements. */
  base?: StaticType;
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
  /** Runs a body that is not written in Java. The arguments are converted, and those of a varargs parameter are in one array. It may keep `args`. */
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
  declare(declaration: ClassDeclaration, outer: SourceClass, placement?: Placement): SourceClass;
  /** `context` is the class in which it is written; `inHeader`, outside that class's body. */
  resolve(
    node: TypeNode,
    context: SourceClass,
    inHeader?: boolean,
    localTypes?: LocalTypes,
  ): StaticType;
  /** The class that a name means where it is written, if a source or a table declares it. */
  findWritten(name: string, context: SourceClass, localTypes?: LocalTypes): LoadedClass | undefined;
  unknownWritten(name: string, context: SourceClass): LoadedClass;
  /** The source of a class that a table stands for, if the program has it. */
  sourceBehind(table: LoadedClass): SourceClass | undefined;

  /** Runs the static initialisers, once. */
  initialise(type: SourceClass): void;
  evaluateIn(
    type: SourceClass,
    self: Value,
    expression: Expression,
    site: Site,
    expected?: JavaClass,
  ): Value;
  allocateObject(type: LoadedClass): JavaObject;
  /** Says that a value does not come straight from a literal, which `==` on strings depends on. */
  noteComputed(value: Value): void;
  /** Calls with arguments that are not converted yet. */
  apply(method: Callable, self: Value, args: readonly Value[]): Value;
  convert(value: Value, type: JavaClass): Value;
}
