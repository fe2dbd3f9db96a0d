import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createJavaParser } from "../../main/java/java-parser";
import { JavaIndex } from "../../shared/java/java-index";
import { createMachine } from "../../shared/preview/language/create-machine";
import { LIBRARY } from "../../shared/preview/player/library";

/** Does in the interpreter what `main` of Work.java does, and prints the same lines. */
const [root = "", ...kinds] = process.argv.slice(2);
const read = (path: string): Buffer => readFileSync(join(root, path));
const parser = await createJavaParser({
  runtime: read("node_modules/web-tree-sitter/web-tree-sitter.wasm"),
  grammar: read("node_modules/tree-sitter-java/tree-sitter-java.wasm"),
});
const sources = new Map([["src/main/java/Work.java", read("bench/java/Work.java").toString()]]);
const machine = createMachine({
  java: new JavaIndex(sources, parser),
  library: LIBRARY,
  surroundings: { now: 0, seed: 1 },
});
for (const kind of kinds) {
  const run = (): string => {
    const outcome = machine.turn(() => machine.text(machine.invokeStatic("Work", kind)));
    return outcome.kind === "done" ? outcome.result : outcome.kind;
  };
  run();
  const start = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(start);
  console.log(`${(user + system) / 1000}\t${result}`);
}
