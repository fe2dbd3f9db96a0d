import type { CompletionSource } from "@codemirror/autocomplete";
import type { Mistake } from "../../../shared/edit/calls";
import type { CleanOptions } from "../../../shared/pipeline/clean-source";
import type { LineRange } from "../../../shared/pipeline/types";

/** The editor's document is always the whole file. What the cleaned text lacks is only hidden. */
export interface EditedFile extends CleanOptions {
  /** Its history and its cursor are kept under this name. */
  id: string;
  name: string;
  text: string;
  /** What the changed lines are marked against. */
  base: string | null;
  original: boolean;
  wrap: boolean;
  topLine: number;
}

export type Completions = (path: string) => CompletionSource;

export interface EditorHost {
  onType: (file: EditedFile, text: string) => void;
  /** The editor's own history is at its start. */
  onUndo: () => boolean;
  onScroll: (file: EditedFile, line: number) => void;
  onPoint: (file: EditedFile, line: number | null) => void;
  completions: Completions | undefined;
}

export interface Editor {
  /** Another text for the file on show is one step of its history. */
  show: (file: EditedFile) => void;
  /** Ignored unless `text` is still the document. */
  underline: (text: string, mistakes: readonly Mistake[]) => void;
  highlight: (ranges: readonly LineRange[], scrolls: boolean) => void;
  isHidden: (offset: number) => boolean;
  goTo: (offset: number) => void;
  find: () => void;
  focus: () => void;
  destroy: () => void;
}

export type CreateEditor = (root: ShadowRoot, host: EditorHost) => Editor;

declare global {
  interface Window {
    /** Set by the editor's script. */
    createEditor?: CreateEditor;
  }
}
