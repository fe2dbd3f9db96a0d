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
    private readonly bounds: ReadonlyMap<string, TypeNode> = new Map(),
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
    for (const [variable, bound] of parameters) {
      const other = bounds.get(bound.name);
      if (other) bounds.set(variable, { ...other, variable });
    }
    return new Reader(this.grammar, this.path, bounds);
  }

  /** The variables that a class or method declares. Ask the reader for its inside. */
  typeParameters(declaration: SyntaxNode): TypeNode[] {
    const written = parts(field(declaration, "type_parameters"));
    return [...typeParametersOf(declaration).keys()].map((name, index) => ({
      ...(this.bounds.get(name) as TypeNode),
      bounds: once(() => boundsOf(written[index]).map((each) => this.type(each))),
    }));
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
      case "wildcard": {
        const inside = parts(node).filter(({ type }) => !type.endsWith("annotation"));
        const bound = inside.at(-1);
        return inside[0]?.type === "super"
          ? { ...this.type(undefined), isWildcard: true, lower: this.type(bound) }
          : { ...this.type(bound), isWildcard: true };
      }
      case "generic_type": {
        const [raw, args] = parts(node);
        const typeArguments = parts(args).map((each) => this.type(each));
        return { ...this.type(raw), typeArguments, isRaw: false };
      }
      default: {
        const name = nameOf(node);
        return this.bounds.get(name) ?? { ...namedType(name), isRaw: true, at: node.startIndex };
      }
    }
  }
}

export function dimensionsOf(brackets: SyntaxNode): number {
  return brackets.text.split("[").length - 1;
}

function boundsOf(parameter: MaybeNode): SyntaxNode[] {
  return parts(parts(parameter).find(({ type }) => type === "type_bound"));
}

/** From each name to its first bound, which is its erasure (JLS 4.4, 4.6). */
function typeParametersOf(declaration: SyntaxNode): Map<string, TypeNode> {
  const parameters = parts(field(declaration, "type_parameters")).map((parameter) => {
    const inside = parts(parameter);
    const [bound, further] = boundsOf(parameter);
    const variable = inside.find(({ type }) => type === "type_identifier")?.text ?? "";
    const erasure = namedType(bound ? nameOf(bound) : "java.lang.Object");
    return [variable, { ...erasure, variable, isOpen: further !== undefined }] as const;
  });
  return new Map(parameters);
}
