import type { Accessor } from "solid-js";
import type { Problem } from "../../../shared/errors/problem";
import { call } from "../../api";
import { afterPaint } from "../../ui/after-paint";
import { createAnswer } from "../../ui/create-answer";
import { whenUsed } from "../../ui/when-used";
import { hasPaintedCode } from "../start-up";
import type { Selection } from "./selection";

export interface Problems {
  /** Undefined until the repository has been checked. */
  problems: Accessor<Problem[] | undefined>;
  checkFailure: Accessor<string | undefined>;
}

export function createProblems({ repository, ownVariables }: Selection): Problems {
  const answer = whenUsed(() =>
    createAnswer(() => {
      const [key, variables] = [repository()?.key, ownVariables()];
      if (!key || !hasPaintedCode()) return undefined;
      // The worker reads the source and the preview first.
      return new Promise<void>((resolve) => afterPaint(resolve))
        .then(() => call("repository.problems", { repository: key, variables }))
        .then((found) => ({ id: key.id, found }));
    }),
  );
  return {
    problems: () => {
      const known = answer().value();
      return known?.id === repository()?.key.id ? known?.found : undefined;
    },
    checkFailure: () => answer().error(),
  };
}
