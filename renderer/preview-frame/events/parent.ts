import type { FrameEvent, FromFrame } from "../../../shared/preview/messages/frame-messages";

let run = 0;

export function startRun(number: number): void {
  run = number;
}

/** The frame's only way out. In an export, the page around it has no origin that could be named. */
export function tell(event: FrameEvent): void {
  window.parent.postMessage({ run, event } satisfies FromFrame, "*");
}

export function tellProblem(error: unknown, place: { node?: number; call?: number } = {}): void {
  tell({ kind: "problem", message: String(error).slice(0, 1000), ...place });
}
