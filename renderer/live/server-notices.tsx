import X from "lucide-solid/icons/x";
import { createEffect, createSignal, on, Show, type JSX } from "solid-js";
import type { Subject } from "../../shared/live/state";
import { call, listen } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { IconButton } from "../ui/icon-button";

function outdated(subject: Subject, { repository, variables }: ModeProps): string | null {
  if (subject.module === null) return null;
  if (subject.commit && subject.commit !== repository.commit) {
    return `The server was built from an earlier commit, ${subject.commit.slice(0, 7)}.`;
  }
  if (subject.vaadinVersion === (variables.vaadin ?? null)) return null;
  return `The server was started before you picked Vaadin ${variables.vaadin}.`;
}

export function ServerNotices(props: {
  mode: ModeProps;
  subject: Subject;
  warning: string | null;
  onRestart: () => void;
}): JSX.Element {
  const [blocked, setBlocked] = createSignal<string | null>(null);
  listen("live.blocked", ({ url }) => setBlocked(url));
  createEffect(
    on(
      () => props.mode.demo,
      () => setBlocked(null),
    ),
  );
  return (
    <>
      <Show when={props.warning}>
        <p class="banner alert" role="alert">
          {props.warning}
        </p>
      </Show>
      <Show when={outdated(props.subject, props.mode)}>
        {(message) => (
          <div class="banner" role="status">
            <p class="spacer">{message()}</p>
            <button type="button" class="button" onClick={() => props.onRestart()}>
              Run again
            </button>
          </div>
        )}
      </Show>
      <Show when={blocked()}>
        {(url) => (
          <div class="banner" role="status">
            <span class="spacer ellipsis" title={url()}>
              A link leads to {url()}
            </span>
            <Show when={/^https?:/.test(url())}>
              <button
                type="button"
                class="button"
                onClick={() => attempt(call("system.openLink", { url: url() }))}
              >
                Open in browser
              </button>
            </Show>
            <IconButton icon={X} label="Dismiss" onClick={() => setBlocked(null)} />
          </div>
        )}
      </Show>
    </>
  );
}
