import { readFile, writeFile } from "node:fs/promises";
import * as path from "node:path";
import type { Jdk } from "../../../live/state";
import { inNewFolder, libraryPath, SERVER, SHORT_RUN, tool } from "../../libraries/testing/ask-jdk";
import { filesIn, HOME, oneLine, type Flow, type WrittenCase } from "./cases";
import { TREE, type Step, type Subject } from "./recording";
import { changeOf, factsOf, type Tree } from "./trees";

type Entry = Omit<Subject, "cases"> | { steps: Step[]; tree?: Tree | null };

function subjectsOf(entries: readonly Entry[]): Subject[] {
  const subjects: Subject[] = [];
  let fresh: string[] | undefined;
  for (const entry of entries) {
    if ("type" in entry) {
      subjects.push({ ...entry, cases: [] });
      fresh = undefined;
      continue;
    }
    const steps = entry.steps.map(([code, answer]): Step => [code, oneLine(answer)]);
    const facts = (entry.tree ?? null) === null ? undefined : factsOf(entry.tree as Tree);
    if (facts) steps.push([TREE, changeOf(fresh ?? [], facts)]);
    fresh ??= facts ?? [];
    subjects.at(-1)?.cases.push(steps);
  }
  return subjects;
}

/** Some answers follow the order of a map of components, which any new case would otherwise change. */
const SAME_HASHES = ["-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=2"];

/** Real Flow's answers to the written cases, in their order, and the cases that it generates. */
export async function askFlow(jdk: Jdk, flow: Flow, cases: readonly WrittenCase[]) {
  const jars = await libraryPath(jdk, HOME, [`-Dvaadin.version=${flow.version}`]);
  const classPath = ["-cp", [".", path.join(HOME, "resources"), jars].join(path.delimiter)];
  const [java, javac] = ["java", "javac"].map((name) => path.join(jdk.home, "bin", name));
  const files = new Map([
    ...filesIn("java"),
    ...filesIn("judge"),
    ...cases.map(({ className, source }) => [`${className}.java`, source] as const),
  ]);
  return inNewFolder(async (folder) => {
    const write = (name: string, text: string) => writeFile(path.join(folder, name), text);
    for (const [name, text] of files) await write(name, text);
    await write("sources", [...files.keys()].join("\n"));
    await write("cases", cases.map(({ className }) => `judged.${className}`).join("\n"));
    const options = ["-encoding", "UTF-8", "-nowarn", "-proc:none", "-d", ".", "@sources"];
    await tool(javac, [...SHORT_RUN.map((each) => `-J${each}`), ...classPath, ...options], folder);
    const settings = [...SHORT_RUN, ...SERVER.map((each) => `-D${each}`), ...classPath];
    await tool(java, [...settings, ...SAME_HASHES, "judged.FlowJudge", "cases", "answers"], folder);
    const { written, generated } = JSON.parse(
      await readFile(path.join(folder, "answers"), "utf8"),
    ) as { written: string[]; generated: Entry[] };
    return { written: written.map(oneLine), subjects: subjectsOf(generated) };
  });
}
