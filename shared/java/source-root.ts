const SOURCE_ROOT = /(?:^|\/)src\/(test|main)\/java\//;

export interface SourceRoot {
  /** With a slash at its end, or empty for the repository's root. */
  prefix: string;
  /** The folder of the Maven or Gradle module; empty for the root. */
  module: string;
  isTest: boolean;
}

/** Whether a file is Java in one of the usual source folders. */
export function isJavaSource(path: string): boolean {
  return path.endsWith(".java") && SOURCE_ROOT.test(path);
}

/** The module of a source in one of the usual folders. `SourceRoots` also knows the moved ones. */
export function moduleOf(path: string): string {
  return path.slice(0, Math.max(0, path.search(SOURCE_ROOT)));
}

/** The folders that hold Java sources: the usual ones, and those that a build names. */
export class SourceRoots {
  private readonly moved: readonly SourceRoot[];

  constructor(moved: readonly SourceRoot[] = []) {
    this.moved = moved.toSorted((a, b) => b.prefix.length - a.prefix.length);
  }

  of(path: string): SourceRoot | undefined {
    const moved = this.moved.find(({ prefix }) => path.startsWith(prefix));
    const usual = SOURCE_ROOT.exec(path);
    const end = usual ? usual.index + usual[0].length : -1;
    if (!usual || (moved && moved.prefix.length > end)) return moved;
    const module = path.slice(0, usual.index);
    return { prefix: path.slice(0, end), module, isTest: usual[1] === "test" };
  }

  moduleOf(path: string): string {
    return this.of(path)?.module ?? "";
  }

  isMain(path: string): boolean {
    return this.of(path)?.isTest === false;
  }

  /** The class that a source declares if it lies where its package says. */
  classNameOf(path: string): string {
    return path.slice(this.of(path)?.prefix.length, -".java".length).replaceAll("/", ".");
  }
}
