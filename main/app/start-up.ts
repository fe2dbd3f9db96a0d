import { version } from "../../package.json";
import type { Handlers } from "../../shared/contract/contract";
import type { Place } from "../../shared/places/place";
import type { Opened, OpenRequest } from "../../shared/contract/views";
import { firstRequest } from "./first-request";
import type { AppState } from "./app-state";
import { openRequest } from "./open-request";
import type { Workspace } from "./workspace";

export type OpeningCall = "app.start" | "repository.open" | "repository.load";

/** Starts on what the window will ask for first, while the window itself is still starting. */
export class StartUp {
  private early: { key: string; opened: Promise<Opened> } | null = null;
  private windowListens = false;

  constructor(
    private readonly app: AppState,
    private readonly workspace: Workspace,
    private request: OpenRequest | null,
  ) {
    app.worker.warm();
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
    // A failure reaches the window when it asks for the same thing.
    opened.then((result) => this.readFirstSource(result)).catch(() => {});
  }

  private takeEarly(input: object): Promise<Opened> | undefined {
    const { early } = this;
    this.early = null;
    return early?.key === JSON.stringify(input) ? early.opened : undefined;
  }

  private async readFirstSource({ repository: { key, catalog }, place }: Opened): Promise<void> {
    const { library, worker } = this.app;
    const request = firstRequest(catalog, place, library.require(key.id).variables);
    if (request) await worker.call("source", await this.workspace.target(key), request);
  }
}
