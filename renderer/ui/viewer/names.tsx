import { createSignal, onCleanup, onMount, Show, type JSX } from "solid-js";

const REST_MILLISECONDS = 300;
const WORD_END = /[\p{L}\p{N}_$]*$/u;
const WORD_START = /^[\p{L}\p{N}_$]*/u;

export interface Word {
  line: number;
  word: string;
  /** The line's text up to it. */
  before: string;
}

/** What is known of a name in the code. */
export interface Explained {
  card: () => JSX.Element;
  go: () => void;
}

export type Explain = (word: Word) => Promise<Explained | undefined>;

function wordAt({ clientX: x, clientY: y }: MouseEvent): (Word & { box: DOMRect }) | undefined {
  const { offsetNode: node, offset = 0 } = document.caretPositionFromPoint?.(x, y) ?? {};
  const line = node?.parentElement?.closest<HTMLElement>(".code-line");
  if (
    !(node instanceof Text) ||
    !line ||
    node.parentElement?.matches(".token-comment, .token-string")
  )
    return undefined;
  const range = new Range();
  range.setStart(
    node,
    offset - (WORD_END.exec(node.data.slice(0, offset).slice(-200))?.[0].length ?? 0),
  );
  range.setEnd(node, offset + (WORD_START.exec(node.data.slice(offset))?.[0].length ?? 0));
  const [word, box] = [range.toString(), range.getBoundingClientRect()];
  if (word === "" || x < box.left || x > box.right) return undefined;
  range.collapse(true);
  range.setStart(line, 0);
  return { line: Number(line.dataset.line), word, before: range.toString(), box };
}

/** Shows a card for the name that the pointer rests on. A click with Ctrl or Cmd goes to the name. */
export function NameCards(props: { scroller: HTMLElement; explain: Explain }): JSX.Element {
  const [shown, setShown] = createSignal<Explained & { box: DOMRect }>();
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let timer: number | undefined;
  const hide = (): void => {
    clearTimeout(timer);
    timer = undefined;
    setShown(undefined);
  };
  /** The pause lets the pointer cross over to the card. */
  const settle = (event: MouseEvent): void => {
    clearTimeout(timer);
    const own = (timer = window.setTimeout(() => {
      const word = event.type === "pointermove" && event.buttons === 0 ? wordAt(event) : undefined;
      if (!word) return hide();
      // A card is a courtesy. The API page says why if the classes cannot be read.
      props
        .explain(word)
        .then((found) => timer === own && setShown(found && { ...found, box: word.box }), hide);
    }, REST_MILLISECONDS));
  };
  const go = (event: MouseEvent): void => {
    hide();
    const word = event.ctrlKey || event.metaKey ? wordAt(event) : undefined;
    if (word) props.explain(word).then((found) => found?.go(), hide);
  };
  props.scroller.addEventListener("pointermove", settle, options);
  props.scroller.addEventListener("pointerleave", settle, options);
  props.scroller.addEventListener("click", go, options);
  props.scroller.addEventListener("scroll", hide, options);
  addEventListener("keydown", ({ key }) => /^(Control|Meta)$/.test(key) || hide(), options);
  onCleanup(() => {
    listening.abort();
    hide();
  });
  return (
    <Show when={shown()} keyed>
      {({ box, card }) => (
        <div
          ref={(element) => onMount(() => element.showPopover())}
          popover="manual"
          class="name-card"
          role="tooltip"
          style={{
            "--left": `${box.left}px`,
            ...(box.top > innerHeight / 2
              ? { bottom: `${innerHeight - box.top + 4}px` }
              : { top: `${box.bottom + 4}px` }),
          }}
          onPointerEnter={() => clearTimeout(timer)}
          onPointerLeave={settle}
        >
          {card()}
        </div>
      )}
    </Show>
  );
}
