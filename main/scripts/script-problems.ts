import { errorAt, tidyProblems, warningAt, type Problem } from "../../shared/errors/problem";
import { ASSETS, type ScriptBundle, type ScriptPlan } from "../../shared/scripts/types";

/** Vaadin's own build may take these, so they need not be a fault of the add-on. */
const OUR_LIMITS = [
  "bundler-limit",
  "commercial-component",
  "needs-network",
  "package-not-registry",
  "package-undeclared",
];

/** As the command line prints them. One with no line of its own stands at its annotation. */
export function problemsOfBundle(
  { entries, assets = [] }: ScriptPlan,
  bundle: ScriptBundle,
): Problem[] {
  const needed = entries.filter(({ isSpare }) => !isSpare);
  return tidyProblems(
    [...needed, ...assets.map(({ at }) => ({ id: ASSETS, at }))].flatMap((entry) =>
      (bundle.problems[entry.id] ?? []).map(({ at = entry.at, code, message }) =>
        (OUR_LIMITS.includes(code) ? warningAt : errorAt)(at, code, message),
      ),
    ),
  );
}
