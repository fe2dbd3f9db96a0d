import type { WebContents } from "electron";
import type { DemoInGroup } from "../../../shared/catalog/find-demo";
import { demoUrl } from "../../../shared/live/routes";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import { keepToOrigin } from "./page-guards";
import { PageLink } from "./page-link";

const ABORTED = -3;
/** A page that keeps sending itself elsewhere is given up on. */
const MOST_REDIRECTS = 5;

function loadFailure(base: string, reason: string): string {
  if (reason === "ERR_BLOCKED_BY_CLIENT") {
    return `Demo Browser is offline, and ${base} is not on this computer. Go online in the settings.`;
  }
  return `${base} cannot be reached (${reason}). Check the address, and that the server runs.`;
}

/** A page of a server, which can be sent to a demo. The live pane and the camera each have one. */
export class DemoPage {
  readonly link: PageLink;
  private dark = false;
  private status = 0;
  /** The page is the server's own, so its router can be asked to go on from there. */
  private sound = false;
  private ready: Promise<unknown> = Promise.resolve();
  private loading = false;

  constructor(
    private readonly contents: WebContents,
    private readonly base: string,
    onBlocked: (url: string) => void,
  ) {
    this.link = new PageLink(contents);
    keepToOrigin(contents, base, (url) => {
      if (!this.loading) return onBlocked(url);
      const message = `The server sends its visitors on to ${url}. If that is its address, attach to it.`;
      this.link.fail("page-failed", message);
    });
    contents.on("did-fail-load", (_event, code, reason, _url, isMainFrame) => {
      if (!isMainFrame || code === ABORTED) return;
      this.sound = false;
      this.link.fail("page-failed", loadFailure(base, reason));
    });
    contents.on("did-navigate", (_event, _url, status) => {
      this.status = status;
      if (this.loading) return;
      this.ready = this.nextDocument();
      this.link.fail("page-left", `The page does not stay at an address of ${base}.`);
    });
    contents.on("render-process-gone", () => (this.sound = false));
    contents.on("dom-ready", () => void this.setDark(this.dark).catch(() => {}));
  }

  async setDark(dark: boolean): Promise<void> {
    this.dark = dark;
    if (this.status > 0) await this.link.ask("setDark", dark);
  }

  /** Resolves to the error that the page shows in the demo's place, or to null. */
  async open({ group, demo }: DemoInGroup, afresh: boolean): Promise<string | null> {
    const url = demoUrl(this.base, group, demo);
    const tabOnly = demo.route === null && this.contents.getURL() === url;
    const mayStay = this.sound && !afresh;
    this.sound = false;
    const stayed = mayStay && (tabOnly || (await this.follow(url)));
    if (!stayed) await this.load(url);
    let error = stayed ? null : await this.settle();
    if (error === null && demo.route === null) {
      const found = await this.link.ask("selectTab", demo.title, group.demos.indexOf(demo));
      error = found ? await this.settle() : `${url} has no tab for ${demo.title}.`;
    }
    // The frame's own theme box exists only now.
    await this.setDark(this.dark);
    if (this.status >= 400) error ??= `The server answers ${url} with status ${this.status}.`;
    this.sound = error === null;
    return error;
  }

  async settle(): Promise<string | null> {
    for (let redirects = 0; ; redirects++) {
      try {
        await this.link.within(this.ready);
        const error = await this.link.ask("settle");
        return typeof error === "string" ? error : null;
      } catch (error) {
        if (toFailure(error).code !== "page-left" || redirects === MOST_REDIRECTS) throw error;
      }
    }
  }

  /** False for whatever goes wrong, as a load then either mends it or shows it. */
  private async follow(url: string): Promise<boolean> {
    if (this.contents.getURL() === url || !(await this.link.ask("follow", url))) return false;
    return (await this.settle()) === null && !(await this.link.ask("isStuck"));
  }

  /** Does not wait for the load to finish, which one slow picture could hold up. */
  private async load(url: string): Promise<void> {
    if (this.contents.isDestroyed()) throw new UserError("page-gone", "The page was closed.");
    this.loading = true;
    this.ready = this.nextDocument();
    this.contents.loadURL(url).catch(() => {});
    await this.link.within(this.ready).finally(() => (this.loading = false));
  }

  private nextDocument(): Promise<unknown> {
    return new Promise((resolve) => this.contents.once("dom-ready", () => resolve(null)));
  }
}
