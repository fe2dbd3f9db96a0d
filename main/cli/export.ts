import * as path from "node:path";
import type { Demo } from "../../shared/catalog/types";
import { countProblems } from "../../shared/errors/problem";
import { UserError } from "../../shared/errors/user-error";
import { summarised, type Item } from "../../shared/application/export-contents";
import { joinInside } from "../../shared/files/paths";
import { collectRepository } from "../export/collect-repository";
import { writeExport } from "../export/write-export";
import type { Located } from "../repositories/located";
import { dataHome } from "../storage/home";
import { problemsIn } from "./check";
import { comparedExport } from "./compared-export";
import { libraryAccess } from "./libraries";
import { locate } from "./locate";
import { baseOf } from "./locate-base";
import { namedDemos } from "./named-demos";
import { usageError, type Invocation } from "./parse-command";
import { exportBundling } from "./scripts";
import { endProgress, printLines, printNote, printProgress, problemLine } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const { output } = invocation.options;
  if (!output) throw usageError("export needs -o FILE.html.");
  const base = baseOf(invocation);
  if (base && invocation.operands.length > 1)
    throw usageError("With --base, export takes one REPO.");
  const names = invocation.options.demo;
  if (names && (base || invocation.operands.length > 1))
    throw usageError("With --demo, export takes one REPO and no --base.");
  const only = names && ((demos: Demo[]) => namedDemos(demos, names));
  const repositories: Located[] = [];
  for (const input of new Set(invocation.operands))
    repositories.push(await locate(input, invocation));
  if (invocation.options.strict)
    for (const located of repositories) await requireSound(located, invocation);
  const file = path.resolve(output);
  const include = (invocation.options.include ?? []).flatMap((name) =>
    spellings(name, repositories),
  );
  const hosts = invocation.options["allow-host"] ?? [];
  const access = await libraryAccess(invocation);
  const { held, leftOut } = await writeExport({
    repositories,
    ...(base && repositories[0] && (await comparedExport(repositories[0], base, invocation))),
    file,
    async collect(located) {
      const options = {
        include,
        access,
        only,
        isCompared: Boolean(base),
        run: !invocation.options["no-run"],
        onProgress: printProgress,
      };
      const exported = await collectRepository(located, dataHome(), options);
      const problems = exported.draft?.problems ?? [];
      for (const problem of problems) printNote(problemLine(problem));
      if (!invocation.options.strict || problems.length === 0) return exported;
      throw new UserError(
        "scripts-failed",
        "No file was written, as a Maven library is missing. Mend that, or leave out --strict.",
      );
    },
    hosts,
    lean: only !== undefined,
    bundling: async ({ source }) => exportBundling(source, invocation),
    onProgress: printProgress,
  });
  endProgress();
  printItems("Besides the sources, the page holds:", held);
  printItems("Left out, though a demo uses it. To publish one, add --include PATH:", leftOut);
  if (hosts.length > 0)
    printNote(`Its previews may load pictures, fonts and data from ${hosts.join(", ")}.`);
  printLines([file]);
  return 0;
}

/** The page is checked with only the files that it may hold, so this asks the repository itself. */
async function requireSound({ source, name }: Located, invocation: Invocation): Promise<void> {
  const problems = await problemsIn(source, invocation, false);
  const errors = problems.filter(({ severity }) => severity === "error");
  for (const error of errors) printNote(problemLine(error));
  if (errors.length === 0) return;
  const message = `No file was written, as ${name} has ${countProblems(errors)}. Mend that, or leave out --strict.`;
  throw new UserError("check-failed", message);
}

/** A path is given from a repository's root or, as a shell completes it, from the working folder. */
function spellings(name: string, repositories: readonly Located[]): string[] {
  const fromHere = repositories.flatMap(({ source }) =>
    source.kind === "folder" ? path.relative(source.root, path.resolve(name)) : [],
  );
  // The whole repository is no name for a file.
  return [name, ...fromHere].flatMap((each) => joinInside(each) || []);
}

function printItems(title: string, items: readonly Item[]): void {
  if (items.length > 0) printNote(title);
  for (const { name, reason } of summarised(items)) printNote(`  ${name}: ${reason}`);
}
