import { badge } from "@vaadin/vaadin-lumo-styles/badge.js";
import { color } from "@vaadin/vaadin-lumo-styles/color.js";
import { typography } from "@vaadin/vaadin-lumo-styles/typography.js";
import { utility } from "@vaadin/vaadin-lumo-styles/utility.js";
import type { VaadinTheme } from "../../shared/scripts/types";

/** The page's share of the theme. The components bring their own. */
export function themeCss(_theme: VaadinTheme): string {
  return [color, typography, badge, utility].map(({ cssText }) => cssText).join("\n");
}
