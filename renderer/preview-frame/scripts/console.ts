import { tell } from "../events/parent";

const LEVELS = ["log", "info", "warn", "error"] as const;
/** The pane gives up a frame that floods it. */
const MOST_A_SECOND = 50;
const LONGEST_TEXT = 1000;

function textOf(value: unknown): string {
  try {
    if (value instanceof Element) return `<${value.localName}>`;
    if (typeof value === "string" || value instanceof Error) return value.toString();
    return JSON.stringify(value) ?? typeof value;
  } catch {
    // It holds itself, or a getter throws.
    return Object.prototype.toString.call(value);
  }
}

/** Has the pane's log list what scripts print. */
export function forwardConsole(): void {
  let second = 0;
  let count = 0;
  for (const level of LEVELS) {
    const print = console[level].bind(console);
    console[level] = (...values: unknown[]): void => {
      print(...values);
      const now = Math.floor(performance.now() / 1000);
      count = now === second ? count + 1 : 1;
      second = now;
      if (count > MOST_A_SECOND) return;
      const text = count === MOST_A_SECOND ? "… and more" : values.map(textOf).join(" ");
      tell({ kind: "printed", text: text.slice(0, LONGEST_TEXT) });
    };
  }
}
