import { createSignal } from "solid-js";
import type { VaadinTheme } from "../../shared/scripts/types";

// How the reader wants demos drawn. It is the window's, so both sides of a comparison follow it.

export const WIDTHS = { least: 240, phone: 390, tablet: 768, most: 2560 } as const;

const [width, setWidth] = createSignal<number | null>(null);

/** Null for the theme that the application asks for. Only Vaadin 25 has a choice. */
export const [chosenTheme, chooseTheme] = createSignal<VaadinTheme | null>(null);
export const [isRightToLeft, setRightToLeft] = createSignal(false);

/** False in an export that was written without axe. */
export const [canAudit, setCanAudit] = createSignal(true);

/** In pixels; null for the pane's own. */
export { width as chosenWidth };

export function chooseWidth(pixels: number | null): void {
  setWidth(
    pixels === null ? null : Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, pixels))),
  );
}
