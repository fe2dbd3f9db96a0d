import { createSignal } from "solid-js";
import { toFailure } from "../../shared/errors/user-error";

const HINT_MILLISECONDS = 4_000;
const MOST_WARNINGS = 3;

const [warnings, setWarnings] = createSignal<string[]>([]);
const [hint, setHint] = createSignal("");
let hintTimer: number | undefined;

export { hint, warnings };

/** Stays until it is dismissed. */
export function warn(message: string): void {
  setWarnings((all) =>
    [...all.filter((other) => other !== message), message].slice(-MOST_WARNINGS),
  );
}

export function dismiss(message: string): void {
  setWarnings((all) => all.filter((other) => other !== message));
}

/** Says something quietly, in the status bar, for a moment. */
export function mention(message: string): void {
  setHint(message);
  clearTimeout(hintTimer);
  hintTimer = window.setTimeout(() => setHint(""), HINT_MILLISECONDS);
}

/** For work whose result nobody needs, but whose failure the user must hear of. */
export function attempt(work: Promise<unknown>, success?: string): void {
  work.then(
    () => success && mention(success),
    (error: unknown) => {
      const { code, message } = toFailure(error);
      if (code !== "cancelled") warn(message);
    },
  );
}
