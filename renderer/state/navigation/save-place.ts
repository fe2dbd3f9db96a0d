import { createEffect, on } from "solid-js";
import { call } from "../../api";
import { isDesktop } from "../edition";
import { attempt } from "../notices";
import type { Reading } from "../reading/reading";
import type { Navigation } from "./navigation";

const PAUSE_MILLISECONDS = 200;

/** Keeps the main process told, for the next start and for a restart after a crash. */
export function keepPlaceSaved(
  { selected, activeTab, topLines }: Reading,
  { currentPlace }: Navigation,
): void {
  let pending: number | undefined;
  const save = (): void => {
    clearTimeout(pending);
    pending = undefined;
    const place = currentPlace();
    if (!place || !isDesktop()) return;
    // A start has no comparison, and so no demo that was removed.
    const inHead = { repository: place.repository, demoId: selected()?.demo.id ?? null };
    attempt(call("place.save", place.side ? inHead : place));
  };
  createEffect(
    on([selected, activeTab, topLines.moves], () => {
      pending ??= window.setTimeout(save, PAUSE_MILLISECONDS);
    }),
  );
  addEventListener("beforeunload", save);
}
