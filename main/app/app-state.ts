import type { Emit } from "../../shared/contract/contract";
import type { Progress } from "../../shared/repositories/repository";
import type { Settings } from "../../shared/settings/settings";
import { DraftStore } from "../edit/draft-store";
import { Library } from "../library/library";
import { LibrarySearch } from "../library/library-search";
import type { NetworkOptions } from "../repositories/located";
import { Repositories } from "../repositories/repositories";
import { ReviewStore } from "../review/review-store";
import type { JsonStore } from "../storage/json-store";
import { openSettings } from "../storage/settings-store";
import { openWindowState, type WindowState } from "../storage/window-store";
import type { WorkerHost } from "../worker/worker-host";
import { Checks } from "./checks";

/** The stores and services of one running app. */
export class AppState {
  readonly settings: JsonStore<Settings>;
  readonly window: JsonStore<WindowState>;
  readonly library: Library;
  readonly repositories: Repositories;
  readonly reviews: ReviewStore;
  readonly drafts: DraftStore;
  readonly search: LibrarySearch;
  readonly checks: Checks;
  /** Set by `--offline`, for this run only. */
  forcedOffline = false;
  /** Null once the window listens. */
  private earlyNotices: string[] | null = [];
  private task: AbortController | null = null;
  private readonly lifetime = new AbortController();

  constructor(
    readonly home: string,
    readonly worker: WorkerHost,
    readonly emit: Emit,
  ) {
    this.settings = openSettings(home, this.notify);
    this.window = openWindowState(home, this.notify);
    this.library = new Library(home, this.notify, () => emit("library", this.library.list()));
    this.repositories = new Repositories(home);
    this.reviews = new ReviewStore(home, this.notify);
    this.drafts = new DraftStore(home, this.notify);
    this.checks = new Checks(worker);
    this.search = new LibrarySearch(this.library, async ({ origin, ref, variables, encoding }) => {
      const { source } = await this.repositories.at(origin, ref, { offline: true });
      return worker.call("searchable", { ...source, encoding }, variables);
    });
  }

  readonly notify = (message: string): void => {
    if (this.earlyNotices) this.earlyNotices.push(message);
    else this.emit("notice", message);
  };

  takeEarlyNotices(): string[] {
    const notices = this.earlyNotices ?? [];
    this.earlyNotices = null;
    return notices;
  }

  currentSettings(): Settings {
    const stored = this.settings.value;
    return { ...stored, offline: stored.offline || this.forcedOffline };
  }

  /** Runs work that the user waits for, with progress. It cancels the work before it. */
  async foreground<T>(work: (options: Required<NetworkOptions>) => Promise<T>): Promise<T> {
    this.cancel();
    const task = (this.task = new AbortController());
    const onProgress = (progress: Progress | null): void => {
      if (this.task === task) this.emit("progress", progress);
    };
    try {
      return await work({
        offline: this.currentSettings().offline,
        signal: task.signal,
        onProgress,
      });
    } finally {
      onProgress(null);
    }
  }

  cancel(): void {
    this.task?.abort();
  }

  /** For checks that nobody waits for; they end when the app does. */
  background(): NetworkOptions {
    return { offline: this.currentSettings().offline, signal: this.lifetime.signal };
  }

  async close(): Promise<void> {
    this.cancel();
    this.lifetime.abort();
    await Promise.all([
      this.settings.flush(),
      this.window.flush(),
      this.library.flush(),
      this.reviews.flush(),
      this.drafts.flush(),
      this.worker.close(),
      this.checks.close(),
    ]);
  }
}
