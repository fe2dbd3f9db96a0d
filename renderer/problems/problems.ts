import { createRoot } from "solid-js";
import type { Problem } from "../../shared/errors/problem";
import { call } from "../api";
import { ownVariables, repository } from "../navigation/selection";
import { hasPaintedCode } from "../source/current-source";
import { afterPaint } from "../ui/after-paint";
import { createAnswer } from "../ui/create-answer";

const answer = createRoot(() =>
  createAnswer(() => {
    const [key, variables] = [repository()?.key, ownVariables()];
    if (!key || !hasPaintedCode()) return undefined;
    // The worker reads the source and the preview first.
    return new Promise<void>((resolve) => afterPaint(resolve))
      .then(() => call("repository.problems", { repository: key, variables }))
      .then((found) => ({ id: key.id, found }));
  }),
);

export const checkFailure = answer.error;

/** Undefined until the open repository has been checked. */
export function problems(): Problem[] | undefined {
  const known = answer.value();
  return known?.id === repository()?.key.id ? known?.found : undefined;
}
