import { closeRepository } from "../../shared/catalog/load-repository";
import type { Repository } from "../../shared/catalog/repository";
import { fileMissing } from "../../shared/files/file-source";
import { decodeText } from "../../shared/pipeline/decode";
import { imageType } from "../../shared/reader/images";
import { SourceReader } from "../../shared/reader/source-reader";
import { UserError } from "../../shared/errors/user-error";
import { RemoteSources } from "../repositories/remote-sources";
import { withinBudget } from "./colouring-budget";

/** A loaded repository with the reader of its sources. */
export class Session {
  readonly reader: SourceReader = new SourceReader(
    (path, url) => this.content(path, url),
    (work) => withinBudget(work),
  );

  constructor(
    readonly repository: Repository,
    private readonly home: string,
  ) {}

  /** A file's decoded text, or a picture's data URL. */
  async content(path: string, url: string | undefined): Promise<string> {
    const { files, java } = this.repository;
    const text = url === undefined ? java.text(path) : undefined;
    if (text !== undefined) return text;
    // The listing decides, so that a path in the wrong letter case is missing on every system.
    if (url === undefined && !files.has(path)) throw fileMissing(path);
    const type = imageType(path);
    if (url === undefined && !type) return files.text(path);
    const bytes = url === undefined ? await files.bytes(path) : await this.remoteBytes(url);
    return type
      ? `data:${type};base64,${Buffer.from(bytes).toString("base64")}`
      : decodeText(bytes, path);
  }

  close(): void {
    closeRepository(this.repository);
  }

  private async remoteBytes(url: string): Promise<Uint8Array> {
    const stored = await new RemoteSources(this.home).stored(url);
    if (stored) return stored;
    throw new UserError("not-fetched", `This source lives in another repository: ${url}`);
  }
}
