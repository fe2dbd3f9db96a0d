import { createSignal, For, Show, type JSX } from "solid-js";
import type { Licence } from "../../shared/scripts/types";
import { counted } from "../../shared/text/counted";
import { Dialog } from "./dialog";
import "./third-party.css";

function Licences(props: { licences: readonly Licence[] }): JSX.Element {
  return (
    <Show when={props.licences.length > 0}>
      <h3>Licences</h3>
      <div>
        <For each={props.licences}>
          {({ name, identifier, text }) => (
            <details class="licence">
              <summary>
                {name} <span class="quiet">{identifier}</span>
              </summary>
              <pre>{text}</pre>
            </details>
          )}
        </For>
      </div>
    </Show>
  );
}

/** A link to a dialog about other people's code that a demo runs. */
export function ThirdPartyStatus(props: {
  name: string;
  title: string;
  /** One for each package that runs in another version than the one asked for. */
  replacements: readonly string[];
  licences: readonly Licence[];
  children: (close: () => void) => JSX.Element;
  remedies?: JSX.Element;
}): JSX.Element {
  const [isOpen, setOpen] = createSignal(false);
  const close = (): void => void setOpen(false);
  return (
    <>
      <button
        type="button"
        class="link ellipsis third-party-status"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {props.name}
        {props.replacements.length > 0 &&
          `: ${counted(props.replacements.length, "other version")}`}
      </button>
      <Show when={isOpen()}>
        <Dialog title={props.title} wide onClose={close}>
          {props.children(close)}
          <For each={props.replacements}>{(note) => <p class="warning">{note}</p>}</For>
          {props.remedies}
          <Licences licences={props.licences} />
        </Dialog>
      </Show>
    </>
  );
}
