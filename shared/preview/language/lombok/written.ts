import type { SourceClass } from "../classes/source-class";
import type {
  AnnotationNode,
  ClassDeclaration,
  Declared,
  Expression,
  MethodDeclaration,
  StatementBody,
  StatementOf,
  TypeNode,
  VariableDeclaration,
} from "../syntax/ast";
import { namedType } from "../syntax/reader";

export const THIS: Expression = { kind: "this", qualifier: undefined };

export function annotationOn({ annotations }: Declared, name: string): AnnotationNode | undefined {
  return annotations.find((each) => each.name === name || each.name.endsWith(`.${name}`));
}

/** Lombok reads its options from the text, so they are literals or names of constants. */
export function options(annotation: AnnotationNode | undefined, name: string): unknown[] {
  const value = annotation?.attributes().get(name);
  const items = value?.kind === "array" ? value.items : value ? [value] : [];
  return items.map((item) =>
    item.kind === "literal" ? item.value : "name" in item ? item.name : undefined,
  );
}

export function option(annotation: AnnotationNode | undefined, name: string): unknown {
  return options(annotation, name)[0];
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function named(name: string): Expression {
  return { kind: "name", name };
}

export function fieldOf(object: Expression, name: string): Expression {
  return { kind: "field", object, name };
}

export function assignment(target: Expression, value: Expression): StatementBody {
  return { kind: "expression", value: { kind: "assign", operator: "", target, value } };
}

export function creation(type: TypeNode, args: Expression[] = []): Expression {
  return { kind: "new", type, args, outer: undefined, body: undefined };
}

export function typeOf(type: SourceClass): TypeNode {
  return namedType(type.simpleName);
}

export interface MethodShape {
  name: string;
  /** What the method is generated for. It stands at that line. */
  at: Declared;
  returns?: TypeNode;
  parameters?: VariableDeclaration[];
  modifiers?: string[];
  body?: StatementBody[];
}

/** A method as if it were written out, so that it is run and passed over like any other. */
export function methodDeclaration({
  name,
  at,
  returns,
  parameters = [],
  modifiers = ["public"],
  body,
}: MethodShape): MethodDeclaration {
  const { site } = at;
  const block: StatementOf<"block"> | undefined = body && {
    kind: "block",
    site,
    statements: body.map((each) => ({ ...each, site })),
  };
  return {
    name,
    site,
    parameters,
    modifiers: new Set(modifiers),
    annotations: [],
    isVarargs: parameters.at(-1)?.modifiers.has("...") ?? false,
    returns: returns ?? namedType("void"),
    body: block && (() => block),
  };
}

export function variableDeclaration(
  name: string,
  type: TypeNode,
  at: Declared,
  value?: Expression,
): VariableDeclaration {
  return {
    name,
    type,
    site: at.site,
    modifiers: new Set(),
    annotations: [],
    value: value && (() => value),
  };
}

/** The nested class of that name: the one that is written, or else an empty one. */
export function nestedClass(outer: SourceClass, name: string): SourceClass {
  const empty: ClassDeclaration = {
    name,
    kind: "class",
    site: outer.site,
    modifiers: new Set(["public", "static"]),
    annotations: [],
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    members: () => ({
      initialisers: [],
      methods: [],
      constructors: [],
      constants: [],
      components: [],
    }),
    nested: () => new Map(),
  };
  const type = outer.runtime.declare(outer.declaration.nested().get(name) ?? empty, outer);
  outer.extraTypes.set(name, type);
  return type;
}
