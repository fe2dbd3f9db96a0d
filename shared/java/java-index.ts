import { groupBy } from "../group-by";
import { fileName, folderOf } from "../paths";
import { warningAt, type Problem } from "../problem";
import { JavaFile } from "./java-file";
import type { JavaType } from "./java-type";
import { classNameOf, moduleOf } from "./source-root";
import { firstSyntaxError, lineOf, simpleName, type JavaParser, type SyntaxTree } from "./syntax";

/** The repository's Java sources. A file is parsed only when something asks for it. */
export class JavaIndex {
  private readonly parsed = new Map<string, JavaFile>();
  private readonly pathsByName: Map<string, string[]>;
  private readonly pathsByFolder: Map<string, string[]>;

  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly parse: JavaParser,
  ) {
    this.pathsByName = groupBy(texts.keys(), (path) => fileName(path).slice(0, -".java".length));
    this.pathsByFolder = groupBy(texts.keys(), packageFolder);
  }

  /** A cheap way to rule files out. Only a file's tree says what it really holds. */
  mentioning(words: RegExp): string[] {
    const paths: string[] = [];
    for (const [path, text] of this.texts) if (words.test(text)) paths.push(path);
    return paths;
  }

  hasFileNamed(className: string): boolean {
    return this.pathsByName.has(className);
  }

  text(path: string): string | undefined {
    return this.texts.get(path);
  }

  file(path: string): JavaFile | undefined {
    let file = this.parsed.get(path);
    const text = this.texts.get(path);
    if (!file && text !== undefined) {
      file = new JavaFile(path, text, this.parse(text));
      this.parsed.set(path, file);
    }
    return file;
  }

  /** The file of a top-level class, without parsing it where its path settles the matter. */
  pathOf(qualifiedName: string, from: string): string | undefined {
    const candidates = this.pathsByName.get(simpleName(qualifiedName));
    if (!candidates) return undefined;
    const packageName = qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf(".")));
    const matches = candidates.filter(
      (path) =>
        classNameOf(path) === qualifiedName ||
        (this.texts.get(path)?.includes(`package ${packageName};`) &&
          this.file(path)?.packageName === packageName),
    );
    return nearest(matches, from);
  }

  /** Finds a class by its qualified name, with dots for nested ones, preferring `from`'s module. */
  find(qualifiedName: string, from: string): JavaType | undefined {
    const segments = qualifiedName.split(".");
    for (let count = segments.length; count > 0; count--) {
      const path = this.pathOf(segments.slice(0, count).join("."), from);
      if (path === undefined) continue;
      let type = this.file(path)?.types.find((top) => top.name === segments[count - 1]);
      for (const name of segments.slice(count)) {
        type = type?.nested.find((inner) => inner.name === name);
      }
      if (type) return type;
    }
    return undefined;
  }

  /** A class of `from`'s package that shares a file with another class. */
  findSecondary(name: string, from: JavaFile): JavaType | undefined {
    const declaration = new RegExp(
      String.raw`\b(?:class|enum|interface|record)\s+${name.replace(/[^\p{L}\p{N}_]/gu, ".")}\b`,
      "u",
    );
    for (const path of this.pathsByFolder.get(packageFolder(from.path)) ?? []) {
      if (!declaration.test(this.texts.get(path) ?? "")) continue;
      const type = this.file(path)?.types.find((top) => top.name === name);
      if (type) return type;
    }
    return undefined;
  }

  /** The syntax errors of the files parsed so far, one a file. */
  syntaxProblems(): Problem[] {
    return [...this.parsed.values()].flatMap(({ path, tree }) => {
      const node = firstSyntaxError(tree.rootNode);
      if (!node) return [];
      const cause = node.isMissing ? `"${node.type}" is missing` : "this is not valid Java";
      const message = `Syntax error in ${fileName(path)}: ${cause}. Fix it; until then, what the file declares may be incomplete.`;
      return [warningAt({ path, line: lineOf(node) }, "java-syntax", message)];
    });
  }

  /** The parsed trees by their text. The caller deletes these copies. */
  copyTrees(): Map<string, SyntaxTree> {
    const trees = new Map([...this.parsed.values()].map(({ text, tree }) => [text, tree]));
    return new Map([...trees].map(([text, tree]) => [text, tree.copy()]));
  }

  /** Trees live in WebAssembly memory, which the garbage collector does not free in time. */
  dispose(): void {
    for (const file of this.parsed.values()) file.tree.delete();
    this.parsed.clear();
  }
}

/** The same for a module's main and test sources, which share their packages. */
function packageFolder(path: string): string {
  return folderOf(path).replace("src/test/java", "src/main/java");
}

function nearest(paths: readonly string[], from: string): string | undefined {
  if (paths.length < 2) return paths[0];
  const module = moduleOf(from);
  const own = paths.filter((path) => moduleOf(path) === module);
  return own.at(-1) ?? paths.find((path) => path.includes("src/main/java/")) ?? paths[0];
}
