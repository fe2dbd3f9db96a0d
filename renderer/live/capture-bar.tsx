import X from "lucide-solid/icons/x";
import { For, Show, type JSX } from "solid-js";
import type { CaptureProgress } from "../../shared/live/state";
import { call } from "../api";
import { attempt } from "../state/notices";
import { counted } from "../ui/format";
import { IconButton } from "../ui/icon-button";
import { capture, dismissCapture } from "./live-session";

/** The progress of "Capture all", and then its result. */
export function CaptureBar(props: { onShow?: () => void }): JSX.Element {
  return (
    <Show when={capture()}>
      {(progress) => (
        <div class="banner" classList={{ alert: progress().failures.length > 0 }}>
          <Show
            when={progress().current !== null}
            fallback={<Result progress={progress()} onShow={props.onShow} />}
          >
            <span class="ellipsis spacer" role="status">
              Capturing {progress().current}…
            </span>
            <progress aria-label="Capture" max={progress().total} value={progress().done} />
            <button
              type="button"
              class="button"
              onClick={() => attempt(call("snapshot.cancel", null))}
            >
              Cancel
            </button>
          </Show>
        </div>
      )}
    </Show>
  );
}

function Result(props: { progress: CaptureProgress; onShow?: () => void }): JSX.Element {
  return (
    <>
      <p class="spacer" role="status">
        Captured {props.progress.saved} of {counted(props.progress.total, "demo")}.
        <Show when={props.progress.saved < props.progress.total}>
          {" "}
          The others keep their earlier snapshots.
        </Show>
        <For each={props.progress.failures}>{({ title, message }) => `\n${title}: ${message}`}</For>
      </p>
      <Show when={props.onShow && props.progress.saved > 0}>
        <button type="button" class="button" onClick={() => props.onShow?.()}>
          Show
        </button>
      </Show>
      <IconButton icon={X} label="Dismiss" onClick={dismissCapture} />
    </>
  );
}
