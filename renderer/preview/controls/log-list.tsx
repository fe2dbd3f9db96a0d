import { createEffect, For, on, Show, type JSX } from "solid-js";
import type { Location } from "../../../shared/errors/problem";
import { fileName } from "../../../shared/files/paths";
import type { LogEntry } from "../../../shared/preview/protocol/update";

const LABELS: Record<LogEntry["kind"], string> = { event: "Event", java: "Java", script: "Script" };

/** It follows new entries, unless the reader has scrolled back. */
export function LogList(props: {
  entries: readonly LogEntry[];
  onShow: (at: Location) => void;
}): JSX.Element {
  let isAtEnd = true;
  const follow = (list: HTMLElement): void =>
    createEffect(
      on(
        () => props.entries,
        () => isAtEnd && list.scrollTo(0, list.scrollHeight),
      ),
    );
  return (
    <div
      ref={follow}
      class="dock-body log-list"
      role="log"
      aria-label="Events and printed lines"
      tabIndex={0}
      onScroll={({ currentTarget: list }) =>
        (isAtEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 8)
      }
    >
      <For
        each={props.entries}
        fallback={<p class="quiet">Use the demo. Its events and what it prints are listed here.</p>}
      >
        {({ kind, text, at }) => (
          <div class="log-entry">
            <span class="badge">{LABELS[kind]}</span>
            <code>{text}</code>
            <Show when={at}>
              {(place) => (
                <button type="button" class="link" onClick={() => props.onShow(place())}>
                  {fileName(place().path)}:{place().line}
                </button>
              )}
            </Show>
          </div>
        )}
      </For>
    </div>
  );
}
