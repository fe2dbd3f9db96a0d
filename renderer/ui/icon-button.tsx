import type { Component, JSX } from "solid-js";
import { Dynamic } from "solid-js/web";

export type Icon = Component<{ "aria-hidden"?: boolean }>;

export function IconButton(props: {
  icon: Icon;
  label: string;
  /** Its shortcut, for the tooltip. */
  keys?: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={props.label}
      title={props.keys ? `${props.label} (${props.keys})` : props.label}
      aria-pressed={props.pressed}
      disabled={props.disabled}
      onClick={() => props.onClick()}
    >
      <Dynamic component={props.icon} aria-hidden />
    </button>
  );
}
