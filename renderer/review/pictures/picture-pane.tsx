import "./pictures.css";
import ImageOff from "lucide-solid/icons/image-off";
import Images from "lucide-solid/icons/images";
import RotateCcw from "lucide-solid/icons/rotate-ccw";
import { createSignal, For, onMount, Show, type JSX } from "solid-js";
import type { DemoChange } from "../../../shared/review/changes/types";
import type { Box, Look } from "../../../shared/review/pictures/types";
import { useReview } from "../../state/review/review";
import { EmptyState } from "../../ui/empty-state";
import { counted } from "../../ui/format";
import { IconButton } from "../../ui/icon-button";
import { doubtOf, LookMark } from "./look-mark";

export type PictureView = "overlay" | "slider";

/** The pictures of both sides as they open, one over the other. */
export function PicturePane(props: { change: DemoChange; view: PictureView }): JSX.Element {
  const { drawAgain, lookOf } = useReview();
  const [share, setShare] = createSignal(50);
  const drawn = (): Look | undefined => {
    const look = lookOf(props.change);
    return look?.ok ? look.value : undefined;
  };
  const doubt = (): string | undefined => doubtOf(lookOf(props.change));
  return (
    <section class="pane" aria-label="Pictures">
      <div class="bar side-bar">
        <h2>
          <LookMark change={props.change} />
        </h2>
        <Show when={drawn()?.boxes.length}>
          {(count) => <span class="quiet picture-count">in {counted(count(), "place")}</span>}
        </Show>
        <span class="quiet ellipsis spacer" title={doubt()}>
          {drawn()?.doubt}
        </span>
        <Show when={props.view === "slider"}>
          <input
            type="range"
            aria-label="Share of the picture from before"
            value={share()}
            onInput={({ currentTarget }) => setShare(currentTarget.valueAsNumber)}
          />
        </Show>
        <IconButton icon={RotateCcw} label="Draw again" onClick={() => drawAgain(props.change)} />
      </div>
      <Show
        when={drawn()}
        keyed
        fallback={
          <Show when={doubt()} fallback={<EmptyState icon={Images} title="Drawing both sides…" />}>
            <EmptyState icon={ImageOff} title="The pictures could not be drawn" alert>
              <p>{doubt()}</p>
            </EmptyState>
          </Show>
        }
      >
        {(look) => <Stack look={look} view={props.view} share={share()} onShare={setShare} />}
      </Show>
    </section>
  );
}

function Stack(props: {
  look: Look;
  view: PictureView;
  share: number;
  onShare: (share: number) => void;
}): JSX.Element {
  let stack!: HTMLDivElement;
  const { width, height, before, after, difference, boxes } = props.look;
  const placeOf = (box: Box): JSX.CSSProperties => ({
    left: `${(100 * box.x) / width}%`,
    top: `${(100 * box.y) / height}%`,
    width: `${(100 * box.width) / width}%`,
    height: `${(100 * box.height) / height}%`,
  });
  const drag = ({ buttons, clientX }: PointerEvent): void => {
    const { left, width: shown } = stack.getBoundingClientRect();
    if (buttons === 1 && props.view === "slider")
      props.onShare(Math.round((100 * (clientX - left)) / shown));
  };
  onMount(() => stack.querySelector(".picture-box")?.scrollIntoView({ block: "nearest" }));
  return (
    <div class="picture-scroller" role="group" aria-label="Before and after" tabIndex={0}>
      <div
        ref={stack}
        class="picture-stack"
        data-view={props.view}
        style={{
          "--share": `${props.share}%`,
          "max-width": `${width}px`,
          "aspect-ratio": `${width} / ${height}`,
        }}
        onPointerDown={drag}
        onPointerMove={drag}
      >
        <img src={after} alt="After" draggable={false} />
        <img src={before} alt="Before" class="picture-before" draggable={false} />
        <Show
          when={props.view === "overlay"}
          fallback={
            <div class="picture-edge" aria-hidden>
              <span>Before</span>
              <span>After</span>
            </div>
          }
        >
          <img src={difference} alt="The pixels that differ" draggable={false} />
        </Show>
        <For each={boxes}>{(box) => <div class="picture-box" style={placeOf(box)} />}</For>
      </div>
    </div>
  );
}
