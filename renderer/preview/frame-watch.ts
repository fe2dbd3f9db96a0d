export const PING_MILLISECONDS = 500;
const MOST_UNANSWERED = 8;
/** Drawing a page full of charts can hold a frame for many seconds. */
const MOST_WHILE_STARTING = 40;
const MOST_BETWEEN_PINGS = 2000;

/** Tells a frame that is stuck, or that floods the pane, from one that is only busy. */
export class FrameWatch {
  private unanswered = 0;
  private received = 0;
  private phase: "starting" | "drawn" | "running" = "starting";

  /** False if the frame should be given up. Call it once for each ping. */
  tick(): boolean {
    this.received = 0;
    return ++this.unanswered <= (this.phase === "running" ? MOST_UNANSWERED : MOST_WHILE_STARTING);
  }

  /** False if the frame should be given up. */
  message(): boolean {
    return ++this.received <= MOST_BETWEEN_PINGS;
  }

  answered(): void {
    this.unanswered = 0;
    if (this.phase === "drawn") this.phase = "running";
  }

  /** A frame that is stuck already gets no more time for the next demo. */
  started(): void {
    const isStuck = this.phase === "running" && this.unanswered > 2;
    if (!isStuck) this.phase = "starting";
  }

  /** The start ends with the next answer, since scripts go on drawing after the frame has. */
  drawn(): void {
    if (this.phase === "starting") this.phase = "drawn";
  }
}
