import { For, type JSX } from "solid-js";
import type { Licence } from "../../shared/scripts/types";
import { Dialog } from "../ui/dialog";

export function LicencesDialog(props: {
  licences: readonly Licence[];
  onClose: () => void;
}): JSX.Element {
  return (
    <Dialog title="Licences of the scripts" wide onClose={props.onClose}>
      <For each={props.licences}>
        {({ name, identifier, text }) => (
          <details class="scripts-licence">
            <summary>
              {name} <span class="quiet">{identifier}</span>
            </summary>
            <pre>{text}</pre>
          </details>
        )}
      </For>
    </Dialog>
  );
}
