import type { Settings } from "../../../shared/settings/settings";
import { settings } from "../../state/settings";
import { isNarrow } from "../../ui/media";

type Layout = Settings["diffLayout"];

/** In a narrow window, two columns would each hold a dozen letters. */
export function diffLayouts(): Layout[] {
  return isNarrow() ? ["unified"] : ["unified", "split"];
}

export function diffLayout(): Layout {
  return isNarrow() ? "unified" : settings.diffLayout;
}
