import { createMemo, createSignal, type Accessor } from "solid-js";
import type { Problem } from "../../../shared/errors/problem";
import { toFailure } from "../../../shared/errors/user-error";
import { call, listen } from "../../api";
import { createAnswer } from "../../ui/create-answer";
import { whenUsed } from "../../ui/when-used";
import { afterDemos } from "../drawing";
import { hasPaintedCode } from "../start-up";
import type { Selection } from "./selection";

export interface Problems {
  /** Undefined until the repository's present state has been checked. */
  problems: Accessor<Problem[] | undefined>;
  checkFailure: Accessor<string | undefined>;
}

export function createProblems({ repository, ownVariables }: Selection): Problems {
  const [outdated, outdate] = createSignal(undefined, { equals: false });
  for (const event of ["scripts.consent", "problems.outdated"] as const)
    listen(event, ({ id }) => id === repository()?.key.id && outdate());
  /** A new object for each state of the files, so that an earlier state's answer is never shown. */
  const question = createMemo(() => {
    outdated();
    const key = repository()?.key;
    return key && { repository: key, variables: ownVariables() };
  });
  const answer = whenUsed(() =>
    createAnswer(() => {
      const asked = question();
      if (!asked || !hasPaintedCode()) return undefined;
      const ask = async (): Promise<Problem[]> => {
        await afterDemos();
        if (asked !== question()) return [];
        return call("repository.problems", asked).catch((error: unknown) => {
          // Another reading's check may have pushed this one out.
          if (toFailure(error).code === "superseded") return ask();
          throw error;
        });
      };
      return ask().then((found) => ({ asked, found }));
    }),
  );
  return {
    problems: () => {
      const known = answer().value();
      return known?.asked === question() ? known?.found : undefined;
    },
    checkFailure: () => answer().error(),
  };
}
