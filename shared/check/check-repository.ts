import { GRADLE_SCRIPTS } from "../build-files/gradle";
import { noDemosNote } from "../catalog/no-demos";
import type { Repository } from "../catalog/repository";
import { errorAt, tidyProblems, type Problem } from "../errors/problem";
import type { Variables } from "../pipeline/types";
import type { SourceReader } from "../reader/source-reader";
import { codeProblems } from "./check-code";
import { declarationProblems } from "./check-declarations";
import type { Runner } from "./check-runs";
import { isSuppressed } from "./suppressed";

/** Every problem of a repository. `pause` lets other work in between demos. With no `runner`, none is run. */
export async function checkRepository(
  repository: Repository,
  reader: SourceReader,
  own: Variables,
  pause: () => Promise<void>,
  runner?: Runner,
): Promise<Problem[]> {
  const declared = await declarationProblems(repository, reader, own, pause);
  const ofCode = await codeProblems(repository, runner, pause);
  // The catalog knows of a syntax error too, but not whether a demo needs its file.
  const parsed = new Set(ofCode.flatMap(({ code, path }) => (code === "java-syntax" ? path : [])));
  const all = [
    ...declared.filter(({ code, path }) => code !== "java-syntax" || !parsed.has(path)),
    ...ofCode,
    // Only now have the demos read their texts.
    ...repository.files.encodingProblems.values(),
    ...lackOfDemos(repository),
  ];
  return tidyProblems(all.filter((each) => !isSuppressed(repository.java, each, each.code)));
}

function lackOfDemos({ catalog, files }: Repository): Problem[] {
  if (catalog.groups.length > 0) return [];
  const path = ["pom.xml", ...GRADLE_SCRIPTS].find((each) => files.has(each)) ?? ".";
  return [errorAt({ path, line: 1 }, "no-demos", noDemosNote(catalog))];
}
