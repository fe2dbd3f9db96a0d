import { createComputed, createSignal, For, on, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import { revealSource } from "../state/layout";
import { useReading } from "../state/reading/reading";

/** Hover or focus shows a fragment; a click holds it. */
export function FragmentList(): JSX.Element {
  const { highlight, requestHighlight, arrival, areDetailsStale, demoDetails } = useReading();
  const [held, setHeld] = createSignal<string | null>(null);
  createComputed(on(arrival, (place) => setHeld(place?.fragment ?? null)));
  const toggle = (target: string): void => {
    revealSource();
    requestHighlight(setHeld(held() === target ? null : target));
  };
  return (
    <Show when={demoDetails()?.fragments.length}>
      <div class="fragment-list" role="group" aria-label="Fragments" inert={areDetailsStale()}>
        <span class="quiet" aria-hidden>
          Fragments
        </span>
        <For each={demoDetails()?.fragments}>
          {({ id, target, path }) => (
            <button
              type="button"
              class="fragment"
              classList={{ lit: highlight()?.fragment === target }}
              title={`${fileName(path)}#${id}`}
              aria-pressed={held() === target}
              onPointerEnter={() => requestHighlight(target)}
              onPointerLeave={() => requestHighlight(held())}
              onFocus={() => requestHighlight(target)}
              onBlur={() =>
                highlight()?.fragment === target && held() !== target && requestHighlight(held())
              }
              onClick={() => toggle(target)}
            >
              {target}
            </button>
          )}
        </For>
      </div>
    </Show>
  );
}
