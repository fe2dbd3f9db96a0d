import { tell } from "./events/parent";
import { idle, onActivity } from "./web/activity";
import { isBlank } from "./web/roots";

const LOOK_AGAIN_MILLISECONDS = 400;

/** Tells the pane when all is drawn and loaded, and whether there is anything to see. */
export class Settling {
  private changes = 0;
  private isWaiting = false;
  private looking: number | undefined;

  constructor() {
    onActivity(() => void this.wait());
  }

  restart(): void {
    this.changes = 0;
  }

  /** One more message with changes has been drawn. */
  drawn(): void {
    this.changes++;
    void this.wait();
  }

  private async wait(): Promise<void> {
    if (this.isWaiting) return;
    this.isWaiting = true;
    clearTimeout(this.looking);
    await idle();
    this.isWaiting = false;
    if (this.changes === 0) return;
    const blank = isBlank();
    tell({ kind: "idle", changes: this.changes, blank });
    // A script may draw at any later time.
    if (blank) this.looking = window.setTimeout(() => void this.wait(), LOOK_AGAIN_MILLISECONDS);
  }
}
