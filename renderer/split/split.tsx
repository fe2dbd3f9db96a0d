import "./split.css";
import { createEffect, createSignal, on, onCleanup, Show, type JSX } from "solid-js";
import createSplit from "split.js";
import { DEFAULT_SETTINGS } from "../../shared/settings/settings";
import { isSourceFirst, orientation as usualOrientation } from "../state/layout";
import { changeSettings, settings } from "../state/settings";
import { registerOverlay } from "../ui/overlays";

const PERCENT = { least: 10, most: 90, step: 2 };
const LEAST_PIXELS = 120;

/** The demo beside its source. split.js does the dragging; the sizes themselves are CSS. */
export function Split(props: {
  demo: JSX.Element;
  source: JSX.Element;
  showSource: boolean;
  /** The demo needs the window's whole width. */
  stacked?: boolean;
}): JSX.Element {
  const orientation = (): ReturnType<typeof usualOrientation> =>
    props.stacked ? "vertical" : usualOrientation();
  let demo!: HTMLDivElement;
  let source!: HTMLDivElement;
  let gutter!: HTMLDivElement;
  const [dragged, setDragged] = createSignal<number | null>(null);
  const setting = props.stacked ? "previewsPercent" : "demoPercent";
  const usual = DEFAULT_SETTINGS[setting];
  const percent = (): number => dragged() ?? settings[setting];
  const resize = (wanted: number): void =>
    changeSettings({ [setting]: Math.min(PERCENT.most, Math.max(PERCENT.least, wanted)) });

  // split.js reads the direction and the order once, and measures the panes, which must wait for a layout.
  const [wanted, setWanted] = createSignal(false);
  createEffect(
    on([orientation, isSourceFirst, wanted], ([direction, , isWanted]) => {
      if (!isWanted) return;
      const split = createSplit([demo, source], {
        direction,
        sizes: [percent(), 100 - percent()],
        minSize: LEAST_PIXELS,
        gutterSize: 1,
        snapOffset: 0,
        gutter: () => gutter,
        elementStyle: () => ({}),
        gutterStyle: () => ({}),
        onDragStart: () => setDragged(percent()),
        onDrag: ([size = usual]) => setDragged(size),
        onDragEnd: () => {
          resize(percent());
          setDragged(null);
        },
      });
      onCleanup(() => split.destroy(true, true));
    }),
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const towardEnd = isSourceFirst() ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowUp: -1,
      ArrowRight: 1,
      ArrowDown: 1,
      Home: -50,
      End: 50,
    };
    const count = steps[event.key];
    if (event.altKey || (count === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    resize(count === undefined ? usual : percent() + towardEnd * count * PERCENT.step);
  };

  return (
    <div class="split" data-orientation={orientation()} classList={{ flipped: isSourceFirst() }}>
      <div
        ref={demo}
        class="split-pane"
        style={{ "flex-grow": props.showSource ? percent() : 100 }}
      >
        {props.demo}
      </div>
      <div
        ref={gutter}
        class="split-gutter"
        hidden={!props.showSource}
        role="separator"
        tabIndex={0}
        aria-label="Size of the demo"
        aria-orientation={orientation() === "horizontal" ? "vertical" : "horizontal"}
        aria-valuemin={PERCENT.least}
        aria-valuemax={PERCENT.most}
        aria-valuenow={Math.round(percent())}
        onPointerEnter={() => setWanted(true)}
        onKeyDown={onKeyDown}
        onDblClick={() => resize(usual)}
      />
      <div
        ref={source}
        class="split-pane"
        hidden={!props.showSource}
        style={{ "flex-grow": 100 - percent() }}
      >
        <Show when={props.showSource}>{props.source}</Show>
      </div>
      <Show when={dragged() !== null}>
        <Dragging />
      </Show>
    </div>
  );
}

function Dragging(): JSX.Element {
  registerOverlay();
  return null;
}
