import { createSignal, For, Show, type JSX } from "solid-js";
import { call } from "../api";
import { attempt } from "../state/notices";
import { createAnswer } from "../ui/create-answer";
import { formatBytes } from "../ui/format";

/** The settings' part on scripts: the package store, and the repositories that may run theirs. */
export function ScriptSettings(): JSX.Element {
  const [changed, change] = createSignal(undefined, { equals: false });
  const { value: overview } = createAnswer(() => {
    changed();
    return call("scripts.overview", null);
  });
  const perform = (work: Promise<void>): void => attempt(work.finally(() => change()));
  const size = (): string => {
    const bytes = overview()?.bytes;
    return bytes === undefined ? "…" : bytes === 0 ? "empty" : formatBytes(bytes);
  };
  return (
    <div class="labelled" role="group" aria-label="Add-ons' scripts">
      Add-ons' scripts
      <div class="row">
        <span class="quiet" role="status">
          Package store: {size()}
        </span>
        <span class="spacer" />
        <button
          type="button"
          class="button"
          disabled={!overview()?.bytes}
          onClick={() => perform(call("scripts.emptyStore", null))}
        >
          Empty the store
        </button>
      </div>
      <Show when={overview()?.allowed.length === 0}>
        <p class="quiet">No repository may run its scripts.</p>
      </Show>
      <For each={overview()?.allowed}>
        {({ id, name }) => (
          <div class="row">
            <span class="quiet ellipsis">{name} may run its scripts.</span>
            <span class="spacer" />
            <button
              type="button"
              class="button"
              aria-label={`Withdraw consent for ${name}`}
              onClick={() => perform(call("scripts.consent", { id, given: false }))}
            >
              Withdraw
            </button>
          </div>
        )}
      </For>
    </div>
  );
}
