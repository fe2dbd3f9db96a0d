import * as v from "valibot";
import { SettingsChangeSchema, type Settings } from "../settings/settings";

/** In the browser's storage. It names the format's version, so a later one leaves this one alone. */
export const SETTINGS_KEY = "demo-browser settings 1";

const KeptSchema = v.pick(SettingsChangeSchema, ["theme", "sourceHidden"]);
const StoredSchema = v.pipe(v.string(), v.parseJson(), KeptSchema);

/** The settings of an export that outlast a reload. Nothing, if they are missing or damaged. */
export function keptSettings(stored: string | null): Partial<Settings> {
  const read = v.safeParse(StoredSchema, stored);
  return read.success ? read.output : {};
}

export function withKept(stored: string | null, change: Partial<Settings>): string {
  return JSON.stringify({ ...keptSettings(stored), ...v.parse(KeptSchema, change) });
}
