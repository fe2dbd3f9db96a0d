import CircleAlert from "lucide-solid/icons/circle-alert";
import X from "lucide-solid/icons/x";
import { createEffect, createSignal, For, on, onCleanup, Show, type JSX } from "solid-js";
import type { Progress } from "../../shared/repositories/repository";
import { listen } from "../api";
import { dismiss, warnings } from "../state/notices";
import { cancelTask, dismissFailure, failedTask, runningTask, type WayOut } from "../state/task";
import { IconButton } from "../ui/icon-button";

/** Most tasks end sooner, and a banner for those would only flicker. */
const PATIENCE_MILLISECONDS = 300;

/** Progress and failures. They take room instead of floating, as a live page would cover them. */
export function Banners(): JSX.Element {
  const [progress, setProgress] = createSignal<Progress | null>(null);
  const [isSlow, setSlow] = createSignal(false);
  listen("progress", setProgress);
  createEffect(
    on(runningTask, (task) => {
      setSlow(false);
      setProgress(null);
      if (!task) return;
      const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
      onCleanup(() => clearTimeout(timer));
    }),
  );
  const percent = (): number | null => progress()?.percent ?? null;
  return (
    <>
      <Show when={isSlow() && runningTask()}>
        {(task) => (
          <div class="banner">
            <span class="ellipsis" role="status">
              {progress()?.phase ?? task().label}…
            </span>
            <Show when={percent() !== null} fallback={<progress aria-label="Progress" />}>
              <progress aria-label="Progress" max={100} value={percent() ?? 0} />
              <span class="quiet">{percent()}%</span>
            </Show>
            <span class="spacer" />
            <button type="button" class="button" onClick={cancelTask}>
              Cancel
            </button>
          </div>
        )}
      </Show>
      <Show when={failedTask()} keyed>
        {({ message, wayOut }) => (
          <Alert message={message} wayOut={wayOut} onDismiss={dismissFailure} />
        )}
      </Show>
      <For each={warnings()}>
        {(message) => <Alert message={message} onDismiss={() => dismiss(message)} />}
      </For>
    </>
  );
}

function Alert(props: { message: string; wayOut?: WayOut; onDismiss: () => void }): JSX.Element {
  return (
    <div class="banner alert" role="alert">
      <CircleAlert class="danger" aria-hidden />
      <p class="spacer">{props.message}</p>
      <Show when={props.wayOut}>
        <button type="button" class="button" onClick={() => props.wayOut?.run()}>
          {props.wayOut?.label}
        </button>
      </Show>
      <IconButton icon={X} label="Dismiss" onClick={props.onDismiss} />
    </div>
  );
}
