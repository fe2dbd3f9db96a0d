import { createEffect, createSignal, onCleanup, onMount, Show, type JSX } from "solid-js";
import type { Rectangle } from "../../shared/live/snapshot";
import { call } from "../api";
import { attempt } from "../state/notices";
import { overlayOpen } from "../ui/overlays";

/** No event tells that an element has moved and kept its size, as when the split is flipped. */
const MOVE_CHECK_MILLISECONDS = 150;

function areaOf(element: Element): Rectangle {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.max(x, 0), y: Math.max(y, 0), width, height };
}

/** Holds the place of the native view, which lies over the window and so over its menus too. */
export function PageArea(): JSX.Element {
  let element!: HTMLDivElement;
  const [area, setArea] = createSignal<Rectangle | null>(null, {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  const [givesWay, setGivesWay] = createSignal(false);
  const [still, setStill] = createSignal<string | null>(null);

  onMount(() => {
    const measure = (): void => void setArea(areaOf(element));
    const observer = new ResizeObserver(measure);
    const timer = setInterval(measure, MOVE_CHECK_MILLISECONDS);
    observer.observe(element);
    onCleanup(() => {
      observer.disconnect();
      clearInterval(timer);
      attempt(call("live.place", null));
    });
  });
  createEffect(() => {
    if (!overlayOpen()) return void setGivesWay(false);
    let wanted = true;
    onCleanup(() => (wanted = false));
    attempt(
      call("live.still", null).then((image) => {
        if (!wanted) return;
        setStill(image);
        setGivesWay(true);
      }),
    );
  });
  createEffect(() => attempt(call("live.place", givesWay() ? null : area())));

  return (
    <>
      <button type="button" class="live-enter" onClick={() => attempt(call("live.focus", null))}>
        Enter the live page. F6 leaves it.
      </button>
      <div ref={element} class="live-page">
        <Show when={givesWay() && still()}>
          {(image) => (
            <img
              src={image()}
              alt=""
              onLoad={({ currentTarget: picture }) =>
                (picture.width = picture.naturalWidth / devicePixelRatio)
              }
            />
          )}
        </Show>
      </div>
    </>
  );
}
