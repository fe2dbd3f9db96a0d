import { createEffect, onCleanup, type Accessor } from "solid-js";

/** A preview that is about to start has done so by then. */
const GLANCE_MILLISECONDS = 150;
/** One that waits for a download may take any time. */
const MOST_GLANCES = 30;

let drawing = 0;

/** Lets a preview go before the work that nobody waits for. */
export function goFirstUntil(isDrawn: Accessor<boolean>): void {
  createEffect(() => {
    if (isDrawn()) return;
    drawing++;
    onCleanup(() => drawing--);
  });
}

export async function afterDemos(glances = MOST_GLANCES): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, GLANCE_MILLISECONDS));
  if (drawing > 0 && glances > 1) await afterDemos(glances - 1);
}
