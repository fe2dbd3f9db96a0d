import { JavaType, TYPE_DECLARATIONS } from "./java-type";
import { mayDeclare, type Outline } from "./outline";
import { readPreamble } from "./preamble";
import {
  nameOf,
  parts,
  simpleName,
  type JavaParser,
  type SyntaxNode,
  type SyntaxTree,
} from "./syntax";

export interface Imports {
  /** From simple to qualified name, static imports included. */
  single: ReadonlyMap<string, string>;
  /** The packages and types whose members are imported with `*`. */
  wildcards: readonly string[];
  /** The modules of `import module`. */
  modules: readonly string[];
}

/**
 * Imports, annotations and superclass are all that the catalog needs of most files. So the head is
 * parsed first, and the whole file only when something looks inside the class.
 */
export class JavaFile {
  readonly packageName: string;
  /** Present in a file that declares no type, such as `package-info.java`. */
  readonly packageNode: SyntaxNode | undefined;
  readonly types: readonly JavaType[];
  private readonly plainImports: readonly string[];
  private readonly importTexts: string[] = [];
  private readonly mended: string;
  private readonly first: SyntaxTree;
  private whole: SyntaxTree | undefined;
  private cachedImports: Imports | undefined;
  private declared: Set<string> | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    { head, sole, unclosedBraces }: Outline,
    private readonly parse: JavaParser,
  ) {
    // The parser gets over one missing brace, and reports it, but loses the class at two.
    this.mended = unclosedBraces > 1 ? text.trimEnd() + "}".repeat(unclosedBraces - 1) : text;
    // A syntax error can hide the class from the whole tree, while its head is still sound.
    const fromHead =
      head !== null &&
      (sole || !declarationsIn(this.tree).some((node) => node.startIndex < head.length));
    const preamble = fromHead ? readPreamble(head) : undefined;
    const headTree = preamble && parse(preamble.rest);
    // In a compact source file, the first brace may open something other than a type.
    const isSound =
      preamble && headTree && (!headTree.rootNode.hasError || this.tree.rootNode.hasError);
    this.first = isSound ? headTree : this.tree;
    this.plainImports = isSound ? preamble.imports : [];
    const declarations: SyntaxNode[] = [];
    for (const node of this.first.rootNode.namedChildren) {
      const kind = node.type;
      if (kind === "import_declaration") this.importTexts.push(node.text);
      else if (kind === "package_declaration") this.packageNode = node;
      else if (TYPE_DECLARATIONS.has(kind)) declarations.push(node);
    }
    const name = parts(this.packageNode).at(-1);
    this.packageName = name ? nameOf(name) : isSound ? preamble.packageName : "";
    this.types = declarations.map((node) => new JavaType(node, this, null));
  }

  get tree(): SyntaxTree {
    return (this.whole ??= this.parse(this.mended));
  }

  /** The tree of as much as has been parsed. */
  get treeSoFar(): SyntaxTree {
    return this.whole ?? this.first;
  }

  /** The whole tree's node for a declaration that may be the head's. */
  withBody(declaration: SyntaxNode): SyntaxNode {
    if (declaration.tree === this.tree) return declaration;
    const { startIndex } = declaration;
    return declarationsIn(this.tree).find((node) => node.startIndex === startIndex) ?? declaration;
  }

  get imports(): Imports {
    return (this.cachedImports ??= readImports(this.plainImports, this.importTexts));
  }

  /** False for a name that no type of this file has. It parses nothing. */
  mayDeclare(name: string): boolean {
    return (this.declared ??= mayDeclare(this.text)).has(name);
  }

  /** Top-level and nested types, outer ones first. */
  allTypes(): JavaType[] {
    const all: JavaType[] = [];
    const visit = (type: JavaType): void => {
      all.push(type);
      type.nested.forEach(visit);
    };
    this.types.forEach(visit);
    return all;
  }
}

function declarationsIn(tree: SyntaxTree): SyntaxNode[] {
  return tree.rootNode.namedChildren.filter((node) => TYPE_DECLARATIONS.has(node.type));
}

function readImports(names: readonly string[], declarations: readonly string[]): Imports {
  const single = new Map<string, string>();
  const wildcards: string[] = [];
  const modules: string[] = [];
  const add = (name: string): void => {
    if (name.endsWith(".*")) wildcards.push(name.slice(0, -2));
    else single.set(simpleName(name), name);
  };
  names.forEach(add);
  for (const declaration of declarations) {
    const code = declaration.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ");
    const name = code.replace(/^import\s+(static\s|module\s+(?![\s.]))?|[\s;]+/g, "");
    if (/^import\s+module\s+[^\s.]/.test(code)) modules.push(name);
    else add(name);
  }
  return { single, wildcards, modules };
}
