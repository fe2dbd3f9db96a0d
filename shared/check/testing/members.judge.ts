import { readFile, writeFile } from "node:fs/promises";
import * as path from "node:path";
import { expect, test } from "vitest";
import type { Jdk } from "../../live/state";
import { FLOWS, HOME, type Flow } from "../../preview/flow/testing/cases";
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

async function declared(jdk: Jdk, { version }: Flow): Promise<string[]> {
  const jars = await libraryPath(jdk, HOME, [`-Dvaadin.version=${version}`]);
  const program = path.join(import.meta.dirname, "Members.java");
  return inNewFolder(async (folder) => {
    await writeFile(path.join(folder, "names"), NAMES.join("\n"));
    const args = [...SHORT_RUN, "-cp", jars, program, "names", "members"];
    await tool(path.join(jdk.home, "bin", "java"), args, folder);
    return (await readFile(path.join(folder, "members"), "utf8")).trim().split(/\r?\n/);
  });
}

const jdks = await findJudges();
const classes = new Map<string, Set<string>>();
for (const flow of FLOWS) {
  const jdk = jdks.find(({ version }) => version >= flow.jdk);
  if (!jdk) throw new Error(`Flow ${flow.major} needs JDK ${flow.jdk} or later. Install one.`);
  for (const [name, ...words] of (await declared(jdk, flow)).map((line) => line.split(" ")))
    classes.set(name, new Set([...(classes.get(name) ?? []), ...words]));
}

test("the real classes have the recorded members", async () => {
  const entries = [...classes.keys()]
    .toSorted()
    .map((name) => [name, [...(classes.get(name) ?? [])].toSorted().join(" ")]);
  await expect(`${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`).toMatchFileSnapshot(
    path.join(import.meta.dirname, "..", "..", "preview", "language", "analysis", "recorded.json"),
  );
});
