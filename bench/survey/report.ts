import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { openFileSource } from "../../main/files/open-source";
import { createJavaParser } from "../../main/java/java-parser";
import { loadRepository } from "../../shared/catalog/load-repository";
import { groupBy } from "../../shared/collections/group-by";
import type { JavaParser, SyntaxTree } from "../../shared/java/syntax";
import { gatherProgram } from "../../shared/preview/program/gather";
import { Tally, type Finding, type Verdict } from "./tally";
import { useDemo } from "./use-demo";

const MOST_REASONS = 15;
const COLUMNS: readonly Verdict[] = ["complete", "gave-up", "not-reached", "scripts", "network"];

async function survey(root: string, parser: JavaParser): Promise<Tally> {
  const repository = await loadRepository(openFileSource({ kind: "folder", root }), parser);
  const tally = new Tally();
  for (const group of repository.catalog.groups) {
    for (const demo of group.demos) {
      const program = await gatherProgram(repository, { group, demo, help: false });
      const trees: SyntaxTree[] = [];
      useDemo({ ...program, scripts: true }, tally, (text) => {
        const tree = parser(text);
        trees.push(tree);
        return tree;
      });
      for (const tree of trees) tree.delete();
    }
  }
  repository.java.trees.dispose();
  return tally;
}

function countsOf(tallies: readonly Tally[]): number[] {
  const listeners = tallies.flatMap((tally) => [...tally.listeners.values()]);
  return [
    tallies.reduce((sum, { demos }) => sum + demos, 0),
    tallies.reduce((sum, { cleanStarts }) => sum + cleanStarts, 0),
    ...COLUMNS.map((column) => listeners.filter(({ verdict }) => verdict === column).length),
  ];
}

function printReasons(title: string, findings: readonly Finding[], details: boolean): void {
  console.log(`\n${title}`);
  const groups = [...groupBy(findings, ({ reason }) => reason)]
    .map(([reason, all]) => ({ reason, places: [...new Set(all.map(({ place }) => place))] }))
    .toSorted((a, b) => b.places.length - a.places.length);
  for (const { reason, places } of groups.slice(0, details ? undefined : MOST_REASONS)) {
    const where = places.slice(0, details ? 4 : 1).map((place) => basename(place));
    console.log(
      `${String(places.length).padStart(4)}  ${reason.slice(0, 200)}  (${where.join(", ")})`,
    );
  }
}

/** Prints the survey, and says whether nine in ten listeners ran to their end. */
export async function report(
  folders: string[],
  modules: string,
  details: boolean,
): Promise<boolean> {
  const parser = await createJavaParser({
    runtime: readFileSync(join(modules, "web-tree-sitter/web-tree-sitter.wasm")),
    grammar: readFileSync(join(modules, "tree-sitter-java/tree-sitter-java.wasm")),
  });
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  const headings = ["Demos", "Start whole", "Run to their end", "Give up", "Not reached"];
  row("Repository", ...headings, "Need scripts", "Need a network or server");
  row(...Array.from({ length: 8 }, () => "---"));
  const tallies: Tally[] = [];
  for (const folder of folders) {
    tallies.push(await survey(folder, parser));
    row(basename(folder), ...countsOf(tallies.slice(-1)));
  }
  const totals = countsOf(tallies);
  row("All", ...totals);
  const listeners = tallies.flatMap((tally) => [...tally.listeners.values()]);
  const failing = listeners.filter(({ verdict }) => /gave-up|not-reached/.test(verdict));
  printReasons(
    "Why listeners did not run to their end:",
    failing.flatMap(({ findings }) => findings),
    details,
  );
  printReasons(
    "What was given up on outside listeners:",
    tallies.flatMap(({ elsewhere }) => elsewhere),
    details,
  );
  if (details) {
    const leftOut = listeners.filter(({ verdict }) => /scripts|network/.test(verdict));
    printReasons(
      "Why listeners were left out:",
      leftOut.flatMap(({ findings }) => findings),
      true,
    );
  }
  const [, , complete = 0] = totals;
  const counted = complete + failing.length;
  const share = counted > 0 ? Math.floor((100 * complete) / counted) : 0;
  console.log(`\n${complete} of ${counted} listeners run to their end (${share}%).`);
  return share >= 90;
}
