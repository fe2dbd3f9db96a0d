import { createSignal, For, Show, type JSX } from "solid-js";
import { isOfMajor } from "../../shared/scripts/drawn-with";
import { needsScripts, type ScriptBundle } from "../../shared/scripts/types";
import { Dialog } from "../ui/dialog";
import type { ScriptsState } from "./create-scripts";

function ScriptsDialog(props: {
  bundle: ScriptBundle | null;
  warning: string | null;
  onStop: (() => void) | undefined;
  onClose: () => void;
}): JSX.Element {
  return (
    <Dialog title="The add-on's scripts" wide onClose={props.onClose}>
      <div class="row">
        <p>{props.bundle ? "They run in a sandbox." : "They are not running."}</p>
        <span class="spacer" />
        <Show when={props.onStop}>
          <button
            type="button"
            class="button"
            title="Withdraw your consent for this repository"
            onClick={() => props.onStop?.()}
          >
            Stop scripts
          </button>
        </Show>
      </div>
      <Show when={props.warning}>{(warning) => <p class="warning">{warning()}</p>}</Show>
      <For each={props.bundle?.notes}>{(note) => <p class="warning">{note}</p>}</For>
      <Show when={props.bundle?.licences.length}>
        <h3>Licences</h3>
        <div>
          <For each={props.bundle?.licences}>
            {({ name, identifier, text }) => (
              <details class="scripts-licence">
                <summary>
                  {name} <span class="quiet">{identifier}</span>
                </summary>
                <pre>{text}</pre>
              </details>
            )}
          </For>
        </div>
      </Show>
    </Dialog>
  );
}

function labelOf({ bundle }: ScriptsState): string {
  const count = bundle?.notes.length ?? 0;
  return count === 0 ? "Scripts" : `Scripts: ${count} other version${count > 1 ? "s" : ""}`;
}

/** In the preview's bar: which components draw the demo, and the scripts that have consent. */
export function ScriptsStatus(props: {
  state: ScriptsState | undefined;
  /** What the version picker says. */
  picked: string | undefined;
  onStop: (() => void) | undefined;
}): JSX.Element {
  const [isOpen, setOpen] = createSignal(false);
  const allowed = (): ScriptsState | undefined => {
    const { offer } = props.state ?? {};
    const hasConsent = offer?.consent === "given" || offer?.consent === "included";
    return hasConsent && needsScripts(offer) ? props.state : undefined;
  };
  const version = (): string | undefined => {
    const { otherVersion, look } = props.state?.offer ?? {};
    if (!look || !props.picked || isOfMajor(props.picked, look.vaadin)) return undefined;
    const subject = props.picked === otherVersion ? "Written" : "Source";
    return `${subject} for Vaadin ${props.picked}, drawn with ${look.vaadin}`;
  };
  return (
    <>
      <Show when={allowed()}>
        {(state) => (
          <>
            <button
              type="button"
              class="link ellipsis scripts-status"
              aria-haspopup="dialog"
              onClick={() => setOpen(true)}
            >
              {labelOf(state())}
            </button>
            <Show when={isOpen()}>
              <ScriptsDialog
                bundle={state().bundle}
                warning={state().offer?.warning ?? null}
                onStop={props.onStop && (() => (setOpen(false), props.onStop?.()))}
                onClose={() => setOpen(false)}
              />
            </Show>
          </>
        )}
      </Show>
      <Show when={version()}>
        <span class="quiet ellipsis scripts-version" title={version()}>
          {version()}
        </span>
      </Show>
    </>
  );
}
