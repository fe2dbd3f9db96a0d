import { outlineOf } from "../../shared/catalog/outline";
import type { EditedKey } from "../../shared/edit/draft";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import type { RepositoryView } from "../../shared/contract/views";
import type { Target } from "../engine/sessions";
import { repositoryId, withEncoding, type Located } from "../repositories/located";
import { watchFolder } from "../watch/watch-folder";
import type { AppState } from "./app-state";
import { repositoryView } from "../repositories/repository-view";

/** Knows which files each repository key stands for, and watches the folder that is being read. */
export class Workspace {
  private readonly located = new Map<string, Located>();
  private readonly revisions = new Map<string, number>();
  private watched: { id: string; close: () => Promise<void> } | null = null;

  constructor(private readonly app: AppState) {}

  load(key: RepositoryKey): Promise<RepositoryView> {
    const { origin } = this.app.library.require(key.id);
    return this.app.foreground(async (network) =>
      this.show(await this.app.repositories.at(origin, key.ref, network), network.signal),
    );
  }

  /** Reads a repository's catalog, and makes it the one that the window shows. */
  async show(located: Located, signal: AbortSignal, chosen?: string): Promise<RepositoryView> {
    const { library, search, worker } = this.app;
    const { origin, name, ref, fetchedAt } = located;
    const id = repositoryId(origin);
    const encoding = chosen ?? library.find(id)?.encoding;
    const { source } = withEncoding(located, encoding);
    // Nothing tells what happened to a folder while it was not watched.
    if (source.kind === "folder" && this.watched?.id !== id) this.outdate(id);
    const target = { source, revision: this.revisions.get(id) ?? 0 };
    const catalog = await worker.call("catalog", target);
    if (signal.aborted) throw new UserError("cancelled", "Opening was cancelled.");

    const view = repositoryView(located, catalog);
    const before = this.located.get(keyText(view.key));
    if (library.find(id)?.ref !== ref || before?.commit !== located.commit || chosen)
      search.forget(id);
    this.located.set(keyText(view.key), located);
    library.record({
      id,
      origin,
      name,
      ref,
      fetchedAt,
      encoding,
      openedAt: Date.now(),
      groups: outlineOf(catalog),
    });
    this.watch(id, source.kind === "folder" ? source.root : null);
    if (origin.kind === "clone") void this.measure(id);
    return view;
  }

  /** Reads a commit to stand beside the shown repository. The library does not hear of it. */
  async beside(located: Located): Promise<RepositoryView> {
    const key = { id: repositoryId(located.origin), ref: located.ref };
    this.located.set(keyText(key), located);
    return repositoryView(located, await this.app.worker.call("catalog", await this.target(key)));
  }

  async locate(key: RepositoryKey): Promise<Located> {
    const { origin, encoding } = this.app.library.require(key.id);
    const located =
      this.located.get(keyText(key)) ??
      (await this.app.repositories.at(origin, key.ref, { offline: true }));
    return withEncoding(located, encoding);
  }

  async target(key: EditedKey): Promise<Target> {
    const { source, origin } = await this.locate(key);
    // Saving a file changes none of a folder's commits.
    const isFixed = source.kind === "commit" && origin.kind === "folder";
    const revision = isFixed ? 0 : (this.revisions.get(key.id) ?? 0);
    return { source, revision, drafts: key.drafts };
  }

  /** Reads what is on disk now: a working tree's branch may have changed with its files. */
  async reload(key: RepositoryKey): Promise<RepositoryView> {
    const { library, repositories, worker } = this.app;
    const located = await repositories.at(library.require(key.id).origin, key.ref, {
      offline: true,
    });
    this.located.set(keyText(key), located);
    const catalog = await worker.call("catalog", await this.target(key));
    if (library.find(key.id)?.ref === key.ref) {
      library.change(key.id, { fetchedAt: located.fetchedAt, groups: outlineOf(catalog) });
    }
    return repositoryView(located, catalog);
  }

  async refresh(key: RepositoryKey): Promise<void> {
    const { library, repositories, emit } = this.app;
    const { origin } = library.require(key.id);
    await this.app.foreground((network) => repositories.update(origin, key.ref, network));
    this.outdate(key.id);
    await this.reload(key);
    void this.measure(key.id);
    emit("repository.changed", { id: key.id });
  }

  /** Deletes a clone and its notes. A user's folder is only forgotten. */
  async remove(id: string): Promise<void> {
    const { library, repositories, search, worker } = this.app;
    const { origin } = library.require(id);
    if (this.watched?.id === id) this.watch(id, null);
    await this.app.checks.close();
    await worker.call("release");
    await repositories.remove(origin);
    search.forget(id);
    library.remove(id);
    await this.app.reviews.remove(id);
    for (const [key, located] of this.located) {
      if (repositoryId(located.origin) === id) this.located.delete(key);
    }
  }

  async close(): Promise<void> {
    await this.watched?.close();
  }

  /** Has the worker read a folder's files again. */
  outdate(id: string): void {
    this.revisions.set(id, (this.revisions.get(id) ?? 0) + 1);
    this.app.search.forget(id);
  }

  private watch(id: string, root: string | null): void {
    if (root !== null && this.watched?.id === id) return;
    void this.watched?.close();
    this.watched = null;
    if (root === null) return;
    const watcher = watchFolder(
      root,
      () => {
        this.outdate(id);
        this.app.emit("repository.changed", { id });
      },
      this.app.notify,
    );
    this.watched = { id, close: () => watcher.close() };
  }

  private async measure(id: string): Promise<void> {
    const { library, repositories } = this.app;
    const entry = library.find(id);
    const bytes = entry && (await repositories.size(entry.origin).catch(() => null));
    if (bytes !== entry?.bytes) library.change(id, { bytes: bytes ?? null });
  }
}

function keyText({ id, ref }: RepositoryKey): string {
  return `${id} ${ref ?? ""}`;
}
