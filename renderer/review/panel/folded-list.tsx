import ChevronRight from "lucide-solid/icons/chevron-right";
import { createSignal, For, Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { putSidebarAway } from "../../state/sidebar";

const FEW = 8;

interface Props<Item> {
  label: string;
  /** Stands on the row that folds the list. */
  summary: string;
  items: readonly Item[];
  rowClass?: string;
  titleOf: (item: Item) => string;
  /** What a click on its row does, if anything. */
  actionOf: (item: Item) => (() => void) | undefined;
  children: (item: Item) => JSX.Element;
}

/** A list of the Review panel that starts folded if it is long, and is left out if it is empty. */
export function FoldedList<Item>(props: Props<Item>): JSX.Element {
  const [chosen, setOpen] = createSignal<boolean>();
  const isOpen = (): boolean => chosen() ?? props.items.length <= FEW;
  const act = (item: Item): void => {
    const action = props.actionOf(item);
    if (!action) return;
    action();
    putSidebarAway();
  };
  return (
    <Show when={props.items.length > 0}>
      <button
        type="button"
        class="review-row quiet"
        aria-expanded={isOpen()}
        onClick={() => setOpen(!isOpen())}
      >
        <ChevronRight aria-hidden /> {props.summary}
      </button>
      <Show when={isOpen()}>
        <ul aria-label={props.label}>
          <For each={props.items}>
            {(item) => (
              <li>
                <Dynamic
                  component={props.actionOf(item) ? "button" : "div"}
                  class={`review-row ${props.rowClass ?? ""}`}
                  title={props.titleOf(item)}
                  onClick={() => act(item)}
                >
                  {props.children(item)}
                </Dynamic>
              </li>
            )}
          </For>
        </ul>
      </Show>
    </Show>
  );
}
