import { groupBy } from "../collections/group-by";
import { fileName, folderOf } from "../files/paths";
import type { JavaFile } from "./java-file";
import { JavaTrees } from "./java-trees";
import type { JavaType } from "./java-type";
import { extendedNames, mayDeclare } from "./outline";
import { SourceRoots } from "./source-root";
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
  readonly hasLowerCaseFiles: boolean;
  private readonly pathsByName: Map<string, string[]>;
  private pathsByFolder: Map<string, string[]> | undefined;
  private extenders: Map<string, string[]> | undefined;
  private readonly mentions = new Map<string, string[]>();
  private readonly classesByName = new Map<string, Map<string, Namesakes>>();
  private readonly declarersByFolder = new Map<string, Map<string, { path: string }[]>>();

  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    parser: JavaParser | JavaTrees,
    readonly roots: SourceRoots = new SourceRoots(),
  ) {
    this.trees = parser instanceof JavaTrees ? parser : new JavaTrees(parser);
    this.pathsByName = groupBy(texts.keys(), (path) => fileName(path).slice(0, -".java".length));
    this.hasLowerCaseFiles = [...this.pathsByName.keys()].some((name) => /^[a-z][^-]*$/.test(name));
  }

  /** An index with further sources. It shares this one's trees, and ends with it. */
  with(texts: ReadonlyMap<string, string>): JavaIndex {
    return new JavaIndex(new Map([...this.texts, ...texts]), this.trees, this.roots);
  }

  get paths(): string[] {
    return [...this.texts.keys()];
  }

  /**
   * A cheap way to rule files out. Only a file's tree says what it really holds. `part` is some text
   * of every match, which is several times quicker to look for.
   */
  mentioning(words: RegExp, { within = "", part = "" } = {}): string[] {
    let paths = this.mentions.get(String(words));
    if (!paths) {
      const found: string[] = (paths = []);
      this.texts.forEach(
        (text, path) => text.includes(part) && words.test(text) && found.push(path),
      );
      this.mentions.set(String(words), found);
    }
    return paths.filter((path) => path.startsWith(within));
  }

  /** The files in which a class may extend one of this simple name. It parses nothing. */
  mayExtend(name: string): readonly string[] {
    if (!this.extenders) {
      this.extenders = new Map();
      for (const [path, text] of this.texts) {
        for (const base of extendedNames(text)) {
          const paths = this.extenders.get(base) ?? [];
          this.extenders.set(base, paths);
          paths.push(path);
        }
      }
    }
    return this.extenders.get(name) ?? [];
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
    return namesakes && (namesakes.byModule.get(this.roots.moduleOf(from)) ?? namesakes.shared);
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

  /** A class of `from`'s package that shares another file with a class. */
  findSecondary(name: string, from: Pick<JavaFile, "path">): JavaType | undefined {
    for (const { path } of this.declarers(packageFolder(this.roots, from.path)).get(name) ?? []) {
      const type = path !== from.path && this.file(path)?.types.find((top) => top.name === name);
      if (type) return type;
    }
    return undefined;
  }

  private classesNamed(name: string): Map<string, Namesakes> | undefined {
    const paths = this.pathsByName.get(name);
    if (paths && !this.classesByName.has(name)) {
      const classes = [...groupBy(paths, (path) => this.classAt(path, name))];
      this.classesByName.set(
        name,
        new Map(classes.map(([key, same]) => [key, namesakes(this.roots, same)])),
      );
    }
    return this.classesByName.get(name);
  }

  /** javac does not mind a file that lies elsewhere than its package says. */
  private classAt(path: string, name: string): string {
    const byPath = this.roots.classNameOf(path);
    const expected = `package ${byPath.slice(0, -name.length - 1)};`;
    if (this.texts.get(path)?.includes(expected)) return byPath;
    const packageName = this.file(path)?.packageName;
    return packageName ? `${packageName}.${name}` : name;
  }

  private declarers(folder: string): Map<string, { path: string }[]> {
    let declarers = this.declarersByFolder.get(folder);
    if (!declarers) {
      this.pathsByFolder ??= groupBy(this.texts.keys(), (path) => packageFolder(this.roots, path));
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
function packageFolder(roots: SourceRoots, path: string): string {
  const root = roots.of(path);
  return `${root?.module}\n${folderOf(path.slice(root?.prefix.length))}`;
}

/** Within a module, a test class wins; other modules see only main classes, if there is one. */
function namesakes(roots: SourceRoots, paths: readonly string[]): Namesakes {
  const [main, tests] = [
    paths.filter((path) => roots.isMain(path)),
    paths.filter((path) => !roots.isMain(path)),
  ];
  return {
    byModule: new Map([...main, ...tests].map((path) => [roots.moduleOf(path), path])),
    shared: main[0] ?? paths[0] ?? "",
  };
}
