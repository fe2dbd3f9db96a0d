import { isAllowed } from "../../../shared/preview/messages/hosts";
import type { FrameName } from "../../../shared/scripts/frame-name";

export const SCRIPTS_FRAME = /^app:\/\/scripts-\d+\//;

/** What the network may give a frame: never a script, a page or a socket. */
const PASSIVE = new Set(["image", "font", "media", "stylesheet", "xhr"]);

export interface FrameSpec {
  name: FrameName;
  hosts: readonly string[];
}

const frames = new Map<string, FrameSpec>();

/** A frame for scripts gets a host of its own, and with that a process that it alone can hang. */
export function frameAddress(spec: FrameSpec): string {
  const number = frames.size + 1;
  const host = spec.name.endsWith("-scripts") ? `scripts-${number}` : "preview";
  const address = `app://${host}/frame-${number}.html`;
  frames.set(address, spec);
  return address;
}

export function frameAt(url: string): FrameSpec | undefined {
  return frames.get(url.replace(/[?#].*/s, ""));
}

/** Whether the document at `from` may make this request. `kind` is Electron's resource type. */
export function mayRequest(from: string, url: string, kind: string): boolean {
  return PASSIVE.has(kind) && isAllowed(url, frameAt(from)?.hosts ?? []);
}
