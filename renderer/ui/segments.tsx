import "./segments.css";
import { For, type JSX } from "solid-js";

/** One choice of a few, all in sight. */
export function Segments<T extends string>(props: {
  label: string;
  choices: readonly T[];
  labels: Record<T, string>;
  chosen: T;
  onChoose: (choice: T) => void;
}): JSX.Element {
  return (
    <div class="segments" role="group" aria-label={props.label}>
      <For each={props.choices}>
        {(each) => (
          <button
            type="button"
            aria-pressed={props.chosen === each}
            onClick={() => props.onChoose(each)}
          >
            {props.labels[each]}
          </button>
        )}
      </For>
    </div>
  );
}
