import { createSignal } from "solid-js";
import { hasRoomForSidebar } from "../ui/media";
import { changeSettings, settings } from "./settings";

export type SidebarContent = "library" | "review";

/** In a narrow window the sidebar lies over the demo, and only for a moment. */
const [isPulledOver, setPulledOver] = createSignal(false);
const [content, setContent] = createSignal<SidebarContent>("library");

export function isSidebarShown(wanted: SidebarContent = "library"): boolean {
  return content() === wanted && (hasRoomForSidebar() ? !settings.sidebarHidden : isPulledOver());
}

export function toggleSidebar(wanted: SidebarContent = "library"): void {
  const shown = !isSidebarShown(wanted);
  setContent(wanted);
  if (!hasRoomForSidebar()) setPulledOver(shown);
  else if (settings.sidebarHidden === shown) changeSettings({ sidebarHidden: !shown });
}

/** Says what the sidebar holds, and leaves it as open or closed as it is. */
export function fillSidebar(wanted: SidebarContent): void {
  setContent(wanted);
}

export function putSidebarAway(): void {
  setPulledOver(false);
}
