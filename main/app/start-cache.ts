import { mkdirSync, readFileSync, rmSync } from "node:fs";
import * as path from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { Catalog } from "../../shared/catalog/types";
import type { SourceRequest } from "../../shared/reader/source-reader";
import type { SourceView } from "../../shared/contract/views";
import type { StartScreen } from "../engine/start-screen";
import type { FileSourceSpec } from "../files/file-source-spec";
import { stampOf } from "../files/stamp";
import { startCacheFile } from "../storage/home";

interface Kept extends StartScreen {
  build: string;
  source: FileSourceSpec;
}

/**
 * The first screen of the repository that was read last, so that code shows before the worker runs.
 * It answers only a start's first questions, and only while no file has changed.
 */
export class StartCache {
  private readonly file: string;
  private kept: Kept | null;
  private sources: StartScreen["sources"] = [];

  /** `build` tells this program from others, whose results may differ. */
  constructor(
    home: string,
    private readonly build: string,
  ) {
    this.file = startCacheFile(home);
    this.kept = this.read();
  }

  get isEmpty(): boolean {
    return this.kept === null && this.sources.length === 0;
  }

  async takeCatalog(source: FileSourceSpec): Promise<Catalog | undefined> {
    const { kept } = this;
    this.kept = null;
    this.sources = [];
    if (!kept || JSON.stringify(kept.source) !== JSON.stringify(source)) return undefined;
    if (kept.stamp !== (await stampOf(source).catch(() => null))) return undefined;
    this.sources = kept.sources;
    return kept.catalog;
  }

  takeSource(wanted: SourceRequest): SourceView | undefined {
    return this.sources.splice(0).find(({ request }) => keyOf(request) === keyOf(wanted))?.view;
  }

  /** A cache that cannot be written costs only time, so it is not worth a message. */
  keep(screen: (StartScreen & { source: FileSourceSpec }) | null): void {
    try {
      if (!screen) return rmSync(this.file, { force: true });
      mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileAtomic.sync(this.file, JSON.stringify({ build: this.build, ...screen }));
    } catch {}
  }

  private read(): Kept | null {
    try {
      const kept = JSON.parse(readFileSync(this.file, "utf8")) as Kept;
      return kept.build === this.build ? kept : null;
    } catch {
      return null;
    }
  }
}

function keyOf({ path: file, url, language, variables, original }: SourceRequest): string {
  return JSON.stringify([file, url, language, variables, original]);
}
