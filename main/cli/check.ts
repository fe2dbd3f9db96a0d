import { tidyProblems, type Problem } from "../../shared/errors/problem";
import { check } from "../engine/check";
import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import type { FileSourceSpec } from "../files/file-source-spec";
import { dataHome } from "../storage/home";
import { librariesFor } from "./libraries";
import { locate } from "./locate";
import type { Invocation } from "./parse-command";
import { formatOption, printProblems, statusOf } from "./problem-output";
import { endProgress } from "./terminal";

export async function run(invocation: Invocation): Promise<number> {
  const format = formatOption(invocation);
  const { source } = await locate(invocation.operands[0] ?? "", invocation);
  const problems = await problemsIn(source, invocation, invocation.options.scripts === true);
  printProblems(problems, format);
  return statusOf(problems, invocation);
}

/** With `--scripts` the demos run with their libraries. `bundles` adds what is wrong with scripts. */
export async function problemsIn(
  source: FileSourceSpec,
  invocation: Invocation,
  bundles: boolean,
): Promise<Problem[]> {
  const session = new Session(await readRepository(source), dataHome());
  try {
    const { repository } = session;
    const libraries = await librariesFor(repository, invocation);
    const found = [
      (await libraries?.reachAll().finally(endProgress)) ?? [],
      await check(session, invocation.variables, {
        run: !invocation.options["no-run"],
        mounted: libraries && ((module) => libraries.mounted(module)),
      }),
    ];
    if (bundles) {
      const { scriptProblems } = await import("./scripts");
      found.push(await scriptProblems(libraries?.mountedWhole() ?? repository, source, invocation));
    }
    return tidyProblems(found.flat());
  } finally {
    session.close();
  }
}
