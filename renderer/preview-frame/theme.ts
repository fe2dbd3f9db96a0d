import { badge } from "@vaadin/vaadin-lumo-styles/badge.js";
import { color } from "@vaadin/vaadin-lumo-styles/color.js";
import "@vaadin/vaadin-lumo-styles/font-icons.js";
import "@vaadin/vaadin-lumo-styles/sizing.js";
import "@vaadin/vaadin-lumo-styles/spacing.js";
import "@vaadin/vaadin-lumo-styles/style.js";
import { typography } from "@vaadin/vaadin-lumo-styles/typography.js";
import "@vaadin/vaadin-lumo-styles/user-colors.js";
import { utility } from "@vaadin/vaadin-lumo-styles/utility.js";
import type { VaadinMajor, VaadinTheme } from "../../shared/scripts/types";

export { COMPONENTS } from "./components";

export const VAADIN: VaadinMajor = 24;

/** The page's share of the theme. The components bring their own. A `theme.json` may list fewer. */
export function themeCss(_theme: VaadinTheme, lumoImports = ["badge", "utility"]): string {
  const listed = Object.entries({ badge, utility }).filter(([name]) => lumoImports.includes(name));
  return [color, typography, ...listed.map(([, sheet]) => sheet)].join("\n");
}
