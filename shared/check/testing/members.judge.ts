import { readFile, writeFile } from "node:fs/promises";
import * as path from "node:path";
import { expect, test } from "vitest";
import { groupBy } from "../../collections/group-by";
import { simpleName } from "../../java/syntax";
import type { Jdk } from "../../live/state";
import { FLOWS, HOME } from "../../preview/flow/testing/cases";
import { BUILT_INS } from "../../preview/language/builtins";
import {
  findJudges,
  inNewFolder,
  libraryPath,
  SHORT_RUN,
  tool,
} from "../../preview/libraries/testing/ask-jdk";
import { LIBRARY } from "../../preview/player/library";

/** Other libraries' versions are not known, so nothing is sure about their members. */
const NAMES = [...BUILT_INS, ...LIBRARY]
  .map(({ name }) => name)
  .filter((name) => /^(java|com\.vaadin\.flow)\./.test(name));

interface Release {
  version: string;
  jdk: number;
}

/** Many add-ons still build with these. No table follows them. */
const OLD_FLOWS = [
  { version: "14.11.13", jdk: 17 },
  { version: "23.3.35", jdk: 17 },
];

async function declared(jdk: Jdk, version: string, home: string): Promise<string[]> {
  const jars = await libraryPath(jdk, home, [`-Dvaadin.version=${version}`]);
  const program = path.join(import.meta.dirname, "Members.java");
  return inNewFolder(async (folder) => {
    await writeFile(path.join(folder, "names"), NAMES.join("\n"));
    const args = [...SHORT_RUN, "-cp", jars, program, "names", "members"];
    await tool(path.join(jdk.home, "bin", "java"), args, folder);
    return (await readFile(path.join(folder, "members"), "utf8")).trim().split(/\r?\n/);
  });
}

const jdks = await findJudges();

async function wordsOf(flows: readonly Release[], home: string): Promise<Map<string, Set<string>>> {
  const classes = new Map<string, Set<string>>();
  for (const { version, jdk: least } of flows) {
    const jdk = jdks.find((each) => each.version >= least);
    if (!jdk) throw new Error(`Vaadin ${version} needs JDK ${least} or later. Install one.`);
    for (const [name, ...words] of (await declared(jdk, version, home)).map((line) =>
      line.split(" "),
    ))
      classes.set(name, new Set([...(classes.get(name) ?? []), ...words]));
  }
  return classes;
}

const classes = await wordsOf(FLOWS, HOME);
for (const [name, words] of await wordsOf(OLD_FLOWS, import.meta.dirname)) {
  const recent = classes.get(name) ?? new Set();
  classes.set(
    name,
    new Set([...recent, ...[...words].flatMap((word) => (recent.has(word) ? [] : `~${word}`))]),
  );
}

const RESULT = /(?<=\))[\w.]+/g;
const results = [...classes.values()].flatMap((words) => [...words].join(" ").match(RESULT) ?? []);
const namesakes = groupBy(new Set([...classes.keys(), ...results]), simpleName);
const shortened = (name: string): string =>
  namesakes.get(simpleName(name))?.length === 1 ? simpleName(name) : name;

test("the real classes have the recorded members", async () => {
  const entries = [...classes.keys()]
    .toSorted()
    .map((name) => [
      name,
      [...(classes.get(name) ?? [])].toSorted().join(" ").replace(RESULT, shortened),
    ]);
  await expect(`${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`).toMatchFileSnapshot(
    path.join(import.meta.dirname, "..", "..", "preview", "language", "analysis", "recorded.json"),
  );
});
