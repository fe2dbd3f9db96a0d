import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { simpleName, type JavaParser, type SyntaxTree } from "../../shared/java/syntax";
import { firstState } from "../../shared/preview/player/first-state";
import { gatherProgram } from "../../shared/preview/program/gather";
import { SEED } from "../../shared/preview/program/seed";
import type { PreviewNode } from "../../shared/preview/protocol/tree";
import { withinBudget } from "./colouring-budget";
import { javaParser } from "./read-repository";

const START_MILLISECONDS = 1900;

/**
 * What a demo shows before anything is clicked. With `scripts`, elements stand in place of cards.
 * A demo that does not start in time is one unknown node.
 */
export async function firstStateOf(
  repository: Repository,
  subject: DemoInGroup,
  scripts = false,
): Promise<PreviewNode> {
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
    const state = withinBudget(() => firstState(program, start, parse), START_MILLISECONDS);
    const type = simpleName(program.view.className);
    return state ?? { type, id: 0, tag: "#unknown", children: [] };
  } finally {
    for (const tree of trees) tree.delete();
  }
}
