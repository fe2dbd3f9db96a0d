// The window opens before the stores have loaded. They report whatever is wrong with their files.
import type { Rectangle } from "electron";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import type { Settings } from "../../shared/settings/settings";

export interface Appearance {
  theme: Settings["theme"];
  bounds: Rectangle | null;
  maximized: boolean;
}

function peek(file: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(readFileSync(file, "utf8").trim()) as object) };
  } catch {
    return {};
  }
}

function isRectangle(value: unknown): value is Rectangle {
  const { x, y, width, height } = { ...(value as Partial<Rectangle>) };
  return [x, y, width, height].every((number) => Number.isInteger(number));
}

export function firstAppearance(home: string): Appearance {
  const { theme } = peek(path.join(home, "settings.json"));
  const { bounds, maximized } = peek(path.join(home, "window.json"));
  return {
    theme: theme === "light" || theme === "dark" ? theme : "system",
    bounds: isRectangle(bounds) ? bounds : null,
    maximized: maximized === true,
  };
}
