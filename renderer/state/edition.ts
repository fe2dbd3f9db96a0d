import { createSignal } from "solid-js";

/** The desktop app, or an export, which lacks whatever needs the desktop. */
export const [edition, setEdition] = createSignal({ desktop: true, version: "" });

export const isDesktop = (): boolean => edition().desktop;
