import { WebContentsView, type BrowserWindow, type WebContents } from "electron";
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { Text } from "../../../shared/schemas/call";
import { requireDemo } from "../../../shared/catalog/find-demo";
import type { Group } from "../../../shared/catalog/types";
import type { InputOf } from "../../../shared/contract/contract";
import { latestOnly } from "../../../shared/scheduling/latest-only";
import { EMPTY_PAGE, HIGHLIGHT_CHANNEL } from "../../../shared/live/page-protocol";
import { demosAt } from "../../../shared/live/routes";
import type { Rectangle } from "../../../shared/live/snapshot";
import type { PageState, Subject } from "../../../shared/live/state";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import type { LiveContext } from "./live-context";
import { DemoPage } from "./demo-page";
import { livePreferences, liveSession } from "./page-guards";

const STILL_MILLISECONDS = 300;

/** The native view that shows a running server over the window's demo pane. */
export class LiveView {
  private readonly window: BrowserWindow;
  private readonly view: WebContentsView;
  private readonly contents: WebContents;
  private readonly page: DemoPage;
  private readonly lane = latestOnly();
  private wanted: InputOf<"live.show"> | null = null;
  /** Null while a demo opens, and when the page shows none. */
  private shownId: string | null = null;
  private opening = false;
  private groups: Group[] = [];

  constructor(
    private readonly context: LiveContext,
    private readonly subject: Subject,
    private readonly base: string,
  ) {
    const own = liveSession(subject.repository.id, () => context.settings().offline);
    this.window = context.window();
    this.view = new WebContentsView({ webPreferences: livePreferences(own) });
    this.view.setVisible(false);
    this.window.contentView.addChildView(this.view);
    const contents = (this.contents = this.view.webContents);
    this.page = new DemoPage(contents, base, (url) => context.emit("live.blocked", { url }));
    contents.ipc.on(HIGHLIGHT_CHANNEL, (_event, target: unknown) => this.highlight(target));
    contents.on("did-navigate", (_event, url) => this.navigated(url));
    contents.on("did-navigate-in-page", (_event, url, isMain) => isMain && this.navigated(url));
    contents.on("render-process-gone", () => this.fail("The page crashed. Reload it."));
    contents.on("did-fail-load", (_event, code, reason, url, isMain) => {
      if (!isMain || code === -3 || this.opening) return;
      this.fail(`${url} cannot be loaded (${reason}). Check that the server runs.`);
    });
    contents.on("before-input-event", (_event, { key, type }) => {
      if (key === "F6" && type === "keyDown") this.window.webContents.focus();
    });
  }

  async show(request: InputOf<"live.show">): Promise<void> {
    this.wanted = request;
    await this.lane(() => this.open(request)).catch((error: unknown) => {
      if (this.wanted === request) this.fail(toFailure(error).message);
    });
  }

  place(area: Rectangle | null): void {
    if (area) {
      const scaled = (pixels: number): number =>
        Math.round(pixels * this.window.webContents.getZoomFactor());
      const [x, y] = [scaled(area.x), scaled(area.y)];
      const [right, bottom] = [scaled(area.x + area.width), scaled(area.y + area.height)];
      this.view.setBounds({ x, y, width: right - x, height: bottom - y });
    } else if (this.contents.isFocused()) {
      this.window.webContents.focus();
    }
    this.view.setVisible(area !== null);
  }

  async still(): Promise<string | null> {
    const picture = this.contents.capturePage().catch(() => null);
    const image = await Promise.race([picture, sleep(STILL_MILLISECONDS, null)]);
    if (!image || image.isEmpty()) return null;
    return `data:image/jpeg;base64,${image.toJPEG(90).toString("base64")}`;
  }

  focus(): void {
    this.contents.focus();
  }

  close(): void {
    this.wanted = null;
    if (!this.window.isDestroyed()) {
      this.place(null);
      this.window.contentView.removeChildView(this.view);
    }
    if (!this.contents.isDestroyed()) this.contents.close();
  }

  private async open(request: InputOf<"live.show">): Promise<void> {
    const { demoId, dark, reload } = request;
    const { catalog } = await this.context.repository(this.subject.repository);
    this.groups = catalog.groups;
    this.view.setBackgroundColor(dark ? "#233348" : "#ffffff");
    this.page.setDark(dark).catch(() => {});
    if (reload || demoId !== this.shownId) {
      this.tell({ status: "loading" });
      [this.shownId, this.opening] = [null, true];
      const error = await this.page
        .open(requireDemo(catalog, demoId), reload)
        .finally(() => (this.opening = false));
      // A page that shows an error of its own says more than a sentence could.
      if (error === EMPTY_PAGE) throw new UserError("page-failed", error);
      this.shownId = demoId;
    }
    if (this.wanted === request) this.tell({ status: "shown" });
  }

  /** A demo that forwards as it opens keeps its tab, or Back could never get past it. */
  private navigated(url: string): void {
    if (this.opening || !this.wanted) return;
    const demos = demosAt(this.base, url, this.groups);
    if (demos.some(({ id }) => id === this.shownId)) return;
    this.shownId = demos[0]?.id ?? null;
    if (this.shownId !== null) this.context.emit("live.navigated", { demoId: this.shownId });
  }

  private highlight(target: unknown): void {
    if (!this.wanted || !v.is(v.nullable(Text), target)) return;
    const { demoId, variables } = this.wanted;
    const { repository } = this.subject;
    this.context.highlight({ repository, demoId, variables, target }).catch(() => {});
  }

  private fail(message: string): void {
    this.shownId = null;
    this.tell({ status: "failed", message });
  }

  private tell(state: PageState): void {
    if (this.wanted) this.context.emit("live.page", state);
  }
}
