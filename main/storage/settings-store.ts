import * as path from "node:path";
import * as v from "valibot";
import {
  DEFAULT_SETTINGS,
  SettingsChangeSchema,
  type Settings,
} from "../../shared/settings/settings";
import { JsonStore } from "./json-store";

const schema = v.pipe(
  v.looseObject(SettingsChangeSchema.entries),
  v.transform((stored): Settings => ({ ...DEFAULT_SETTINGS, ...stored })),
);

export function openSettings(home: string, report: (message: string) => void): JsonStore<Settings> {
  const format = { version: 1, schema, empty: (): Settings => DEFAULT_SETTINGS };
  return new JsonStore(path.join(home, "settings.json"), format, report);
}
