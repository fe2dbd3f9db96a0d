import { addOnFiles } from "../../shared/api/add-on-files";
import type { Api, Overview, SourceFacts } from "../../shared/api/types";
import type { Served } from "../../shared/application/calls";
import { describeAbout } from "../../shared/catalog/about";
import { requireDemo } from "../../shared/catalog/find-demo";
import type { About, Catalog } from "../../shared/catalog/types";
import type { InputOf } from "../../shared/contract/contract";
import type { Repository } from "../../shared/catalog/repository";
import type { Mistake, Saved, Starter } from "../../shared/edit/calls";
import type { LineEnds } from "../../shared/edit/line-ends";
import { savedDemoId } from "../../shared/edit/new-demos";
import { UserError } from "../../shared/errors/user-error";
import type { ExportedRepository } from "../../shared/export/export-data";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import type { FileLines } from "../../shared/places/highlight";
import type { LineRange, Token, Variables } from "../../shared/pipeline/types";
import type { Topic } from "../../shared/completion/find-javadoc";
import type { CompletionRequest, JavadocAnswer, Suggestion } from "../../shared/completion/types";
import type { Preview } from "../../shared/preview/program/gather";
import type { PreviewNode } from "../../shared/preview/protocol/tree";
import type { Problem } from "../../shared/errors/problem";
import { fragmentLinks, resolveHighlight } from "../../shared/reader/fragment-links";
import type { SourceReader, SourceRequest } from "../../shared/reader/source-reader";
import type { Changes } from "../../shared/review/changes/types";
import type { Note } from "../../shared/review/notes/note";
import type { DemoScripts, ScriptPlan } from "../../shared/scripts/types";
import { searchableDemos, type SearchableDemo } from "../../shared/search/search-document";
import type { DemoDetails, SourceView } from "../../shared/contract/views";
import type { Saving } from "../edit/save-file";
import { Sessions, type Target } from "../engine/sessions";
import type { FileSourceSpec } from "../files/file-source-spec";
import type { LibraryAccess } from "../libraries/access";
import { ShownLibraries } from "../libraries/shown-libraries";
import type { Located } from "../repositories/located";
import type { CollectedReview } from "../review/collect-review";

type Work<T> = (repository: Repository, reader: SourceReader) => T | Promise<T>;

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
    return this.sessions.use(target, (session) => session.readerOver(target.drafts).view(request));
  }

  tokens(target: Target, request: SourceRequest & LineRange): Promise<Token[][]> {
    return this.sessions.use(target, (session) =>
      session.readerOver(target.drafts).tokens(request),
    );
  }

  details(
    target: Target,
    { demoId, variables }: Omit<InputOf<"demo.details">, "repository">,
  ): Promise<DemoDetails> {
    return this.edited(target, async (repository, reader) => {
      const { group, demo } = requireDemo(repository.catalog, demoId);
      return {
        related: await (
          await import("../../shared/application/related")
        ).relatedFiles(repository, group, demo),
        fragments: await fragmentLinks(reader, demo, variables),
      };
    });
  }

  highlight(target: Target, request: InputOf<"highlight.request">): Promise<FileLines | null> {
    return this.edited(target, (repository, reader) =>
      resolveHighlight(reader, repository.catalog, request),
    );
  }

  preview(
    target: Target,
    { demoId, help }: Omit<InputOf<"demo.preview">, "repository">,
  ): Promise<Preview> {
    return this.forDemo(target, demoId, async (repository) => {
      const { gatherPreview } = await import("../../shared/preview/program/gather");
      return gatherPreview(repository, { ...requireDemo(repository.catalog, demoId), help });
    });
  }

  served(
    target: Target,
    { demoId, path }: Omit<InputOf<"preview.file">, "repository">,
  ): Promise<Served> {
    return this.forDemo(target, demoId, async (repository) =>
      (await import("../../shared/application/serve")).serve(repository, demoId, path),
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
    return this.forDemo(target, demoId, async (repository) =>
      (await import("../../shared/frontend/find-scripts")).scriptFinder(repository).ofDemo(demoId),
    );
  }

  scriptPlan(target: Target, module: string): Promise<ScriptPlan> {
    return this.edited(
      target,
      async (repository) =>
        (await import("../../shared/frontend/find-scripts")).scriptFinder(repository).plan(module),
      (saved) => this.libraries.mounted(saved, module),
    );
  }

  reachLibraries(
    target: Target,
    demoId: string,
    access: LibraryAccess | null,
    retry: boolean,
  ): Promise<Omit<LibrariesAnswer, "choices">> {
    return this.sessions.use(target, ({ repository }) =>
      this.libraries.reach(repository, savedDemoId(repository.catalog, demoId), access, retry),
    );
  }

  libraryNeeds(target: Target, demoId: string): Promise<string[]> {
    return this.sessions.use(target, ({ repository }) =>
      this.libraries.needs(repository, savedDemoId(repository.catalog, demoId)),
    );
  }

  cancelLibraries(): Promise<void> {
    return this.libraries.cancel();
  }

  savedText(target: Target, path: string): Promise<string | null> {
    return this.sessions.use(target, (session) =>
      session.repository.files.has(path) ? session.content(path, undefined) : null,
    );
  }

  lineEnds(target: Target, path: string): Promise<LineEnds | null> {
    return this.sessions.use(target, async ({ repository: { files } }) => {
      const { lineEndsIn } = await import("../../shared/edit/line-ends");
      return files.has(path) ? lineEndsIn(await files.bytes(path)) : null;
    });
  }

  mistakes({ drafts = [], ...target }: Target, demoId: string): Promise<Mistake[]> {
    return this.sessions.use(target, async (session) => {
      const { mistakesOf } = await import("../engine/mistakes");
      return mistakesOf(session, await this.mountedFor(session.repository, demoId), demoId, drafts);
    });
  }

  suggestions(
    { drafts = [], ...target }: Target,
    demoId: string,
    request: CompletionRequest,
  ): Promise<Suggestion[]> {
    return this.sessions.use(target, async (session) => {
      const { suggestionsFor } = await import("../../shared/completion/complete");
      const saved = await this.mountedFor(session.repository, demoId);
      return session.withDrafts(saved, drafts, ({ java }, parser) =>
        suggestionsFor(java, request, parser),
      );
    });
  }

  javadoc(target: Target, demoId: string, topic: Topic): Promise<JavadocAnswer> {
    return this.sessions.use(target, async ({ repository }) => {
      const { demo } = requireDemo(repository.catalog, savedDemoId(repository.catalog, demoId));
      const libraries = await this.libraries.allowed(repository);
      const { javadocOf } = await import("../edit/javadoc");
      return javadocOf(topic, libraries && ((name) => libraries.holderOf(demo.module, name)));
    });
  }

  starter(target: Target, demoId: string): Promise<Starter | null> {
    return this.sessions.use(target, async ({ repository }) => {
      const { demo } = requireDemo(repository.catalog, savedDemoId(repository.catalog, demoId));
      return (await import("../../shared/edit/add-on")).starterOf(repository, demo.module);
    });
  }

  save(target: Target, saving: Saving): Promise<Saved> {
    const { source } = target;
    if (source.kind !== "folder")
      throw new UserError("not-on-disk", "This file is read from git. Copy your edit as a patch.");
    return this.sessions.use(target, async ({ repository }) => {
      const declared = await repository.files.builds.encodingOf(saving.path);
      const { saveFile } = await import("../edit/save-file");
      return saveFile(source.root, saving, { chosen: source.encoding, declared });
    });
  }

  about(target: Target): Promise<About> {
    return this.sessions.use(target, ({ repository }) => describeAbout(repository));
  }

  api(target: Target): Promise<Api> {
    return this.sessions.use(target, async ({ repository }) => {
      const { AddOnApi } = await import("../../shared/api/add-on-api");
      return (await AddOnApi.of(repository)).api();
    });
  }

  sourceFacts(target: Target, path: string): Promise<SourceFacts> {
    return this.sessions.use(target, async ({ repository }) => {
      const { AddOnApi } = await import("../../shared/api/add-on-api");
      return (await AddOnApi.of(repository)).source(path);
    });
  }

  overview(target: Target, located: Located): Promise<Overview> {
    return this.sessions.use(target, async ({ repository }) =>
      (await import("../api/read-overview")).readOverview(repository, located, this.home),
    );
  }

  problems(target: Target, variables: Variables, access?: LibraryAccess): Promise<Problem[]> {
    return this.sessions.use(target, async (session) => {
      const { check } = await import("../engine/check");
      if (!access) return check(session, variables);
      const { openLibraries } = await import("../libraries/open-libraries");
      const options = { home: this.home, onProgress: (): void => {} };
      const libraries = openLibraries(session.repository, access, options);
      // The preview says itself what is wrong with a library.
      await libraries.reachAll();
      return check(session, variables, { mounted: (module) => libraries.mounted(module) });
    });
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
      searchableDemos(repository.catalog, reader, variables, addOnFiles(repository)),
    );
  }

  async exported(
    located: Located,
    access?: LibraryAccess,
    isCompared = false,
  ): Promise<ExportedRepository> {
    const { collectRepository } = await import("../export/collect-repository");
    return collectRepository(located, this.home, { access, isCompared });
  }

  /** Ends git's readers, which on Windows would keep a clone from being deleted. */
  async release(): Promise<void> {
    this.sessions.clear();
  }

  /** The repository as a demo sees it: with its libraries, and under the target's drafts. */
  private forDemo<T>(target: Target, demoId: string, work: Work<T>): Promise<T> {
    return this.edited(target, work, (saved) => this.mountedFor(saved, demoId));
  }

  private mountedFor(saved: Repository, demoId: string): Promise<Repository> {
    return this.libraries.forDemo(saved, savedDemoId(saved.catalog, demoId));
  }

  private edited<T>(
    target: Target,
    work: Work<T>,
    mount = (saved: Repository): Repository | Promise<Repository> => saved,
  ): Promise<T> {
    const { drafts } = target;
    return this.sessions.use(target, async (session) => {
      const [saved, reader] = [await mount(session.repository), session.readerOver(drafts)];
      if (!drafts) return work(saved, reader);
      return session.withDrafts(saved, drafts, (repository) => work(repository, reader));
    });
  }
}
