import { createEffect, on } from "solid-js";
import { call } from "../api";
import { isDesktop } from "../app/edition";
import { attempt } from "../status/notices";
import { currentPlace } from "./navigation";
import { activeTab, selected } from "./selection";

const PAUSE_MILLISECONDS = 200;
let pending: number | undefined;

function save(): void {
  clearTimeout(pending);
  pending = undefined;
  const place = currentPlace();
  if (place && isDesktop()) attempt(call("place.save", place));
}

export function savePlaceSoon(): void {
  pending ??= window.setTimeout(save, PAUSE_MILLISECONDS);
}

/** Keeps the main process told, for the next start and for a restart after a crash. */
export function keepPlaceSaved(): void {
  createEffect(on([selected, activeTab], savePlaceSoon));
  addEventListener("beforeunload", save);
}
