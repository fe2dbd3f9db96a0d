import { isLandscape, isNarrow } from "../ui/media";
import { changeSettings, settings } from "./settings";

export function orientation(): "horizontal" | "vertical" {
  if (settings.orientation !== "auto") return settings.orientation;
  return isLandscape() ? "horizontal" : "vertical";
}

export function isSourceHidden(): boolean {
  return settings.sourceHidden ?? isNarrow();
}

export function toggleSource(): void {
  changeSettings({ sourceHidden: !isSourceHidden() });
}

export function revealSource(): void {
  if (isSourceHidden()) toggleSource();
}

export function rotateSplit(): void {
  changeSettings({ orientation: orientation() === "horizontal" ? "vertical" : "horizontal" });
}

export function flipSplit(): void {
  changeSettings({ sourceFirst: !settings.sourceFirst });
}
