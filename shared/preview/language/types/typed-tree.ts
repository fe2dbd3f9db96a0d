import type { LoadedClass, Slot } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import type { AnnotationNode } from "../syntax/ast";
import type { Site, Written } from "../values/machine";
import type { Known } from "../values/value";
import type { Type } from "./generics";

/** A method, a constructor, a class's initialisers or a lambda: code that has variables of its own. */
export interface Body {
  readonly owner: SourceClass;
  /** As a stack trace shows it. */
  readonly name: string;
  readonly site: Site;
  readonly isStatic: boolean;
  /** What its `return` converts to. A lambda's is settled by the interface that it is called through. */
  readonly returns: Type;
  /** How many slots its variables take, as far as it has been typed. */
  size: number;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly slot: number;
  /** Where its type is not known: the slot in which a run keeps what it finds out. */
  readonly typeSlot: number | undefined;
  /** JLS 4.12.4 */
  readonly constant?: Known;
}

/** The way from running code out to code around it: out of inner classes, then out of lambdas. */
export interface Route {
  readonly classes: readonly SourceClass[];
  readonly lambdas: number;
}

export interface Choice {
  readonly method: Callable;
  /** Whether the last arguments are gathered into an array. */
  readonly spreads: boolean;
}

export interface Invocation {
  readonly args: readonly Typed[];
  /** The source's method that javac chooses, if the static types tell. If not, the run decides. */
  readonly choice: Choice | undefined;
  /** Whether it is sure that none of the known methods of that name can take these arguments. */
  readonly isRefused: boolean;
  /** Generated code has none. */
  readonly written?: Written | undefined;
}

export interface Construction extends Invocation {
  readonly of: LoadedClass;
  /** For an inner class: the object that it belongs to, or the variable that stands for a local class. */
  readonly outer: Typed | undefined;
}

export interface Routine {
  readonly body: Body;
  readonly parameters: readonly Variable[];
  readonly code: Block;
}

export type TypedPattern =
  | { kind: "type"; of: LoadedClass | undefined; variable: Variable }
  | { kind: "record"; of: LoadedClass; components: TypedPattern[] };

export interface TypedCase {
  /** `name` is what the label means for an enum, and `value` for anything else. */
  labels: { name: string | undefined; isNull: boolean; value: () => Typed }[];
  patterns: TypedPattern[];
  isDefault: boolean;
  guard: Typed | undefined;
  body: TypedStatement[];
}

export interface TypedSwitch {
  subject: Typed;
  cases: TypedCase[];
}

/** What the code around a lambda or a method reference tells about it. */
export interface Targeted {
  site: Site;
  /** The types of what it is given, once its target is known. */
  given: readonly Type[] | undefined;
  /** The type of what it gives. Asking settles its parameters' types. */
  resultType(): Type;
}

/** Which interfaces a lambda suits: those that give a value, `void` ones, both, or it is not known. */
export type LambdaResult = "value" | "void" | "either" | "unsure";

export type TypedExpression =
  /** A literal, or a constant expression's value (JLS 15.29). */
  | { kind: "constant"; value: Known }
  | { kind: "local"; variable: Variable; route: Route }
  | { kind: "this"; route: Route }
  /** With no `slot`, the object's class tells which field it is. A static one needs no object. */
  | { kind: "field"; object: Typed | undefined; name: string; slot: Slot | undefined }
  | { kind: "index"; array: Typed; index: Typed }
  | (Invocation & {
      kind: "call";
      name: string;
      /** Undefined for a static call. */
      receiver: Typed | undefined;
      /** The class of a static call, or that in which `super.name(…)` starts to look. */
      of: LoadedClass | undefined;
      from: SourceClass;
    })
  | (Construction & { kind: "new"; anonymous: SourceClass | undefined })
  | { kind: "new-array"; of: LoadedClass; lengths: Typed[] }
  | { kind: "array"; element: LoadedClass; items: Typed[] }
  /** `givesOld` is for `x++`. */
  | { kind: "assign"; operator: string; target: Typed; value: Typed; givesOld: boolean }
  | { kind: "unary"; operator: string; operand: Typed }
  /** `isShortcut` marks an `==` that only saves a call of `equals`. */
  | { kind: "binary"; operator: string; left: Typed; right: Typed; isShortcut: boolean }
  | { kind: "conditional"; condition: Typed; yes: Typed; no: Typed }
  | { kind: "cast"; to: LoadedClass; operand: Typed }
  | { kind: "instanceof"; operand: Typed; pattern: TypedPattern }
  | (Targeted & {
      kind: "lambda";
      arity: number;
      /** Whether the types of its parameters are written (JLS 15.27.1). */
      isExplicit: boolean;
      result: () => LambdaResult;
      routine: () => Routine;
    })
  | (Targeted & {
      kind: "reference";
      name: string;
      /** What stands before `::` is a class or a value. For `super`, both are given. */
      of: LoadedClass | undefined;
      receiver: Typed | undefined;
      outer: Typed | undefined;
    })
  | { kind: "class"; of: LoadedClass }
  | (TypedSwitch & { kind: "switch" })
  | { kind: "annotation"; annotation: AnnotationNode; owner: SourceClass }
  /** A name that nothing declares, or code that cannot be read. */
  | { kind: "unknown"; reason: string; name?: string; of?: LoadedClass };

/** An expression with its names resolved, its method chosen and its static type worked out. */
export type Typed = TypedExpression & { type: Type };
export type TypedOf<Kind> = Typed & { kind: Kind };

/** Its statements are typed when they are first needed: most branches never run. */
export type Block = () => readonly TypedStatement[];

export interface Declaration {
  variable: Variable;
  value: Typed | undefined;
}

export type TypedStatementBody =
  | { kind: "block"; body: Block }
  | { kind: "local"; declarations: Declaration[] }
  /** The variable keeps what the class can see. */
  | { kind: "class"; variable: Variable }
  | { kind: "expression" | "throw"; value: Typed }
  | { kind: "yield"; value: Typed }
  | { kind: "return"; value: Typed | undefined; to: Type }
  /** `break` or `continue`, a space and its label, if any. */
  | { kind: "jump"; jump: string }
  | { kind: "if"; condition: Typed; yes: Block; no: Block | undefined }
  | {
      kind: "loop";
      label: string;
      condition: Typed | undefined;
      updates: Typed[];
      body: Block;
      testsFirst: boolean;
    }
  | { kind: "for-each"; label: string; variable: Variable; source: Typed; body: Block }
  | { kind: "labelled"; label: string; body: Block }
  | (TypedSwitch & { kind: "switch" })
  | {
      kind: "try";
      resources: Declaration[];
      body: Block;
      catches: { types: LoadedClass[]; variable: Variable; body: Block }[];
      last: Block | undefined;
    }
  /** `this(…)`, or `super(…)` and then the class's initialisers. */
  | (Construction & { kind: "construct"; isThis: boolean });

export type TypedStatement = TypedStatementBody & { site: Site };
export type TypedStatementOf<Kind> = TypedStatement & { kind: Kind };
