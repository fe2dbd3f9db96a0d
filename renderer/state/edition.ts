import { createSignal } from "solid-js";
import type { StartState } from "../../shared/contract/views";

/** The desktop app, or an export, which lacks whatever needs the desktop. */
export const [edition, setEdition] = createSignal<
  Pick<StartState, "desktop" | "version" | "review">
>({ desktop: true, version: "" });

export const isDesktop = (): boolean => edition().desktop;
