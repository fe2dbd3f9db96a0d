import type { BrowserWindow, Session } from "electron";
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import type { DemoInGroup } from "../../../shared/catalog/find-demo";
import type { ClickHint } from "../../../shared/live/page-protocol";
import { PictureSchema, type Picture } from "../../../shared/live/snapshot";
import { UserError } from "../../../shared/errors/user-error";
import { DemoPage } from "./demo-page";
import { hiddenWindow } from "./hidden-window";

export interface Size {
  width: number;
  height: number;
}

const TALLEST = 3000;
/** Sharp on any display. */
const SCALE = 2;
/** Above this a picture is a photograph or a map, which JPEG stores far better. */
const LARGEST_PNG = 800_000;
/** Pictures, fonts and transitions come after the server's last answer. */
const PAINT_MILLISECONDS = 400;
const Shot = v.object({ data: v.string() });

/** A hidden page that takes pictures, so that the user can go on with the visible one. */
export class Camera {
  private readonly window: BrowserWindow;
  private readonly page: DemoPage;

  constructor(
    session: Session,
    base: string,
    private readonly size: Size,
  ) {
    this.window = hiddenWindow(session, size);
    const contents = this.window.webContents;
    contents.debugger.attach();
    this.page = new DemoPage(contents, base, () => {});
  }

  async shoot(demo: DemoInGroup, hints: ClickHint[]): Promise<Record<"light" | "dark", Picture>> {
    const error = await this.page.open(demo, true);
    if (error !== null) throw new UserError("page-failed", error);
    await this.resize(this.size.height);
    await sleep(PAINT_MILLISECONDS);
    const below = v.parse(v.number(), await this.page.link.ask("overflow"));
    const height = Math.min(this.size.height + Math.ceil(below), TALLEST);
    await this.resize(height);
    const dark = await this.picture(true, height, hints);
    // Light comes last, as the server keeps the theme for the next demo.
    return { light: await this.picture(false, height, hints), dark };
  }

  close(): void {
    if (!this.window.isDestroyed()) this.window.destroy();
  }

  private async picture(dark: boolean, height: number, hints: ClickHint[]): Promise<Picture> {
    const features = [{ name: "prefers-color-scheme", value: dark ? "dark" : "light" }];
    await this.command("Emulation.setEmulatedMedia", { features });
    await this.page.setDark(dark);
    await this.page.settle();
    await sleep(PAINT_MILLISECONDS);
    const png = await this.screenshot("png");
    const image = png.length > LARGEST_PNG ? await this.screenshot("jpeg") : png;
    const triggers = await this.page.link.ask("triggers", hints);
    return v.parse(PictureSchema, { image, width: this.size.width, height, triggers });
  }

  private async screenshot(format: "png" | "jpeg"): Promise<string> {
    const { data } = v.parse(Shot, await this.command("Page.captureScreenshot", { format }));
    return `data:image/${format};base64,${data}`;
  }

  /** A window cannot be taller than the screen; an emulated one can. */
  private resize(height: number): Promise<unknown> {
    const metrics = { width: this.size.width, height, deviceScaleFactor: SCALE, mobile: false };
    return this.command("Emulation.setDeviceMetricsOverride", metrics);
  }

  private command(name: string, parameters: object): Promise<unknown> {
    return this.page.link.within(this.window.webContents.debugger.sendCommand(name, parameters));
  }
}
