import "./waiting.css";
import type { JSX } from "solid-js";

/** Work that is under way, as a part of a bar. */
export function Waiting(props: {
  label: string;
  phase: string;
  onCancel: () => void;
}): JSX.Element {
  return (
    <span class="waiting">
      <progress aria-label={props.label} />
      <span class="quiet ellipsis" role="status" title={props.phase}>
        {props.phase || props.label}…
      </span>
      <button type="button" class="link" onClick={() => props.onCancel()}>
        Cancel
      </button>
    </span>
  );
}
