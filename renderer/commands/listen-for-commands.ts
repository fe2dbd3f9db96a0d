import { listen } from "../api";
import { commandFor, runCommand } from "../state/commands";
import { isDesktop } from "../state/edition";
import { withoutStoring } from "../state/settings";

const MOUSE_BUTTONS = { 3: "back", 4: "forward" } as Record<number, "back" | "forward" | undefined>;

/** The native menu gets a shortcut only when the page has not taken it, so none runs twice. */
export function listenForCommands(): void {
  listen("command", runCommand);
  addEventListener("keydown", (event) => {
    const command = event.defaultPrevented ? undefined : commandFor(event);
    if (!command) return;
    event.preventDefault();
    // A frame hands its keys on, and one that runs a repository's scripts can make them up.
    const { isTrusted, target } = event;
    if (!isTrusted && target instanceof Element && target.matches("[data-runs-scripts]"))
      withoutStoring(() => runCommand(command));
    else runCommand(command);
  });
  addEventListener("mouseup", (event) => {
    const command = MOUSE_BUTTONS[event.button];
    if (!command || !isDesktop()) return;
    event.preventDefault();
    runCommand(command);
  });
}
