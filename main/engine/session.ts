import { closeRepository } from "../../shared/catalog/load-repository";
import type { Repository } from "../../shared/catalog/repository";
import { draftAt, type Draft } from "../../shared/edit/draft";
import type { JavaParser } from "../../shared/java/syntax";
import { fileMissing } from "../../shared/files/file-source";
import { decodeText } from "../../shared/pipeline/decode";
import { imageType } from "../../shared/reader/images";
import { SourceReader } from "../../shared/reader/source-reader";
import { UserError } from "../../shared/errors/user-error";
import { RemoteSources } from "../repositories/remote-sources";
import { withinBudget } from "./colouring-budget";
import type { Drafted } from "./drafted";
import { javaParser } from "./read-repository";

/** A loaded repository with the reader of its sources. */
export class Session {
  readonly reader: SourceReader = this.newReader([]);
  private drafted: Promise<Drafted> | undefined;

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

  readerOver(drafts: readonly Draft[] | undefined): SourceReader {
    return drafts ? this.newReader(drafts) : this.reader;
  }

  /** `saved` is this session's repository, with or without its libraries. */
  async withDrafts<T>(
    saved: Repository,
    drafts: readonly Draft[],
    work: (repository: Repository, parser: JavaParser) => T | Promise<T>,
  ): Promise<T> {
    this.drafted ??= import("./drafted").then(async (it) => new it.Drafted(await javaParser()));
    return (await this.drafted).use(saved, drafts, work);
  }

  close(): void {
    void this.drafted?.then((drafted) => drafted.close());
    closeRepository(this.repository);
  }

  private newReader(drafts: readonly Draft[]): SourceReader {
    return new SourceReader(
      async (path, url) => draftAt(drafts, url ?? path)?.text ?? this.content(path, url),
      (work) => withinBudget(work),
    );
  }

  private async remoteBytes(url: string): Promise<Uint8Array> {
    const stored = await new RemoteSources(this.home).stored(url);
    if (stored) return stored;
    throw new UserError("not-fetched", `This source lives in another repository: ${url}`);
  }
}
