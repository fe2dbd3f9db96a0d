import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import type { JavaParser, SyntaxTree } from "../../shared/java/syntax";
import { firstRun, unknownView } from "../../shared/preview/player/first-state";
import { gatherProgram } from "../../shared/preview/program/gather";
import { SEED } from "../../shared/preview/program/seed";
import type { Program } from "../../shared/preview/protocol/program";
import type { FirstRun, PreviewNode } from "../../shared/preview/protocol/tree";
import { withinBudget } from "./colouring-budget";
import { javaParser } from "./read-repository";

/** The interpreter counts its work, and ends a run long before this. The clock is the last resort. */
export const LAST_RESORT_SECONDS = 60;

function timedOut(program: Program): FirstRun {
  const { path, line } = program.view;
  const message = `The preview was stopped by the clock, after ${LAST_RESORT_SECONDS} seconds. A less busy machine may give another result.`;
  return {
    preview: unknownView(program),
    run: { status: "failed", notes: [{ kind: "time-out", message, path, line }] },
  };
}

/** What a demo shows before anything is clicked. With `scripts`, elements stand in place of cards. */
export async function firstRunOf(
  repository: Repository,
  subject: DemoInGroup,
  scripts = false,
): Promise<FirstRun> {
  const program = { ...(await gatherProgram(repository, { ...subject, help: false })), scripts };
  const parser = await javaParser();
  const trees: SyntaxTree[] = [];
  const parse: JavaParser = (text) => {
    const tree = parser(text);
    trees.push(tree);
    return tree;
  };
  const start = { now: Date.now(), seed: SEED, location: null };
  try {
    return (
      withinBudget(() => firstRun(program, start, parse), LAST_RESORT_SECONDS * 1000) ??
      timedOut(program)
    );
  } finally {
    for (const tree of trees) tree.delete();
  }
}

export async function firstStateOf(
  repository: Repository,
  subject: DemoInGroup,
): Promise<PreviewNode> {
  return (await firstRunOf(repository, subject)).preview;
}
