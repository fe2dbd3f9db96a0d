import aura from "@vaadin/aura/dist/aura.css?inline";
import lumo from "@vaadin/vaadin-lumo-styles/dist/lumo.css?inline";
import utility from "@vaadin/vaadin-lumo-styles/dist/utility.css?inline";
import type { VaadinMajor, VaadinTheme } from "../../shared/scripts/types";
import { COMPONENTS as COMPONENTS_24 } from "./components";
import { COMPONENTS_25 } from "./components-25";
import type { Components } from "./definitions";

export const VAADIN: VaadinMajor = 25;

export const COMPONENTS: Components = { ...COMPONENTS_24, ...COMPONENTS_25 };

const BASE = "html { font-family: system-ui, sans-serif; color: CanvasText; background: Canvas; }";

/** Takes the place of `theme.ts` in the frame for Vaadin 25, where a theme is one style sheet. */
export function themeCss(theme: VaadinTheme): string {
  return { aura, lumo: lumo + utility, base: BASE }[theme];
}
