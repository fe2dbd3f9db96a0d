import { tell } from "../events/parent";
import { printedText } from "./printed-text";

const LEVELS = ["log", "info", "warn", "error"] as const;
/** The pane gives up a frame that floods it. */
const MOST_A_SECOND = 50;
const LONGEST_TEXT = 1000;

/** Has the pane's log list what scripts print. */
export function forwardConsole(): void {
  let second = 0;
  let count = 0;
  for (const level of LEVELS) {
    const print = console[level].bind(console);
    console[level] = (...values: unknown[]): void => {
      print(...values);
      if (values.length === 0) return;
      const now = Math.floor(performance.now() / 1000);
      count = now === second ? count + 1 : 1;
      second = now;
      if (count > MOST_A_SECOND) return;
      const text = count === MOST_A_SECOND ? "… and more" : printedText(values);
      tell({ kind: "printed", text: text.slice(0, LONGEST_TEXT) });
    };
  }
}
