import { createSignal, For, Show, type JSX } from "solid-js";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { attempt } from "../state/notices";
import { settings } from "../state/settings";

const [changes, setChanges] = createSignal(0);

/** Changes whenever a frame would get other hosts than before, in every pane. */
export function hostsRevision(): string {
  return `${changes()} ${settings.offline}`;
}

/** The hosts that the demo has asked for, and those that its repository may load from. */
export function Hosts(props: {
  repositoryId: string;
  wanted: readonly string[];
  allowed: readonly string[];
}): JSX.Element {
  const canChoose = (): boolean => isDesktop() && !settings.offline;
  const choose = (host: string, allowed: boolean): void =>
    attempt(
      call("preview.allowHost", { id: props.repositoryId, host, allowed }).then(() =>
        setChanges((count) => count + 1),
      ),
    );
  const explanation = (): string => {
    if (!isDesktop()) return "Whoever exports this page can allow a host with --allow-host.";
    return settings.offline
      ? "No host is asked while you work offline."
      : "An allowed host can give this repository's previews pictures, fonts and data. It learns your address and what they send it.";
  };
  return (
    <Show when={props.wanted.length + props.allowed.length > 0}>
      <h3>Hosts</h3>
      <p class="quiet">{explanation()}</p>
      <ul aria-label="Hosts">
        <For each={[...new Set([...props.allowed, ...props.wanted])].toSorted()}>
          {(host) => {
            const isAllowed = (): boolean => props.allowed.includes(host);
            const action = (): string => (isAllowed() ? "Withdraw" : "Allow");
            return (
              <li class="preview-host">
                <code>{host}</code>
                <span class="quiet">{isAllowed() ? "allowed" : "not allowed"}</span>
                <Show when={canChoose()}>
                  <button
                    type="button"
                    class="link"
                    aria-label={`${action()} ${host}`}
                    onClick={() => choose(host, !isAllowed())}
                  >
                    {action()}
                  </button>
                </Show>
              </li>
            );
          }}
        </For>
      </ul>
    </Show>
  );
}
