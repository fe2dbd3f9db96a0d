import { createSignal } from "solid-js";
import { changeSettings, settings } from "../settings/settings";
import { hasRoomForSidebar } from "../ui/media";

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
