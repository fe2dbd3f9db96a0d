import { Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Icon } from "./icon-button";

/** Fills a pane that has nothing else to show, and says why. */
export function EmptyState(props: {
  icon: Icon;
  title: string;
  alert?: boolean;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <div class="empty-state" role={props.alert ? "alert" : undefined}>
      <Dynamic component={props.icon} aria-hidden />
      <Show when={props.title}>
        <h2>{props.title}</h2>
      </Show>
      {props.children}
    </div>
  );
}
