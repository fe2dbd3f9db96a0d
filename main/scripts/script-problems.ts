import { errorAt, tidyProblems, type Problem } from "../../shared/errors/problem";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";

/** As the command line prints them. One with no line of its own stands at its annotation. */
export function problemsOfBundle({ entries }: ScriptPlan, bundle: ScriptBundle): Problem[] {
  return tidyProblems(
    entries.flatMap((entry) =>
      (bundle.problems[entry.id] ?? []).map(({ at = entry.at, code, message }) =>
        errorAt(at, code, message),
      ),
    ),
  );
}
