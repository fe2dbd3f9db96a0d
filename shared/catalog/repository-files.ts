import type { FileSource } from "../file-source";
import { groupBy } from "../group-by";
import { nearName } from "../near-name";
import { fileName, folderOf } from "../paths";
import { decodeText } from "../pipeline/decode";

/** A file source together with its listing. */
export class RepositoryFiles {
  private readonly known: ReadonlySet<string>;
  private byName: Map<string, string[]> | undefined;

  constructor(
    private readonly source: FileSource,
    readonly paths: readonly string[],
  ) {
    this.known = new Set(paths);
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** The files of this name in any folder and any letter case. */
  named(name: string): readonly string[] {
    this.byName ??= groupBy(this.paths, (path) => fileName(path).toLowerCase());
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  /** The file that a wrong path was most likely meant to be. */
  nearest(path: string): string | undefined {
    const folder = folderOf(path);
    const siblings = this.paths.filter((other) => folderOf(other) === folder).map(fileName);
    const sibling = nearName(fileName(path), siblings);
    const elsewhere = this.named(fileName(path));
    return (
      nearName(path, elsewhere) ??
      elsewhere[0] ??
      (sibling && path.slice(0, -fileName(path).length) + sibling)
    );
  }

  bytes(path: string): Promise<Uint8Array> {
    return this.source.read(path);
  }

  async text(path: string): Promise<string> {
    return decodeText(await this.source.read(path), path);
  }

  close(): void {
    this.source.close();
  }
}
