import type { Repository } from "../../shared/catalog/repository";
import type { Problem } from "../../shared/errors/problem";
import { UserError } from "../../shared/errors/user-error";
import { allScripts } from "../../shared/frontend/all-scripts";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";
import type { Bundling } from "../export/add-scripts";
import type { FileSourceSpec } from "../files/file-source-spec";
import { BundlerHost } from "../scripts/bundler-host";
import { problemsOfBundle } from "../scripts/script-problems";
import { dataHome } from "../storage/home";
import { openSettings } from "../storage/settings-store";
import type { Invocation } from "./parse-command";
import { endProgress, printNote, printProgress, problemLine } from "./terminal";

const host = new BundlerHost();

async function bundle(
  source: FileSourceSpec,
  plan: ScriptPlan,
  { options }: Invocation,
): Promise<ScriptBundle> {
  const home = dataHome();
  const offline = options.offline === true || openSettings(home, printNote).value.offline;
  const made = await host
    .bundle({ source, plan, home, offline }, printProgress)
    .finally(endProgress);
  for (const note of made.notes) printNote(note);
  return made;
}

/** Downloads and bundles all of a repository's scripts, to tell what is wrong with them. */
export async function scriptProblems(
  repository: Repository,
  source: FileSourceSpec,
  invocation: Invocation,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const plan of (await allScripts(repository)).plans)
    problems.push(...problemsOfBundle(plan, await bundle(source, plan, invocation)));
  return problems;
}

export function exportBundling(
  source: FileSourceSpec,
  invocation: Invocation,
): Bundling | undefined {
  if (!invocation.options.scripts) return undefined;
  return async (plan) => {
    const made = await bundle(source, plan, invocation);
    const problems = problemsOfBundle(plan, made);
    for (const problem of problems) printNote(problemLine(problem));
    if (problems.length === 0 || !invocation.options.strict) return made;
    throw new UserError(
      "scripts-failed",
      "No file was written, as a script cannot be bundled. Mend it, or leave out --strict.",
    );
  };
}
