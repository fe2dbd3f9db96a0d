export type { ModeProps } from "../state/reading/mode-props";
