import { nativeImage, type BrowserWindow } from "electron";
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import type { RepositoryView } from "../../../shared/contract/views";
import { UserError } from "../../../shared/errors/user-error";
import type { Takes } from "../../../shared/review/pictures/compare-pictures";
import {
  USUAL_WIDTH,
  type Bitmap,
  type Pose,
  type Sitting,
} from "../../../shared/review/pictures/types";

const HEIGHT = { least: 600, most: 3000 };
/** How long a picture must stay as it is. An add-on's script may start late, or draw by a timer. */
const QUIET_MILLISECONDS = { none: 150, scripts: 600 };
const LOOK_MILLISECONDS = 150;
const MOST_LOOKS = 24;
const MOVING_TAKES = 5;
/** Long enough for a first download of the add-on's packages. */
const PATIENCE_MILLISECONDS = 300_000;
const Shot = v.object({ data: v.string() });

export interface Portrait {
  /** One, unless the demo never stood still. */
  takes: Takes;
  pose: Pose;
}

/** A hidden window that draws one demo at a time, in the preview's own sandbox, to a steady picture. */
export class Studio {
  private window: BrowserWindow | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly openWindow: () => Promise<BrowserWindow>,
    /** Gets what the demo needs besides its repository. */
    private readonly prepare: (sitting: Sitting<RepositoryView>) => Promise<unknown>,
    private readonly width = USUAL_WIDTH,
  ) {}

  draw(sitting: Sitting<RepositoryView>): Promise<Portrait> {
    const drawn = this.last
      .then(() => this.prepare(sitting))
      .then(async () => {
        const first = await this.drawInTime(sitting);
        // A busy machine may have made the demo miss one of its time limits.
        return first.pose.report.state === "settled" ? first : this.drawInTime(sitting);
      });
    this.last = drawn.catch(() => {});
    return drawn;
  }

  /** The next picture opens the window again. */
  close(): void {
    if (this.window?.isDestroyed() === false) this.window.destroy();
    this.window = undefined;
  }

  private async drawInTime(sitting: Sitting<RepositoryView>): Promise<Portrait> {
    const window = this.window ?? (await this.open());
    const { webContents } = window;
    let stop!: () => void;
    const stopped = new Promise<never>((_, reject) => {
      stop = () =>
        reject(new UserError("not-drawn", "The demo's page stopped before its picture was taken."));
    });
    const timer = setTimeout(stop, PATIENCE_MILLISECONDS);
    webContents.once("render-process-gone", stop);
    try {
      return await Promise.race([this.portray(window, sitting), stopped]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearTimeout(timer);
      webContents.off("render-process-gone", stop);
    }
  }

  private async open(): Promise<BrowserWindow> {
    const window = (this.window = await this.openWindow());
    window.webContents.debugger.attach();
    return window;
  }

  private async portray(
    { webContents }: BrowserWindow,
    sitting: Sitting<RepositoryView>,
  ): Promise<Portrait> {
    const ask = <T>(method: "seat" | "pose" | "clear", argument: unknown = null): Promise<T> =>
      webContents.executeJavaScript(
        `studio.then((page) => page.${method}(JSON.parse(${JSON.stringify(JSON.stringify(argument))})))`,
      ) as Promise<T>;
    const command = (name: string, parameters: object): Promise<unknown> =>
      webContents.debugger.sendCommand(name, parameters);
    // A window cannot be taller than the screen; an emulated one can.
    const resize = (height: number): Promise<unknown> =>
      command("Emulation.setDeviceMetricsOverride", {
        width: this.width,
        height,
        deviceScaleFactor: 1,
        mobile: false,
      });

    await resize(HEIGHT.least);
    const features = [{ name: "prefers-color-scheme", value: sitting.dark ? "dark" : "light" }];
    await command("Emulation.setEmulatedMedia", { features });
    await ask("seat", sitting);
    let shots: string[] = [];
    let [quiet, isFitted] = [0, false];
    for (let looks = 1; ; looks++) {
      const pose = await ask<Pose>("pose");
      const { data } = v.parse(Shot, await command("Page.captureScreenshot", { format: "png" }));
      quiet = data === shots[0] ? quiet + LOOK_MILLISECONDS : 0;
      shots = [data, ...shots].slice(0, MOVING_TAKES);
      const isSteady = quiet >= QUIET_MILLISECONDS[pose.scripts === "running" ? "scripts" : "none"];
      if (!isFitted && pose.overflow > 0 && (isSteady || looks > MOST_LOOKS / 2)) {
        // Only once: a view that is taller than its window by a margin would grow for ever.
        await resize(Math.min(HEIGHT.least + pose.overflow, HEIGHT.most));
        [shots, isFitted, looks] = [[], true, MOST_LOOKS / 2];
      } else if (isSteady || looks >= MOST_LOOKS) {
        await ask("clear");
        const earlier = isSteady ? [] : shots.slice(1);
        return { pose, takes: [decoded(data), ...earlier.map(decoded)] };
      }
      await sleep(LOOK_MILLISECONDS);
    }
  }
}

function decoded(base64: string): Bitmap {
  const image = nativeImage.createFromBuffer(Buffer.from(base64, "base64"));
  return { ...image.getSize(), data: swapped(image.toBitmap()) };
}

export function pngOf({ width, height, data }: Bitmap): Buffer {
  return nativeImage.createFromBitmap(Buffer.from(swapped(data)), { width, height }).toPNG();
}

/** Electron's bitmaps have blue first. */
function swapped(pixels: Uint8Array): Uint8Array {
  const data = new Uint8Array(pixels);
  for (let at = 0; at < data.length; at += 4) {
    data[at] = pixels[at + 2] ?? 0;
    data[at + 2] = pixels[at] ?? 0;
  }
  return data;
}
