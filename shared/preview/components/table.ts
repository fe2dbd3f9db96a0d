import { byName } from "../java/method-table";
import { HTML_TAGS } from "../tags";
import type { Entry } from "../vaadin/component";
import { CHOICES } from "./choices";
import { CONTROLS } from "./controls";
import { FIELDS } from "./fields";
import { GRIDS } from "./grid";
import { HTML_COMPONENTS } from "./html";
import { LAYOUTS } from "./layouts";
import { MENUS } from "./menus";
import { OVERLAYS } from "./overlays";
import { PANELS } from "./panels";

/** The components that a preview draws, by the simple name of their class. */
export const COMPONENTS: ReadonlyMap<string, Entry> = byName({
  ...HTML_COMPONENTS,
  ...LAYOUTS,
  ...CONTROLS,
  ...FIELDS,
  ...CHOICES,
  ...PANELS,
  ...MENUS,
  ...OVERLAYS,
  ...GRIDS,
});

const TABLE_TAGS = new Set([...COMPONENTS.values()].map(({ tag }) => tag));

/** Whether the frame has an element for a tag that the repository's code names. */
export function isDrawable(tag: string): boolean {
  return HTML_TAGS.has(tag) || (tag.startsWith("vaadin-") && TABLE_TAGS.has(tag));
}
