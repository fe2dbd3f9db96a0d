import { COMMANDS, type Command } from "../../shared/contract/commands";
import { describeKeys, matchesKeys } from "../ui/keys";
import { isDesktop } from "./edition";

const isMac = /Mac|iP/.test(navigator.userAgent);

export function offeredCommands(): Command[] {
  return (Object.keys(COMMANDS) as Command[]).filter(
    (command) => isDesktop() || !COMMANDS[command].desktop,
  );
}

export function shortcutOf(command: Command): string {
  return offeredCommands().includes(command) ? describeKeys(COMMANDS[command].keys, isMac) : "";
}

export function commandFor(event: KeyboardEvent): Command | undefined {
  // On a Mac, Option moves by words and types characters.
  const { target } = event;
  if (
    isMac &&
    event.altKey &&
    (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
  )
    return undefined;
  return offeredCommands().find((command) => matchesKeys(COMMANDS[command].keys, event, isMac));
}

export type Actions = Record<Command, () => void>;

let actions: Actions | undefined;

/** The entry says what each command does, as only it knows all features. */
export function provideActions(table: Actions): void {
  actions = table;
}

export function runCommand(command: Command): void {
  // A dialog is about what was open when it came up.
  if (!document.querySelector("dialog:modal")) actions?.[command]();
}
