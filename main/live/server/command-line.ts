import { UserError } from "../../../shared/errors/user-error";

/** Splits at spaces outside quotes. No shell reads the result, and a backslash is a plain character. */
export function splitCommand(command: string): [string, ...string[]] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(quoted, ""))) {
    throw new UserError("bad-command", "The command has a quote that is not closed. Close it.");
  }
  const [program, ...args] = (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) =>
    word.replace(quoted, "$1$2"),
  );
  if (!program) throw new UserError("bad-command", "The command is empty. Type one, or reset it.");
  return [program, ...args];
}

/** Windows runs `mvn.cmd` through cmd.exe only, where `"` and `%` cannot be quoted. */
export function joinForCmd(words: readonly string[]): string {
  const unsafe = words.find((word) => /["%\r\n]/.test(word));
  if (unsafe !== undefined) {
    throw new UserError(
      "bad-command",
      `Windows cannot pass ${unsafe} to Maven. Remove its quotes and percent signs.`,
    );
  }
  return words.map((word) => `"${word.replace(/\\+$/, "$&$&")}"`).join(" ");
}
