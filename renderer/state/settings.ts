import { createStore } from "solid-js/store";
import { DEFAULT_SETTINGS, ZOOM, type Settings } from "../../shared/settings/settings";
import { call } from "../api";
import { prefersDark } from "../ui/media";
import { attempt } from "./notices";

export const THEMES: Record<Settings["theme"], string> = {
  system: "System",
  light: "Light",
  dark: "Dark",
};

const [settings, setSettings] = createStore<Settings>({ ...DEFAULT_SETTINGS });

let isStoring = true;

export { settings };

export function replaceSettings(stored: Settings): void {
  setSettings(stored);
}

export function changeSettings(change: Partial<Settings>): void {
  // The store takes over the objects that it is given, and a store cannot cross to the main process.
  setSettings(structuredClone(change));
  if (isStoring) attempt(call("settings.change", change));
}

/** For an action that a repository may have caused. The settings that it changes end with the window. */
export function withoutStoring(action: () => void): void {
  isStoring = false;
  try {
    action();
  } finally {
    isStoring = true;
  }
}

export function isDark(): boolean {
  return settings.theme === "system" ? prefersDark() : settings.theme === "dark";
}

export function zoomBy(steps: number): void {
  const zoom = Math.round((settings.zoom + steps * ZOOM.step) * 10) / 10;
  changeSettings({ zoom: Math.min(ZOOM.most, Math.max(ZOOM.least, zoom)) });
}
