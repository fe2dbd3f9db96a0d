import type { Served } from "../../shared/application/calls";
import { describeAbout } from "../../shared/catalog/about";
import { requireDemo } from "../../shared/catalog/find-demo";
import { relatedFiles } from "../../shared/application/related";
import type { About, Catalog } from "../../shared/catalog/types";
import type { InputOf } from "../../shared/contract/contract";
import type { ExportedRepository } from "../../shared/export/export-data";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import type { FileLines } from "../../shared/places/highlight";
import type { LineRange, Token, Variables } from "../../shared/pipeline/types";
import type { Preview } from "../../shared/preview/program/gather";
import type { PreviewNode } from "../../shared/preview/protocol/tree";
import type { Problem } from "../../shared/errors/problem";
import { fragmentLinks, resolveHighlight } from "../../shared/reader/fragment-links";
import type { SourceRequest } from "../../shared/reader/source-reader";
import type { Changes } from "../../shared/review/changes/types";
import type { Note } from "../../shared/review/notes/note";
import type { DemoScripts, ScriptPlan } from "../../shared/scripts/types";
import { searchableDemos, type SearchableDemo } from "../../shared/search/search-document";
import type { DemoDetails, SourceView } from "../../shared/contract/views";
import { Sessions, type Target } from "../engine/sessions";
import type { FileSourceSpec } from "../files/file-source-spec";
import type { LibraryAccess } from "../libraries/access";
import { ShownLibraries } from "../libraries/shown-libraries";
import type { Located } from "../repositories/located";
import type { CollectedReview } from "../review/collect-review";

/** What the worker does. Previews, checks and exports load late, to keep start-up short. */
export class Services {
  private readonly sessions: Sessions;
  private readonly libraries: ShownLibraries;

  constructor(private readonly home: string) {
    this.sessions = new Sessions(home);
    this.libraries = new ShownLibraries(home);
  }

  catalog(target: Target): Promise<Catalog> {
    return this.sessions.use(target, ({ repository }) => repository.catalog);
  }

  source(target: Target, request: SourceRequest): Promise<SourceView> {
    return this.sessions.use(target, ({ reader }) => reader.view(request));
  }

  tokens(target: Target, request: SourceRequest & LineRange): Promise<Token[][]> {
    return this.sessions.use(target, ({ reader }) => reader.tokens(request));
  }

  details(
    target: Target,
    { demoId, variables }: Omit<InputOf<"demo.details">, "repository">,
  ): Promise<DemoDetails> {
    return this.sessions.use(target, async ({ repository, reader }) => {
      const { group, demo } = requireDemo(repository.catalog, demoId);
      return {
        related: await relatedFiles(repository, group, demo),
        fragments: await fragmentLinks(reader, demo, variables),
      };
    });
  }

  highlight(target: Target, request: InputOf<"highlight.request">): Promise<FileLines | null> {
    return this.sessions.use(target, ({ repository, reader }) =>
      resolveHighlight(reader, repository.catalog, request),
    );
  }

  preview(
    target: Target,
    { demoId, help }: Omit<InputOf<"demo.preview">, "repository">,
  ): Promise<Preview> {
    return this.sessions.use(target, async ({ repository }) => {
      const { gatherPreview } = await import("../../shared/preview/program/gather");
      const mounted = await this.libraries.forDemo(repository, demoId);
      return gatherPreview(mounted, { ...requireDemo(repository.catalog, demoId), help });
    });
  }

  served(
    target: Target,
    { demoId, path }: Omit<InputOf<"preview.file">, "repository">,
  ): Promise<Served> {
    return this.sessions.use(target, async ({ repository }) =>
      (await import("../../shared/application/serve")).serve(
        await this.libraries.forDemo(repository, demoId),
        demoId,
        path,
      ),
    );
  }

  firstState(target: Target, demoId: string): Promise<PreviewNode> {
    return this.sessions.use(target, async ({ repository }) =>
      (await import("../engine/first-state")).firstStateOf(
        repository,
        requireDemo(repository.catalog, demoId),
      ),
    );
  }

  demoScripts(target: Target, demoId: string): Promise<DemoScripts> {
    return this.sessions.use(target, async ({ repository }) =>
      (await import("../../shared/frontend/find-scripts"))
        .scriptFinder(await this.libraries.forDemo(repository, demoId))
        .ofDemo(demoId),
    );
  }

  scriptPlan(target: Target, module: string): Promise<ScriptPlan> {
    return this.sessions.use(target, async ({ repository }) =>
      (await import("../../shared/frontend/find-scripts"))
        .scriptFinder(this.libraries.mounted(repository, module))
        .plan(module),
    );
  }

  reachLibraries(
    target: Target,
    demoId: string,
    access: LibraryAccess | null,
    retry: boolean,
  ): Promise<Omit<LibrariesAnswer, "choices">> {
    return this.sessions.use(target, ({ repository }) =>
      this.libraries.reach(repository, demoId, access, retry),
    );
  }

  libraryNeeds(target: Target, demoId: string): Promise<string[]> {
    return this.sessions.use(target, ({ repository }) => this.libraries.needs(repository, demoId));
  }

  cancelLibraries(): Promise<void> {
    return this.libraries.cancel();
  }

  about(target: Target): Promise<About> {
    return this.sessions.use(target, ({ repository }) => describeAbout(repository));
  }

  problems(target: Target, variables: Variables): Promise<Problem[]> {
    return this.sessions.use(target, async (session) =>
      (await import("../engine/check")).check(session, variables),
    );
  }

  changes(base: Target, head: Target, variables: Variables): Promise<Changes> {
    return this.sessions.useBoth(base, head, async (before, after) => {
      const { changesOf } = await import("../../shared/review/changes/changeset");
      return changesOf(before.repository, after.repository, variables);
    });
  }

  exportedReview(base: Target, head: Target, notes: Note[]): Promise<CollectedReview> {
    return this.sessions.useBoth(base, head, async (before, after) =>
      (await import("../review/collect-review")).collectReview(before, after, notes),
    );
  }

  async fingerprint(target: Target, demoId: string): Promise<string> {
    const { fingerprintOf } = await import("../engine/fingerprint");
    return this.sessions.use(target, (session) =>
      fingerprintOf(session, requireDemo(session.repository.catalog, demoId).demo),
    );
  }

  searchable(source: FileSourceSpec, variables: Variables): Promise<SearchableDemo[]> {
    return this.sessions.useOnce(source, ({ repository, reader }) =>
      searchableDemos(repository.catalog, reader, variables),
    );
  }

  async exported(located: Located, access?: LibraryAccess): Promise<ExportedRepository> {
    const { collectRepository } = await import("../export/collect-repository");
    return collectRepository(located, this.home, { access });
  }

  /** Ends git's readers, which on Windows would keep a clone from being deleted. */
  async release(): Promise<void> {
    this.sessions.clear();
  }
}
