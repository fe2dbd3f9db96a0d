import "./shortcuts.css";
import { For, type JSX } from "solid-js";
import { COMMANDS } from "../../shared/contract/commands";
import { offeredCommands, shortcutOf } from "../state/commands";
import { closeDialog } from "../state/dialogs";
import { edition } from "../state/edition";
import { Dialog } from "../ui/dialog";

export function ShortcutsDialog(): JSX.Element {
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={closeDialog}>
      <dl class="shortcuts" tabIndex={0}>
        <For each={offeredCommands()}>
          {(command) => (
            <div>
              <dt>{COMMANDS[command].label.replace("…", "")}</dt>
              <dd>
                <kbd>{shortcutOf(command)}</kbd>
              </dd>
            </div>
          )}
        </For>
      </dl>
      <p class="quiet">
        Arrow keys move among tabs, in the library and on the split's divider. Demo Browser{" "}
        {edition().version}
      </p>
    </Dialog>
  );
}
