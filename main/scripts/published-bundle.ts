import type { ScriptBundle, ScriptProblem } from "../../shared/scripts/types";
import type { Publishing } from "./bundler/publishing";

/** These name the user's registry, npm settings or data folder. */
const ABOUT_THIS_COMPUTER =
  /^(registry-.*|npm-settings|store-failed|package-(missing|version-missing|forbidden)|unexpected)$/;

function forReaders(problem: ScriptProblem): ScriptProblem {
  if (!ABOUT_THIS_COMPUTER.test(problem.code)) return problem;
  const message = "What this imports could not be had when the page was made.";
  return { ...problem, message };
}

/** A bundle with nothing in it that an export may not hold. Its problems are for the author. */
export async function publishableBundle(
  make: (publishing: Publishing) => Promise<ScriptBundle>,
  include: string[],
  mayHold: (path: string) => boolean,
): Promise<ScriptBundle> {
  for (const withheld: string[] = []; ;) {
    const bundle = await make({ include, withheld });
    const refused = bundle.files.filter((path) => !mayHold(path));
    if (refused.length === 0) return bundle;
    withheld.push(...refused);
  }
}

/** Its problems as a page may state them. */
export function withPublicProblems(bundle: ScriptBundle): ScriptBundle {
  const problems = Object.entries(bundle.problems).map(
    ([id, all]) => [id, all.map(forReaders)] as const,
  );
  return { ...bundle, problems: Object.fromEntries(problems) };
}
