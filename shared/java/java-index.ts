import { groupBy } from "../collections/group-by";
import { fileName, folderOf } from "../files/paths";
import type { JavaFile } from "./java-file";
import { JavaTrees } from "./java-trees";
import type { JavaType } from "./java-type";
import { mayDeclare } from "./outline";
import { classNameOf, moduleOf } from "./source-root";
import { simpleName, type JavaParser } from "./syntax";

/** The files that declare one qualified name. */
interface Namesakes {
  byModule: Map<string, string>;
  /** For a module that has none of them. */
  shared: string;
}

/** The repository's Java sources. A file is parsed only when something asks for it. */
export class JavaIndex {
  readonly trees: JavaTrees;
  private readonly pathsByName: Map<string, string[]>;
  private pathsByFolder: Map<string, string[]> | undefined;
  private readonly classesByName = new Map<string, Map<string, Namesakes>>();
  private readonly declarersByFolder = new Map<string, Map<string, { path: string }[]>>();

  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    parser: JavaParser,
  ) {
    this.trees = new JavaTrees(parser);
    this.pathsByName = groupBy(texts.keys(), (path) => fileName(path).slice(0, -".java".length));
  }

  get paths(): string[] {
    return [...this.texts.keys()];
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
    const text = this.texts.get(path);
    return text === undefined ? undefined : this.trees.file(path, text);
  }

  /** The file of a top-level class, without parsing it where its path settles the matter. */
  pathOf(qualifiedName: string, from: string): string | undefined {
    const namesakes = this.classesNamed(simpleName(qualifiedName))?.get(qualifiedName);
    return namesakes && (namesakes.byModule.get(moduleOf(from)) ?? namesakes.shared);
  }

  /** Finds a class by its qualified name, with dots for nested ones, preferring `from`'s module. */
  find(qualifiedName: string, from: string): JavaType | undefined {
    const segments = qualifiedName.split(".");
    for (let count = segments.length; count > 0; count--) {
      const name = segments[count - 1] ?? "";
      if (!this.hasFileNamed(name)) continue;
      const path = this.pathOf(segments.slice(0, count).join("."), from);
      let type = path && this.file(path)?.types.find((top) => top.name === name);
      for (const inner of segments.slice(count)) type &&= type.nestedNamed(inner);
      if (type) return type;
    }
    return undefined;
  }

  /** A class of `from`'s package that shares a file with another class. */
  findSecondary(name: string, from: JavaFile): JavaType | undefined {
    for (const { path } of this.declarers(packageFolder(from.path)).get(name) ?? []) {
      const type = this.file(path)?.types.find((top) => top.name === name);
      if (type) return type;
    }
    return undefined;
  }

  private classesNamed(name: string): Map<string, Namesakes> | undefined {
    const paths = this.pathsByName.get(name);
    if (paths && !this.classesByName.has(name)) {
      const classes = [...groupBy(paths, (path) => this.classAt(path, name))];
      this.classesByName.set(name, new Map(classes.map(([key, same]) => [key, namesakes(same)])));
    }
    return this.classesByName.get(name);
  }

  /** javac does not mind a file that lies elsewhere than its package says. */
  private classAt(path: string, name: string): string {
    const byPath = classNameOf(path);
    const expected = `package ${byPath.slice(0, -name.length - 1)};`;
    if (this.texts.get(path)?.includes(expected)) return byPath;
    const packageName = this.file(path)?.packageName;
    return packageName ? `${packageName}.${name}` : name;
  }

  private declarers(folder: string): Map<string, { path: string }[]> {
    let declarers = this.declarersByFolder.get(folder);
    if (!declarers) {
      this.pathsByFolder ??= groupBy(this.texts.keys(), packageFolder);
      const declarations = (this.pathsByFolder.get(folder) ?? []).flatMap((path) =>
        Array.from(mayDeclare(this.texts.get(path) ?? ""), (name) => ({ name, path })),
      );
      declarers = groupBy(declarations, ({ name }) => name);
      this.declarersByFolder.set(folder, declarers);
    }
    return declarers;
  }
}

/** The same for a module's main and test sources, which share their packages. */
function packageFolder(path: string): string {
  return folderOf(path).replace("src/test/java", "src/main/java");
}

/** Within a module, a test class wins; other modules see only main classes, if there is one. */
function namesakes(paths: readonly string[]): Namesakes {
  return {
    byModule: new Map(paths.map((path) => [moduleOf(path), path])),
    shared: paths.find((path) => path.includes("src/main/java/")) ?? paths[0] ?? "",
  };
}
