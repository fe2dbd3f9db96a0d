import { createSignal, onCleanup, Show, type JSX } from "solid-js";
import { chooseWidth } from "./viewing";

/** Holds the frame at a width. One that is wider than the pane is drawn smaller, to fit. */
export function PreviewStage(props: {
  width: number | null;
  onRoom: (pixels: number) => void;
  children: JSX.Element;
}): JSX.Element {
  let stage!: HTMLDivElement;
  const [room, setRoom] = createSignal(Infinity);
  const observer = new ResizeObserver(() => props.onRoom(setRoom(stage.clientWidth)));
  onCleanup(() => observer.disconnect());
  const drag = (event: PointerEvent & { currentTarget: Element }): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, width } = stage.getBoundingClientRect();
    chooseWidth(Math.min(width, 2 * (event.clientX - left) - width));
  };
  return (
    <div
      ref={(element) => observer.observe((stage = element))}
      class="preview-stage"
      classList={{ sized: props.width !== null }}
      style={
        props.width === null
          ? undefined
          : { "--width": `${props.width}px`, "--scale": Math.min(1, room() / props.width || 1) }
      }
    >
      {props.children}
      <Show when={props.width !== null && props.width <= room()}>
        {/* For the pointer only: the bar has a field for the width. */}
        <div
          class="preview-grip"
          title="Drag to change the width"
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
        />
      </Show>
    </div>
  );
}
