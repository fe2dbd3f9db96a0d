import type { ClassKind } from "../values/java-class";
import type { Site } from "../values/machine";
import type { Known } from "../values/value";

export interface TypeNode {
  /** As written. For a type variable, its bound. */
  name: string;
  dimensions: number;
  typeArguments: TypeNode[];
  variable?: string;
  /** A wildcard stands for its upper bound. */
  isWildcard?: boolean;
  /** The bound of `? super T`. */
  lower?: TypeNode;
  /** Whether the name gives only a part of it, as for a variable with several bounds. */
  isOpen?: boolean;
  /** All that a type variable extends, where it is declared. */
  bounds?: () => TypeNode[];
  /** Whether it is written with neither type arguments nor a diamond. */
  isRaw?: boolean;
  at?: Offset;
}

/** Where a name starts in its file's text. Generated code has none. */
export type Offset = number;

export type Pattern =
  | { kind: "type"; type: TypeNode | undefined; name: string }
  | { kind: "record"; type: TypeNode; components: Pattern[] };

export interface SwitchCase {
  constants: Expression[];
  patterns: Pattern[];
  isDefault: boolean;
  guard: Expression | undefined;
  /** An arrow's body ends in its own `break` or `yield`. */
  body: Statement[];
}

export type Expression =
  | { kind: "literal"; value: Known }
  | { kind: "name"; name: string; at?: Offset }
  | { kind: "this" | "super"; qualifier: string | undefined }
  | { kind: "field"; object: Expression; name: string; at?: Offset }
  | { kind: "index"; array: Expression; index: Expression }
  | {
      kind: "call";
      object: Expression | undefined;
      name: string;
      args: Expression[];
      typeArguments?: TypeNode[];
      at?: Offset;
    }
  | {
      kind: "new";
      type: TypeNode;
      args: Expression[];
      outer: Expression | undefined;
      body: ClassDeclaration | undefined;
    }
  | { kind: "new-array"; type: TypeNode; lengths: Expression[] }
  | { kind: "array"; type: TypeNode | undefined; items: Expression[] }
  /** `operator` is empty for `=`, and `+` for `+=`. */
  | { kind: "assign"; operator: string; target: Expression; value: Expression }
  | { kind: "update"; operator: string; target: Expression; prefix: boolean }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; yes: Expression; no: Expression }
  | { kind: "cast"; type: TypeNode; operand: Expression }
  | { kind: "instanceof"; operand: Expression; pattern: Pattern }
  | {
      kind: "lambda";
      parameters: { name: string; type: TypeNode | undefined }[];
      body: () => Statement;
      result: "value" | "void" | "either";
      site: Site;
    }
  | { kind: "reference"; object: Expression; name: string; site: Site }
  /** A type where an expression stands, as before `::`. */
  | { kind: "type" | "class"; type: TypeNode }
  | { kind: "switch"; subject: Expression; cases: SwitchCase[] }
  | { kind: "annotation"; annotation: AnnotationNode }
  | { kind: "unreadable" };

export interface Declarator {
  name: string;
  /** Undefined for `var`. */
  type: TypeNode | undefined;
  value: Expression | undefined;
}

export interface Catch {
  types: TypeNode[];
  name: string;
  body: Statement;
}

export type StatementBody =
  | { kind: "block"; statements: Statement[] }
  | { kind: "local"; declarators: Declarator[]; isFinal: boolean }
  | { kind: "class"; declaration: ClassDeclaration }
  | { kind: "expression" | "throw" | "yield"; value: Expression }
  | { kind: "return"; value: Expression | undefined }
  | { kind: "break" | "continue"; label: string }
  | { kind: "if"; condition: Expression; yes: Statement; no: Statement | undefined }
  | {
      kind: "loop";
      label: string;
      condition: Expression | undefined;
      updates: Expression[];
      body: Statement;
      testsFirst: boolean;
    }
  | { kind: "for-each"; label: string; variable: Declarator; source: Expression; body: Statement }
  | { kind: "labelled"; label: string; body: Statement }
  | { kind: "switch"; subject: Expression; cases: SwitchCase[] }
  | {
      kind: "try";
      resources: Declarator[];
      body: Statement;
      catches: Catch[];
      last: Statement | undefined;
    }
  | { kind: "construct"; target: "this" | "super"; args: Expression[]; outer?: Expression };

export type Statement = StatementBody & { site: Site };

export type ExpressionOf<Kind> = Expression & { kind: Kind };
export type StatementOf<Kind> = Statement & { kind: Kind };

export interface AnnotationNode {
  name: string;
  attributes: () => ReadonlyMap<string, Expression>;
  site: Site;
}

export interface Declared {
  name: string;
  modifiers: ReadonlySet<string>;
  annotations: AnnotationNode[];
  site: Site;
}

export interface VariableDeclaration extends Declared {
  type: TypeNode;
  value?: () => Expression;
}

export interface MethodDeclaration extends Declared {
  parameters: VariableDeclaration[];
  isVarargs: boolean;
  typeParameters?: TypeNode[];
  returns: TypeNode;
  body: (() => StatementOf<"block">) | undefined;
  /** A record's constructor that names no parameters. */
  isCompact?: boolean;
  /** The default of an annotation's element. */
  fallback?: Expression;
}

export interface ConstantDeclaration extends Declared {
  args: Expression[];
  body: ClassDeclaration | undefined;
}

export interface InitialiserBlock {
  isStatic: boolean;
  body: () => Statement;
}

export interface Members {
  /** Fields and initialiser blocks, in the order in which they run. */
  initialisers: (VariableDeclaration | InitialiserBlock)[];
  methods: MethodDeclaration[];
  constructors: MethodDeclaration[];
  constants: ConstantDeclaration[];
  components: VariableDeclaration[];
}

export interface ClassDeclaration extends Declared {
  kind: ClassKind;
  typeParameters: TypeNode[];
  superclass: TypeNode | undefined;
  interfaces: TypeNode[];
  members: () => Members;
  nested: () => ReadonlyMap<string, ClassDeclaration>;
}
