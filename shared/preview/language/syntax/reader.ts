import { field, nameOf, parts, type SyntaxNode } from "../../../java/syntax";
import type { Site } from "../values/machine";
import type { ClassDeclaration, Expression, Statement, TypeNode } from "./ast";

export type MaybeNode = SyntaxNode | null | undefined;

export interface Grammar {
  expression: (reader: Reader, node: SyntaxNode) => Expression;
  statement: (reader: Reader, node: SyntaxNode) => Statement;
  declaration: (reader: Reader, node: SyntaxNode) => ClassDeclaration;
}

export function namedType(name: string): TypeNode {
  return { name, dimensions: 0, typeArguments: [] };
}

/** Parts of a tree are read when first run: most of a class never is. */
export function once<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => (made ??= { result: make() }).result;
}

/** Turns the parser's nodes, which are slow to visit, into plain ones. */
export class Reader {
  constructor(
    private readonly grammar: Grammar,
    private readonly path: string,
    private readonly bounds: ReadonlyMap<string, string> = new Map(),
  ) {}

  expression(node: MaybeNode): Expression {
    return node ? this.grammar.expression(this, node) : { kind: "unreadable" };
  }

  optionalExpression(node: MaybeNode): Expression | undefined {
    return node ? this.expression(node) : undefined;
  }

  expressionsIn(node: MaybeNode): Expression[] {
    return parts(node).map((part) => this.expression(part));
  }

  statement(node: SyntaxNode): Statement {
    return this.grammar.statement(this, node);
  }

  /** A class, or the body of an anonymous one. */
  declaration(node: SyntaxNode): ClassDeclaration {
    return this.grammar.declaration(this, node);
  }

  site(node: SyntaxNode): Site {
    return {
      path: this.path,
      line: node.startPosition.row + 1,
      lastLine: node.endPosition.row + 1,
    };
  }

  /** The reader for the inside of a class or method, which knows its type variables. */
  within(declaration: SyntaxNode): Reader {
    const parameters = typeParametersOf(declaration);
    if (parameters.size === 0) return this;
    const bounds = new Map([...this.bounds, ...parameters]);
    for (const [name, bound] of parameters) bounds.set(name, bounds.get(bound) ?? bound);
    return new Reader(this.grammar, this.path, bounds);
  }

  /** Undefined where the type is left to the compiler. */
  declaredType(node: MaybeNode, brackets?: MaybeNode): TypeNode | undefined {
    const type = node ? this.type(node, brackets) : undefined;
    return type && !/^(lombok\.)?va[rl]$/.test(type.name) ? type : undefined;
  }

  /** `brackets` are those after a variable's name. */
  type(node: MaybeNode, brackets?: MaybeNode): TypeNode {
    const type = this.plainType(node);
    return brackets ? { ...type, dimensions: type.dimensions + dimensionsOf(brackets) } : type;
  }

  private plainType(node: MaybeNode): TypeNode {
    if (!node) return namedType("java.lang.Object");
    switch (node.type) {
      case "array_type":
        return this.type(field(node, "element"), field(node, "dimensions"));
      case "annotated_type":
        return this.type(parts(node).at(-1));
      case "wildcard":
        return this.type(/\bextends\b/.test(node.text) ? parts(node).at(-1) : undefined);
      case "generic_type": {
        const [raw, args] = parts(node);
        return { ...this.type(raw), typeArguments: parts(args).map((each) => this.type(each)) };
      }
      default: {
        const name = nameOf(node);
        const bound = this.bounds.get(name);
        return bound === undefined ? namedType(name) : { ...namedType(bound), variable: name };
      }
    }
  }
}

export function dimensionsOf(brackets: SyntaxNode): number {
  return brackets.text.split("[").length - 1;
}

/** From each name to its first bound. */
export function typeParametersOf(declaration: SyntaxNode): Map<string, string> {
  const parameters = parts(field(declaration, "type_parameters")).map((parameter) => {
    const inside = parts(parameter);
    const bound = parts(inside.find(({ type }) => type === "type_bound"))[0];
    const name = inside.find(({ type }) => type === "type_identifier")?.text ?? "";
    return [name, bound ? nameOf(bound) : "java.lang.Object"] as const;
  });
  return new Map(parameters);
}
