import { createEffect, createSignal, onCleanup, type Accessor } from "solid-js";
import { toOutcome, type Outcome } from "../../shared/errors/user-error";

export interface Answer<T> {
  value: Accessor<T | undefined>;
  error: Accessor<string | undefined>;
}

/** Asks again whenever what `ask` reads changes. The last question wins; its answer stays until the next. */
export function createAnswer<T>(ask: () => Promise<T> | undefined): Answer<T> {
  const [outcome, setOutcome] = createSignal<Outcome<T>>();
  createEffect(() => {
    const asked = ask();
    if (!asked) return setOutcome(undefined);
    let current = true;
    onCleanup(() => (current = false));
    void toOutcome(() => asked).then((result) => {
      if (current && (result.ok || result.failure.code !== "superseded")) setOutcome(result);
    });
  });
  return {
    value: () => {
      const result = outcome();
      return result?.ok ? result.value : undefined;
    },
    error: () => {
      const result = outcome();
      return result?.ok === false ? result.failure.message : undefined;
    },
  };
}
