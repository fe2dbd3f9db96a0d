import { LIMITS } from "../limits";
import { JavaType, TYPE_DECLARATIONS } from "./java-type";
import { nameOf, parts, simpleName, type SyntaxNode, type SyntaxTree } from "./syntax";

export interface Imports {
  /** From simple to qualified name, static imports included. */
  single: ReadonlyMap<string, string>;
  /** The packages and types whose members are imported with `*`. */
  wildcards: readonly string[];
}

export class JavaFile {
  readonly packageName: string;
  readonly packageNode: SyntaxNode | undefined;
  readonly types: readonly JavaType[];
  private readonly importNodes: SyntaxNode[] = [];
  private cachedImports: Imports | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly tree: SyntaxTree,
  ) {
    const declarations: SyntaxNode[] = [];
    for (const node of tree.rootNode.namedChildren) {
      const kind = node.type;
      if (kind === "import_declaration") this.importNodes.push(node);
      else if (kind === "package_declaration") this.packageNode = node;
      else if (TYPE_DECLARATIONS.has(kind)) declarations.push(node);
    }
    const name = parts(this.packageNode).at(-1);
    this.packageName = name ? nameOf(name) : "";
    this.types = declarations.map((node) => new JavaType(node, this, null));
  }

  get imports(): Imports {
    return (this.cachedImports ??= readImports(this.importNodes));
  }

  /** Top-level and nested types, outer ones first. */
  allTypes(): JavaType[] {
    const all: JavaType[] = [];
    const visit = (type: JavaType, depth: number): void => {
      all.push(type);
      if (depth < LIMITS.nesting) for (const inner of type.nested) visit(inner, depth + 1);
    };
    for (const type of this.types) visit(type, 0);
    return all;
  }
}

function readImports(nodes: readonly SyntaxNode[]): Imports {
  const single = new Map<string, string>();
  const wildcards: string[] = [];
  for (const node of nodes) {
    const name = node.text
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, " ")
      .replace(/^import\s+(static\s)?|[\s;]+/g, "");
    if (name.endsWith(".*")) wildcards.push(name.slice(0, -2));
    else single.set(simpleName(name), name);
  }
  return { single, wildcards };
}
