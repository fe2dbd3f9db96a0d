import { listen } from "../api";
import { commandFor, runCommand } from "../state/commands";
import { isDesktop } from "../state/edition";

const MOUSE_BUTTONS = { 3: "back", 4: "forward" } as Record<number, "back" | "forward" | undefined>;

/** The native menu gets a shortcut only when the page has not taken it, so none runs twice. */
export function listenForCommands(): void {
  listen("command", runCommand);
  addEventListener("keydown", (event) => {
    const command = event.defaultPrevented ? undefined : commandFor(event);
    if (!command) return;
    event.preventDefault();
    runCommand(command);
  });
  addEventListener("mouseup", (event) => {
    const command = MOUSE_BUTTONS[event.button];
    if (!command || !isDesktop()) return;
    event.preventDefault();
    runCommand(command);
  });
}
