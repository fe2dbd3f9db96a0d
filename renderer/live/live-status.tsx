import "./live-status.css";
import { Show, type JSX } from "solid-js";
import { PHASES, type LiveState } from "../../shared/live/state";
import type { RepositoryView } from "../../shared/contract/views";
import { capture, isCapturing, liveState } from "./live-session";

function describe(state: NonNullable<LiveState>): string {
  if (state.status === "starting") return `${PHASES[state.phase]}…`;
  if (state.status === "failed") return "failed";
  if (isCapturing()) return `capturing ${(capture()?.done ?? 0) + 1} of ${capture()?.total}`;
  return state.subject.module === null ? "attached" : "running";
}

/** Keeps the server in sight while the user is in another mode or another repository. */
export function LiveStatus(props: { repository: RepositoryView; onShow: () => void }): JSX.Element {
  return (
    <Show when={liveState()}>
      {(state) => (
        <button
          type="button"
          class="live-status"
          data-status={state().status}
          onClick={() => props.onShow()}
        >
          <span class="ellipsis" aria-live="polite">
            Live
            {state().subject.repository.id === props.repository.key.id
              ? ""
              : ` (${state().subject.name})`}
            : {describe(state())}
          </span>
        </button>
      )}
    </Show>
  );
}
