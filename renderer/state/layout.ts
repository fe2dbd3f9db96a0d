import { createSignal } from "solid-js";
import { isLandscape, isNarrow } from "../ui/media";
import { changeSettings, settings } from "./settings";

// What a demo or a link asks for lies over the user's settings, and is never stored.
const [askedSourceFirst, askSourceFirst] = createSignal<boolean>();
const [isRevealed, setRevealed] = createSignal(false);

export { askSourceFirst };

export function orientation(): "horizontal" | "vertical" {
  if (settings.orientation !== "auto") return settings.orientation;
  return isLandscape() ? "horizontal" : "vertical";
}

export function isSourceHidden(): boolean {
  return !isRevealed() && (settings.sourceHidden ?? isNarrow());
}

export function toggleSource(): void {
  changeSettings({ sourceHidden: !isSourceHidden() });
  setRevealed(false);
}

export function revealSource(): void {
  if (isSourceHidden()) setRevealed(true);
}

export function rotateSplit(): void {
  changeSettings({ orientation: orientation() === "horizontal" ? "vertical" : "horizontal" });
}

export function isSourceFirst(): boolean {
  return askedSourceFirst() ?? settings.sourceFirst;
}

export function flipSplit(): void {
  changeSettings({ sourceFirst: !isSourceFirst() });
  askSourceFirst(undefined);
}
