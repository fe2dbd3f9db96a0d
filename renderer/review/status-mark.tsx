import "./review.css";
import SquareDot from "lucide-solid/icons/square-dot";
import SquareEqual from "lucide-solid/icons/square-equal";
import SquareMinus from "lucide-solid/icons/square-minus";
import SquarePlus from "lucide-solid/icons/square-plus";
import type { JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Status } from "../../shared/review/changes/types";

const ICONS = { added: SquarePlus, removed: SquareMinus, changed: SquareDot, same: SquareEqual };

export const STATUS_NAMES: Record<Status, string> = {
  added: "Added",
  removed: "Removed",
  changed: "Changed",
  same: "The same",
};

export function StatusMark(props: { status: Status }): JSX.Element {
  return (
    <span
      class="status-mark"
      data-status={props.status}
      role="img"
      aria-label={STATUS_NAMES[props.status]}
    >
      <Dynamic component={ICONS[props.status]} aria-hidden />
    </span>
  );
}
