import type { Problem } from "../../shared/errors/problem";
import type { Failure } from "../../shared/errors/user-error";
import type { Verdict } from "../../shared/review/pictures/types";
import type { LibraryAccess } from "../libraries/access";
import type { Located } from "../repositories/located";

/** Names the job's file. It is no flag, as a link that a browser hands over could smuggle one in. */
export const CAPTURE_VARIABLE = "DEMO_BROWSER_CAPTURE";

export interface WantedPicture {
  className: string;
  label: string;
  /** Its id on each side; null on a side that is not drawn. */
  baseId: string | null;
  headId: string | null;
}

/** What `demo-browser capture` hands to Electron, in a temporary folder. */
export interface CaptureJob {
  head: Located;
  base: Located | null;
  demos: WantedPicture[];
  folder: string;
  resultFile: string;
  width: number;
  dark: boolean;
  scripts: boolean;
  libraries: LibraryAccess | null;
  offline: boolean;
  hosts: string[];
}

/** Part of the command line's JSON: fields may be added, never renamed. */
export interface Captured {
  className: string;
  label: string;
  files: string[];
  /** For a demo that is on both sides of a comparison. */
  look?: Verdict;
  doubt?: string | null;
}

export type CaptureResult = { pictures: Captured[]; problems: Problem[] } | { failure: Failure };
