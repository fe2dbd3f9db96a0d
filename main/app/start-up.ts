import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { version } from "../../package.json";
import type { Handlers } from "../../shared/contract/contract";
import type { Place } from "../../shared/places/place";
import type { Opened, OpenRequest } from "../../shared/contract/views";
import { firstRequest } from "../engine/start-screen";
import type { AppState } from "./app-state";
import { openRequest } from "./open-request";
import type { NextStart } from "./start-cache";
import type { Workspace } from "./workspace";

export type OpeningCall = "app.start" | "repository.open" | "repository.load";

const QUIT_PATIENCE_MILLISECONDS = 1_000;

/** Starts on what the window will ask for first, while the window itself is still starting. */
export class StartUp {
  /** Ends once the first repository has been read, or has failed to be. */
  loaded: Promise<unknown> = Promise.resolve();
  private early: { key: string; opened: Promise<Opened> } | null = null;
  private windowListens = false;

  constructor(
    private readonly app: AppState,
    private readonly workspace: Workspace,
    private request: OpenRequest | null,
  ) {
    // With no core to spare, a worker that is not needed yet would only slow the window down.
    if (app.startCache.isEmpty || availableParallelism() > 2) app.worker.warm();
    const place = this.lastPlace();
    if (request) {
      this.begin(request, openRequest(app, workspace, request));
    } else if (place) {
      this.begin(
        place.repository,
        workspace.load(place.repository).then((repository) => ({ repository, place })),
      );
    }
  }

  /** For a second launch or a link, which may come before the window can hear of it. */
  open(request: OpenRequest): void {
    if (this.windowListens) this.app.emit("open", request);
    else this.request = request;
  }

  /** Call it at quit, while the worker still runs. */
  async prepareNextStart(): Promise<void> {
    const screen = this.lastScreen().catch(() => null);
    this.app.startCache.keep(await Promise.race([screen, sleep(QUIT_PATIENCE_MILLISECONDS, null)]));
  }

  readonly handlers: Handlers<OpeningCall> = {
    "app.start": () => {
      const { app, request } = this;
      // A window that is reloaded after a crash goes back to the reader's place instead.
      this.request = null;
      this.windowListens = true;
      return {
        desktop: true,
        version,
        settings: app.currentSettings(),
        library: app.library.list(),
        request,
        place: this.lastPlace(),
        hasOpening: app.startCache.hasOpening,
        notices: app.takeEarlyNotices(),
      };
    },
    "repository.open": (request) =>
      this.takeEarly(request) ?? openRequest(this.app, this.workspace, request),
    "repository.load": async (key) =>
      (await this.takeEarly(key))?.repository ?? this.workspace.load(key),
  };

  private lastPlace(): Place | null {
    const { place } = this.app.window.value;
    return place && this.app.library.find(place.repository.id) ? place : null;
  }

  private begin(input: object, opened: Promise<Opened>): void {
    this.early = { key: JSON.stringify(input), opened };
    this.loaded = Promise.allSettled([opened]);
    // A failure reaches the window when it asks for the same thing.
    opened.then((result) => this.readFirstSource(result)).catch(() => {});
  }

  private takeEarly(input: object): Promise<Opened> | undefined {
    const { early } = this;
    this.early = null;
    return early?.key === JSON.stringify(input) ? early.opened : undefined;
  }

  private async readFirstSource({ repository: { key, catalog }, place }: Opened): Promise<void> {
    const { library, startCache, worker } = this.app;
    const request = firstRequest(catalog, place, library.require(key.id).variables);
    if (request && startCache.isEmpty)
      await worker.call("source", await this.workspace.target(key), request);
  }

  private async lastScreen(): Promise<NextStart | null> {
    const place = this.lastPlace();
    if (!place) return null;
    const { variables } = this.app.library.require(place.repository.id);
    const target = await this.workspace.target(place.repository);
    const next = await this.app.worker.call("startScreen", target, place, variables);
    if (!next) return null;
    const demo = next.demo && this.app.startCache.withOpening(target, next.demo);
    return { screen: next.screen, demo, source: target.source };
  }
}
