import type { Handlers } from "../../shared/contract/contract";
import { keptSettings, SETTINGS_KEY, withKept } from "../../shared/export/kept-settings";
import { DEFAULT_SETTINGS, type Settings } from "../../shared/settings/settings";
import { isEmbedded, themeInHash } from "./hash-place";

/** The bare form belongs to its host's page, so it neither reads nor changes the reader's choices. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return isEmbedded() ? undefined : use(localStorage);
  } catch {
    // A browser may refuse storage. The choices then last until the page is closed.
    return undefined;
  }
}

export function pageSettings(): { first: Settings; handlers: Handlers<"settings.change"> } {
  let settings: Settings = {
    ...DEFAULT_SETTINGS,
    ...withStorage((storage) => keptSettings(storage.getItem(SETTINGS_KEY))),
    ...(isEmbedded() && { theme: themeInHash(), sourceHidden: true }),
  };
  return {
    first: settings,
    handlers: {
      "settings.change": (change) => {
        withStorage((storage) =>
          storage.setItem(SETTINGS_KEY, withKept(storage.getItem(SETTINGS_KEY), change)),
        );
        return (settings = { ...settings, ...change });
      },
    },
  };
}
