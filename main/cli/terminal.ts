import type { Problem } from "../../shared/errors/problem";
import type { Progress } from "../../shared/repositories/repository";

// oxlint-disable-next-line no-control-regex -- these are what must not reach a terminal
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** A repository's text could otherwise move the cursor, retitle the window or forge a line. */
export function printable(text: string, keep = ""): string {
  return text.replace(CONTROLS, (char) =>
    keep.includes(char) ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${printable(JSON.stringify(value, null, 2), "\n")}\n`);
}

let progressShown = false;

export function printNote(message: string): void {
  endProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function problemLine({ path, line, severity, message, code }: Problem): string {
  return `${path}:${line}: ${severity}: ${message} [${code}]`;
}

let lastPhase = "";

/** One line that rewrites itself on a terminal; a line a phase in a log. */
export function printProgress({ phase, percent }: Progress): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${printable(phase)}${percent === null ? "…" : ` ${percent}%`}`);
    progressShown = true;
  } else if (phase !== lastPhase) {
    printNote(`${phase}…`);
  }
  lastPhase = phase;
}

export function endProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}
