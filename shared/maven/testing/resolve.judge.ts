import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { writeFiles } from "../../../main/git/testing/test-repository";
import { inNewFolder, SHORT_RUN, tool } from "../../preview/libraries/testing/ask-jdk";
import { answerLine, ANSWERS, GROUP, PROJECTS, PUBLISHED } from "./generated-poms";
import { pom, pomSource } from "./poms";

/** Not the user's own cache, which these made-up artifacts would litter. */
const CACHE = path.join(tmpdir(), "demo-browser-maven-judge");
const TREE = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:tree";

async function repositoryFiles() {
  const files: Record<string, string> = {};
  for (const [coordinates, text] of Object.entries(PUBLISHED)) {
    const [group = "", name = "", version] = coordinates.split(":");
    const versions = await pomSource(PUBLISHED).versions({ group, name });
    const list = versions.map((each) => `<version>${each}</version>`).join("");
    files[`repository/${group}/${name}/${version}/${name}-${version}.pom`] = text;
    files[`repository/${group}/${name}/maven-metadata.xml`] =
      `<metadata><versioning><versions>${list}</versions></versioning></metadata>`;
  }
  return files;
}

test("the recorded trees are those of mvn dependency:tree", { timeout: 600_000 }, async () => {
  fs.rmSync(path.join(CACHE, GROUP), { recursive: true, force: true });
  const lines = await inNewFolder(async (root) => {
    const url = pathToFileURL(path.join(root, "repository")).href;
    const named = `<repositories><repository><id>made</id><url>${url}</url></repository></repositories>`;
    const modules = PROJECTS.map(({ folder }) => `<module>${folder}</module>`).join("");
    writeFiles(root, {
      ...(await repositoryFiles()),
      ...Object.fromEntries(
        PROJECTS.map(({ folder, text }) => [
          `${folder}/pom.xml`,
          text.replace(/(?=<\/project>)/, named),
        ]),
      ),
      "pom.xml": pom(`${GROUP}:all:1`, `<packaging>pom</packaging><modules>${modules}</modules>`),
    });
    const env = { ...process.env, MAVEN_OPTS: SHORT_RUN.join(" ") };
    await tool(
      "mvn",
      ["-B", "-q", `-Dmaven.repo.local=${CACHE}`, TREE, "-DoutputFile=tree"],
      root,
      env,
    );
    return PROJECTS.map(({ folder }) => {
      const tree = fs.readFileSync(path.join(root, folder, "tree"), "utf8");
      const found = tree.matchAll(/^(\W+)(\w+:\w+):jar:([^:]+):/gm);
      return answerLine(
        folder,
        Array.from(found, ([, indent = "", name, version]) => [
          indent.length / 3,
          `${name}:${version}`,
        ]),
      );
    });
  });
  await expect(lines.join("")).toMatchFileSnapshot(ANSWERS);
});
