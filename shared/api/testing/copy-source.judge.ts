import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../../main/git/testing/test-repository";
import { findJudges, inNewFolder, SHORT_RUN, tool } from "../../preview/libraries/testing/ask-jdk";
import { repositoryOf } from "../../testing/repository";
import { ADD_ON, copiesOf, DEMOS } from "./copies";

test(
  "copied demos compile in another package, with the add-on alone",
  { timeout: 120_000 },
  async () => {
    const [jdk] = await findJudges();
    const repository = await repositoryOf({ ...ADD_ON, ...DEMOS });
    const copied = (name: string) => copiesOf(repository, `src/test/java/k/${name}.java`);
    const files = {
      ...ADD_ON,
      "Plain.java": `package pasted;\n${(await copied("Plain")).alone.text}`,
      "Rich.java": `package pasted;\n${(await copied("Rich")).withHelpers.text}`,
    };
    await inNewFolder(async (folder) => {
      writeFiles(folder, files);
      const options = [...SHORT_RUN.map((each) => `-J${each}`), "-d", "out"];
      await tool(path.join(jdk.home, "bin", "javac"), [...options, ...Object.keys(files)], folder);
      expect(fs.readdirSync(path.join(folder, "out/pasted"))).toEqual(
        expect.arrayContaining(["Plain.class", "Rich$Person.class", "Base.class"]),
      );
    });
  },
);
