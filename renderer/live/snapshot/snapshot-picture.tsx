import { For, type JSX } from "solid-js";
import type { Picture, Trigger } from "../../../shared/live/snapshot";

interface PictureProps {
  picture: Picture;
  title: string;
  onHighlight: (target: string | null) => void;
}

const size = ({ width, height }: Trigger): number => width * height;

export function SnapshotPicture(props: PictureProps): JSX.Element {
  // A trigger inside another must lie on top of it.
  const triggers = (): Trigger[] => props.picture.triggers.toSorted((a, b) => size(b) - size(a));
  return (
    <div class="snapshot-scroller" role="group" aria-label="Snapshot" tabIndex={0}>
      <div class="snapshot-picture" style={{ "max-width": `${props.picture.width}px` }}>
        <img
          src={props.picture.image}
          width={props.picture.width}
          height={props.picture.height}
          alt={`${props.title}, as it ran`}
          draggable={false}
        />
        <For each={triggers()}>{(trigger) => <TriggerArea {...props} trigger={trigger} />}</For>
      </div>
    </div>
  );
}

function TriggerArea(props: PictureProps & { trigger: Trigger }): JSX.Element {
  const percent = (pixels: number, of: "width" | "height"): string =>
    `${(100 * pixels) / props.picture[of]}%`;
  const light = (): void => props.onHighlight(props.trigger.target);
  const hover = (target: string | null): void => {
    if (props.trigger.on === "hover") props.onHighlight(target);
  };
  return (
    <button
      type="button"
      class="snapshot-trigger"
      data-on={props.trigger.on}
      aria-label={props.trigger.target ? `Highlight ${props.trigger.target}` : "Highlight nothing"}
      style={{
        left: percent(props.trigger.x, "width"),
        top: percent(props.trigger.y, "height"),
        width: percent(props.trigger.width, "width"),
        height: percent(props.trigger.height, "height"),
      }}
      onClick={light}
      onMouseEnter={() => hover(props.trigger.target)}
      onMouseLeave={() => hover(null)}
      onFocus={() => hover(props.trigger.target)}
    />
  );
}
