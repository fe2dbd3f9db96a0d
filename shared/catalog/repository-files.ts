import type { FileSource } from "../file-source";
import { decodeText } from "../pipeline/decode";

/** A file source together with its listing. */
export class RepositoryFiles {
  private readonly known: ReadonlySet<string>;

  constructor(
    private readonly source: FileSource,
    readonly paths: readonly string[],
  ) {
    this.known = new Set(paths);
  }

  has(path: string): boolean {
    return this.known.has(path);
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
