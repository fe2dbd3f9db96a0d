import { frameName, type FrameName } from "../../../shared/scripts/frame-name";
import type { FrameKind } from "../../../shared/scripts/types";

const PLAIN_FRAME = /^app:\/\/preview\/(2[45])\.html$/;
export const SCRIPTS_FRAME = /^app:\/\/scripts-\d+\/(2[45]-scripts)\.html$/;

let scriptFrames = 0;

/** A frame for scripts gets a host of its own, and with that a process that it alone can hang. */
export function frameAddress(kind: FrameKind): string {
  const host = kind.scripts === null ? "preview" : `scripts-${++scriptFrames}`;
  return `app://${host}/${frameName(kind)}.html`;
}

export function frameAt(url: string): FrameName | undefined {
  return (PLAIN_FRAME.exec(url) ?? SCRIPTS_FRAME.exec(url))?.[1] as FrameName | undefined;
}
