import type { Repository } from "../../shared/catalog/repository";
import type { Problem } from "../../shared/errors/problem";
import { UserError } from "../../shared/errors/user-error";
import { allScripts } from "../../shared/frontend/all-scripts";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";
import type { Bundling } from "../export/add-scripts";
import type { FileSourceSpec } from "../files/file-source-spec";
import { BundlerHost } from "../scripts/bundler-host";
import type { Publishing } from "../scripts/bundler/publishing";
import { publishableBundle } from "../scripts/published-bundle";
import { problemsOfBundle } from "../scripts/script-problems";
import { dataHome } from "../storage/home";
import { openSettings } from "../storage/settings-store";
import type { Invocation } from "./parse-command";
import { endProgress, printNote, printProgress, problemLine } from "./terminal";

const host = new BundlerHost();

function bundle(
  source: FileSourceSpec,
  plan: ScriptPlan,
  { options }: Invocation,
  publishing?: Publishing,
): Promise<ScriptBundle> {
  const home = dataHome();
  const offline = options.offline === true || openSettings(home, printNote).value.offline;
  return host
    .bundle({ source, plan, home, offline, publishing }, printProgress)
    .finally(endProgress);
}

/** Downloads and bundles all of a repository's scripts, to tell what is wrong with them. */
export async function scriptProblems(
  repository: Repository,
  source: FileSourceSpec,
  invocation: Invocation,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const notes = new Set<string>();
  for (const plan of (await allScripts(repository)).plans) {
    const made = await bundle(source, plan, invocation);
    for (const note of made.notes) notes.add(note);
    problems.push(...problemsOfBundle(plan, made));
  }
  for (const note of notes) printNote(note);
  return problems;
}

export function exportBundling(
  source: FileSourceSpec,
  invocation: Invocation,
): Bundling | undefined {
  if (!invocation.options.scripts) return undefined;
  const { include = [], strict } = invocation.options;
  const printed = new Set<string>();
  return async (plan, mayHold) => {
    const made = await publishableBundle(
      (publishing) => bundle(source, plan, invocation, publishing),
      include,
      mayHold,
    );
    const problems = problemsOfBundle(plan, made);
    for (const line of [...made.notes, ...problems.map(problemLine)]) {
      if (!printed.has(line)) printNote(line);
      printed.add(line);
    }
    if (!strict || problems.length + made.notes.length === 0) return made;
    const cause =
      problems.length > 0 ? "a script cannot be bundled" : "a package is not the declared version";
    throw new UserError(
      "scripts-failed",
      `No file was written, as ${cause}. Mend it, or leave out --strict.`,
    );
  };
}
