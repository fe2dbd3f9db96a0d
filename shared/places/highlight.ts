import type { LineRange } from "../pipeline/types";

/** Lines as the file numbers them, so that they hold in the cleaned and the original text alike. */
export interface FileLines {
  path: string;
  ranges: LineRange[];
}

/** `id`, `File.java#id`, plain lines, or null for off. */
export type HighlightTarget = string | FileLines | null;

export interface Highlight {
  repositoryId: string;
  /** Tells two readings of one repository apart. */
  ref?: string | null;
  demoId: string;
  lines: FileLines | null;
  /** The fragment's name as requested, if the request was for one. */
  fragment: string | null;
}

export function splitTarget(target: string): { file: string | null; id: string } {
  const hash = target.indexOf("#");
  return hash < 0
    ? { file: null, id: target }
    : { file: target.slice(0, hash), id: target.slice(hash + 1) };
}
