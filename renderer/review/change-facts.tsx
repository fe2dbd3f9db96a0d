import { For, Show, type JSX } from "solid-js";
import type { DemoChange } from "../../shared/review/changes/types";

/** A new label or route, which no diff of one file need show. */
export function ChangeFacts(props: { facts: DemoChange["facts"] }): JSX.Element {
  return (
    <Show when={props.facts.length > 0}>
      <ul class="change-facts">
        <For each={props.facts}>
          {({ name, before, after }) => (
            <li>
              <span class="quiet">{name}</span> <del>{before}</del> → <ins>{after}</ins>
            </li>
          )}
        </For>
      </ul>
    </Show>
  );
}
