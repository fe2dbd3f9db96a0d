import type { FileSource } from "../files/file-source";
import { groupBy } from "../collections/group-by";
import { nearName } from "../text/near-name";
import { fileName, folderOf, joinInside } from "../files/paths";
import { Builds } from "../build-files/builds";
import type { Problem } from "../errors/problem";
import { decodeDeclared } from "../pipeline/decode-declared";

const NOT_ASCII = /[\u0080-\uffff]/;

/** A folder that a module's build uses as it would the usual one. */
export interface Mount {
  module: string;
  usual: string;
  actual: string;
}

/** A file source together with its listing. */
export class RepositoryFiles {
  readonly builds: Builds;
  readonly mounts: Mount[] = [];
  /** For the files read so far that do not fit their encoding. */
  readonly encodingProblems: Map<string, Problem> = new Map();
  private readonly known: ReadonlySet<string>;
  private byName: Map<string, string[]> | undefined;
  private byFolder: Map<string, string[]> | undefined;

  constructor(
    private readonly source: FileSource,
    readonly paths: readonly string[],
    /** The user's choice, in place of what the build declares. */
    private readonly encoding?: string,
  ) {
    this.known = new Set(paths);
    this.builds = new Builds(this);
  }

  /** Files in source folders that git ignores. They are not among `paths`. */
  get ignored(): readonly string[] {
    return this.source.ignored ?? [];
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** The listed spelling of a path. macOS may store an accent as two characters. */
  find(path: string): string | undefined {
    if (this.has(path)) return path;
    if (!NOT_ASCII.test(path)) return undefined;
    return this.named(fileName(path)).find((other) => other.normalize() === path.normalize());
  }

  /** The file that the build serves as if it lay at a path in one of the usual folders. */
  served(path: string): string | undefined {
    const moved = this.mounts
      .filter(({ usual }) => path.startsWith(`${usual}/`))
      .map(({ usual, actual }) => joinInside(actual, path.slice(usual.length)) ?? "");
    return [...moved, path].map((candidate) => this.find(candidate)).find(Boolean);
  }

  /** The files of this name in any folder and any letter case. */
  named(name: string): readonly string[] {
    this.byName ??= groupBy(this.paths, (path) => foldCase(fileName(path)));
    return this.byName.get(foldCase(name)) ?? [];
  }

  /** The file that a wrong path was most likely meant to be. */
  nearest(path: string): string | undefined {
    const name = fileName(path);
    const elsewhere = this.named(name);
    const sameButCase = elsewhere.find((other) => foldCase(other) === foldCase(path));
    if (elsewhere.length > 0) return sameButCase ?? nearName(path, few(elsewhere)) ?? elsewhere[0];
    this.byFolder ??= groupBy(this.paths, folderOf);
    const sibling = nearName(name, few(this.byFolder.get(folderOf(path))).map(fileName));
    return sibling && path.slice(0, path.length - name.length) + sibling;
  }

  bytes(path: string): Promise<Uint8Array> {
    return this.source.read(path);
  }

  /** Tells files apart that are too large to read. */
  async digest(path: string): Promise<string | undefined> {
    return this.source.digest?.(path);
  }

  async text(path: string): Promise<string> {
    const [bytes, declared] = await Promise.all([this.bytes(path), this.builds.encodingOf(path)]);
    const { text, problem } = decodeDeclared(bytes, path, { chosen: this.encoding, declared });
    if (problem) this.encodingProblems.set(path, problem);
    return text;
  }

  close(): void {
    this.source.close();
  }
}

export function foldCase(text: string): string {
  return (NOT_ASCII.test(text) ? text.normalize() : text).toLowerCase();
}

/** A suggestion is a courtesy, and must not make many misses among many files slow. */
function few(paths: readonly string[] = []): readonly string[] {
  return paths.slice(0, 500);
}
