import { createSignal } from "solid-js";
import type { Mode } from "./mode-props";

export const [chosenMode, setMode] = createSignal<Mode>("preview");
