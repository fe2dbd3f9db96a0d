import type { HighlightTarget, FileLines } from "../../shared/places/highlight";
import type { Preview } from "../../shared/preview/types";
import type { Location } from "../../shared/errors/problem";

export type ToFrame =
  /** A drawing with the last one's `subject` keeps its scroll position. */
  | { kind: "draw"; drawing: number; subject: string; preview: Preview }
  | { kind: "pointer-left" }
  | { kind: "theme"; dark: boolean }
  | { kind: "inspect"; on: boolean; line: Location | null };

export type Keystroke = Pick<
  KeyboardEvent,
  "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey"
>;

export type FrameEvent =
  | { kind: "ready" | "drawn" }
  | { kind: "failed"; message: string }
  | { kind: "highlight"; target: HighlightTarget }
  | { kind: "needs-live"; lines: FileLines | null }
  | { kind: "navigate"; demoId: string }
  | { kind: "key"; keystroke: Keystroke };

/** `drawing` tells the events of the demo on show from those of the one before. */
export type FromFrame = FrameEvent & { drawing: number };
