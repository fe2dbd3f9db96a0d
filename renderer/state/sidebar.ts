import { createSignal } from "solid-js";
import { hasRoomForSidebar } from "../ui/media";
import { changeSettings, settings } from "./settings";

/** In a narrow window the library lies over the demo, and only for a moment. */
const [isPulledOver, setPulledOver] = createSignal(false);

export function isSidebarShown(): boolean {
  return hasRoomForSidebar() ? !settings.sidebarHidden : isPulledOver();
}

export function toggleSidebar(): void {
  if (hasRoomForSidebar()) changeSettings({ sidebarHidden: !settings.sidebarHidden });
  else setPulledOver(!isPulledOver());
}

export function putSidebarAway(): void {
  setPulledOver(false);
}
