export interface MenuAction {
  label: string;
  /** Quiet text at the end of the row, such as a shortcut. */
  detail?: string;
  /** Makes it a check box, or one of several choices with `choice`. */
  checked?: boolean;
  choice?: boolean;
  /** With none, the row only informs. */
  run?: () => void;
}

/** A falsy item is left out, so that a list can hold conditions. */
export type MenuItem = MenuAction | "separator" | false | null | undefined;
