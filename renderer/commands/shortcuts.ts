import { COMMANDS, type Command } from "../../shared/contract/commands";
import { isDesktop } from "../app/edition";
import { describeKeys, matchesKeys } from "./keys";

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
  if (isMac && event.altKey && event.target instanceof HTMLInputElement) return undefined;
  return offeredCommands().find((command) => matchesKeys(COMMANDS[command].keys, event, isMac));
}
