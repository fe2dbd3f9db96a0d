import type { PreviewReport } from "../../preview/messages/report";

export const USUAL_WIDTH = 800;

/** Four bytes a pixel: red, green, blue and alpha. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8Array;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A demo that is to be pictured. */
export interface Sitting<Repository> {
  repository: Repository;
  demoId: string;
  dark: boolean;
}

/** What the studio's page knows of its demo, once that has come to rest. */
export interface Pose {
  report: PreviewReport;
  /** Whether a card or a blank stands for something that is not known. */
  hasStandIns: boolean;
  /** The height that is scrolled out of sight. */
  overflow: number;
  scripts: "none" | "running" | "not-allowed" | "failed";
  /** Why they could not be bundled. */
  scriptFailure: string | null;
}

export type Verdict = "different" | "same" | "unknown";

/** How a changed demo's two sides compare as they open. The pictures are data URLs of one size. */
export interface Look {
  verdict: Verdict;
  /** What the pictures cannot show. */
  doubt: string | null;
  width: number;
  height: number;
  before: string;
  after: string;
  /** The pixels that differ, on a clear ground. */
  difference: string;
  boxes: Box[];
}
