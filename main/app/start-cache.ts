import { mkdirSync, readFileSync, rmSync } from "node:fs";
import * as path from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { Catalog } from "../../shared/catalog/types";
import { RecentCache } from "../../shared/collections/recent-cache";
import type { Opening } from "../../shared/preview/protocol/opening";
import type { SourceRequest } from "../../shared/reader/source-reader";
import type { SourceView } from "../../shared/contract/views";
import type { Target } from "../engine/sessions";
import type { StartDemo, StartScreen } from "../engine/start-screen";
import type { FileSourceSpec } from "../files/file-source-spec";
import { stampOf } from "../files/stamp";
import { startCacheFile } from "../storage/home";

export interface NextStart {
  source: FileSourceSpec;
  screen: StartScreen;
  demo: StartDemo | null;
}

/** What a kept answer was made from. */
interface Basis {
  build: string;
  source: FileSourceSpec;
  stamp: string;
}

/**
 * The first screen of the repository that was read last, so that code and demo show before the worker
 * runs. It answers only a start's first questions, and only while no file has changed.
 */
export class StartCache {
  /** Known before the demo's file is read, and before the stamp is checked. */
  readonly hasOpening: boolean;
  private readonly screenFile: string;
  /** Apart from the screen, since it can be large and is needed later. */
  private readonly demoFile: string;
  private kept: (Basis & StartScreen) | null;
  private sources: StartScreen["sources"] = [];
  private confirmed: { target: Target; stamp: string; demo?: StartDemo | null } | null = null;
  /** One for each side of a comparison. */
  private readonly openings = new RecentCache<Opening>(2);

  /** `build` tells this program from others, whose results may differ. */
  constructor(
    home: string,
    private readonly build: string,
  ) {
    this.screenFile = startCacheFile(home);
    this.demoFile = path.join(path.dirname(this.screenFile), "start-demo.json");
    const kept = (this.kept = this.read<StartScreen & { hasOpening: boolean }>(this.screenFile));
    this.hasOpening = kept?.hasOpening === true;
  }

  get isEmpty(): boolean {
    return this.kept === null && this.sources.length === 0;
  }

  async takeCatalog(target: Target): Promise<Catalog | undefined> {
    const { kept } = this;
    this.kept = this.confirmed = null;
    this.sources = [];
    if (!kept || !isSame(kept.source, target.source)) return undefined;
    if (kept.stamp !== (await stampOf(target.source).catch(() => null))) return undefined;
    this.sources = kept.sources;
    this.confirmed = { target, stamp: kept.stamp };
    return kept.catalog;
  }

  takeSource(wanted: SourceRequest): SourceView | undefined {
    return this.sources.splice(0).find(({ request }) => keyOf(request) === keyOf(wanted))?.view;
  }

  /** Nothing once a save has given the repository another revision. */
  demoOf(target: Target): StartDemo | undefined {
    const { confirmed } = this;
    if (!confirmed || !isSame(confirmed.target, target)) return undefined;
    if (confirmed.demo === undefined) {
      const kept = this.read<StartDemo>(this.demoFile);
      const fits = kept?.stamp === confirmed.stamp && isSame(kept.source, target.source);
      confirmed.demo = fits ? kept : null;
    }
    return confirmed.demo ?? undefined;
  }

  noteOpening(target: Target, demoId: string, opening: Opening): void {
    this.openings.set(JSON.stringify([target, demoId]), opening);
  }

  /** Adds the demo's opening, if the window has told one since the last save. */
  withOpening(target: Target, demo: StartDemo): StartDemo {
    const opening = this.openings.get(JSON.stringify([target, demo.demoId]));
    return { ...demo, preview: { ...demo.preview, opening } };
  }

  keep(next: NextStart | null): void {
    const basis = next && { build: this.build, source: next.source, stamp: next.screen.stamp };
    const hasOpening = next?.demo?.preview.opening !== undefined;
    write(this.screenFile, next && { ...basis, ...next.screen, hasOpening });
    write(this.demoFile, next?.demo && { ...basis, ...next.demo });
  }

  private read<Content>(file: string): (Basis & Content) | null {
    try {
      const kept = JSON.parse(readFileSync(file, "utf8")) as Basis & Content;
      return kept.build === this.build ? kept : null;
    } catch {
      return null;
    }
  }
}

/** A cache that cannot be written costs only time, so it is not worth a message. */
function write(file: string, content: object | null | undefined): void {
  try {
    if (!content) return rmSync(file, { force: true });
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileAtomic.sync(file, JSON.stringify(content));
  } catch {}
}

function isSame(a: object, b: object): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function keyOf({ path: file, url, language, variables, original }: SourceRequest): string {
  return JSON.stringify([file, url, language, variables, original]);
}
