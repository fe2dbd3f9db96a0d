import type { Site } from "./machine";
import { JavaObject, type EnumConstant, type Value } from "./value";

export abstract class JavaAnnotation extends JavaObject {
  /** The simple name. `className` has the full one, where the imports tell it. */
  abstract readonly name: string;
  abstract readonly site: Site | undefined;
  /** Undefined where it is left out and its default is not in the repository. */
  abstract get(attribute: string): Value | undefined;
  /** The attribute's elements, whether it is written as an array or as one value. */
  abstract list(attribute: string): Value[];
}

export interface Annotated {
  /** Those written on it, in order. Repeated ones are taken out of their container. */
  readonly annotations: readonly JavaAnnotation[];
}

/** The first annotation with this simple name. */
export function annotationOf(target: Annotated, name: string): JavaAnnotation | undefined {
  return target.annotations.find((annotation) => annotation.name === name);
}

/** A use of a type. A type variable stands for its bound. */
export interface TypeUse {
  readonly type: JavaClass;
  readonly typeArguments: readonly TypeUse[];
  /** The name of the type variable that it is the bound of. */
  readonly variable?: string;
  /** A wildcard stands for its upper bound. */
  readonly isWildcard?: boolean;
  /** The bound of `? super T`. */
  readonly lower?: TypeUse;
}

export interface Member extends Annotated {
  readonly name: string;
  readonly owner: JavaClass;
  /** As Java spells them: `public`, `static`, `final`, `abstract`, `transient` and so on. */
  readonly modifiers: ReadonlySet<string>;
  readonly site: Site | undefined;
}

export interface JavaField extends Member, TypeUse {
  /** `self` is null for a static field. */
  get(self: Value): Value;
  set(self: Value, value: Value): void;
}

export interface JavaParameter extends Annotated, TypeUse {
  readonly name: string;
}

export interface JavaMethod extends Member {
  readonly parameters: readonly JavaParameter[];
  readonly returns: TypeUse;
  /** Calls the override that `self` has. A constructor takes null, and gives the new object. */
  invoke(self: Value, args: readonly Value[]): Value;
}

export type ClassKind = "class" | "interface" | "enum" | "record" | "annotation";

/** A class, an array type or a primitive type. It is also the value of `X.class`. */
export abstract class JavaClass extends JavaObject implements Annotated {
  /** The full name, with dots for nested classes. */
  abstract readonly name: string;
  /** Empty for an anonymous class. */
  abstract readonly simpleName: string;
  abstract readonly kind: ClassKind | "array" | "primitive";
  /** `unknown` is a class that is neither in the repository nor modelled. */
  abstract readonly origin: "source" | "library" | "unknown";
  /** Whether its origin is `source`, and that source is a library's and not the repository's. */
  abstract readonly isFromLibrary: boolean;
  abstract readonly modifiers: ReadonlySet<string>;
  /** The line of its name, if it is the repository's. */
  abstract readonly site: Site | undefined;
  abstract readonly superclass: JavaClass | undefined;
  abstract readonly interfaces: readonly JavaClass[];
  /** Itself, its superclasses, then all of their interfaces. */
  abstract readonly ancestry: readonly JavaClass[];
  abstract readonly annotations: readonly JavaAnnotation[];
  /** The members that the source declares, with Lombok's and a record's. A library's class has none. */
  abstract readonly declaredFields: readonly JavaField[];
  abstract readonly declaredMethods: readonly JavaMethod[];
  abstract readonly constructors: readonly JavaMethod[];
  /** An array's element type. */
  abstract readonly componentType: JavaClass | undefined;

  constructor() {
    super("java.lang.Class");
  }

  abstract enumConstants(): readonly EnumConstant[];
  /** A static field or an enum's constant. It gives up if there is none. */
  abstract constant(name: string): Value;
  /** What it gives an ancestor's type parameter: `Div` for `extends Composite<Div>`. */
  abstract typeArgument(ancestorName: string, index: number): TypeUse | undefined;
  abstract isSubtypeOf(fullName: string): boolean;
}
