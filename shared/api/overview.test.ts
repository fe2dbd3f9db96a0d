import { expect, test } from "vitest";
import { plainTokens } from "../pipeline/tokenize";
import { repositoryOf } from "../testing/repository";
import { dependencyLines } from "./dependency-lines";
import { latestRelease } from "./installation";
import { overviewOf } from "./overview";

const overview = async (files: Record<string, string | Uint8Array>, tags: string[] = []) =>
  overviewOf(await repositoryOf(files), {
    tags,
    webUrl: "https://github.com/me/kite",
    colour: plainTokens,
  });

const KITE = {
  "pom.xml": `<project><groupId>org.vaadin.addons.me</groupId><artifactId>parent</artifactId>
    <version>2.0.0-SNAPSHOT</version><packaging>pom</packaging>
    <properties><vaadin.version>24.4.0</vaadin.version></properties>
    <repositories><repository><id>own</id><url>https://private.example/</url></repository></repositories>
    <profiles><profile><id>v25</id><properties><vaadin.version>25.0.0</vaadin.version></properties></profile></profiles></project>`,
  "kite/pom.xml":
    "<project><parent><groupId>org.vaadin.addons.me</groupId><artifactId>parent</artifactId><version>2.0.0-SNAPSHOT</version></parent><artifactId>kite</artifactId></project>",
  "kite/src/main/java/k/Kite.java": "package k; public class Kite {}",
};

test("the latest release is the highest tag that is no trial and no other artifact's", () => {
  const tags = [
    "v1.9.0",
    "kite-1.10.0",
    "2.0.0-beta1",
    "2.0.0.rc1",
    "extra-3.0.0",
    "migration",
    "v7",
  ];
  expect(latestRelease(tags, ["extra"])).toEqual({ tag: "kite-1.10.0", version: "1.10.0" });
  expect(latestRelease(["v6.4-phaseE"])).toBeUndefined();
});

test("Use it names the library's module at its release, and never a snapshot", async () => {
  const { installation, vaadinVersions } = await overview(KITE, ["1.2.0"]);
  expect(dependencyLines(installation!, installation!.artifacts[0], "gradle")).toEqual({
    dependency: 'implementation("org.vaadin.addons.me:kite:1.2.0")',
    repositories: 'maven { url = uri("https://maven.vaadin.com/vaadin-addons") }',
  });
  expect(vaadinVersions).toEqual([
    { version: "24.4.0", profile: null },
    { version: "25.0.0", profile: "v25" },
  ]);
  expect((await overview(KITE)).installation).toMatchObject({
    version: null,
    buildVersion: "2.0.0-SNAPSHOT",
  });
});

test.each([
  {
    "settings.gradle": "rootProject.name = 'kite'",
    "build.gradle": "plugins { id 'x' version '9.9' }\ngroup 'org.me'\nversion '1.2.0'",
  },
  {
    "gradle.properties": "\ufeffgroup=org.me\r\nversion=1.2.0\r\n",
    "settings.gradle.kts": 'rootProject.name = "kite"',
    "build.gradle.kts": "",
  },
  {
    "settings.gradle.kts": 'rootProject.name = "all"',
    "build.gradle.kts": `val release = "1.2.0"; group = "x"; version = release
      publishing { publications { create<MavenPublication>("m") { groupId = "org.me"; artifactId = "kite" } } }`,
  },
])("Use it reads the coordinates of a Gradle build (%#)", async (build) => {
  const { installation } = await overview({
    ...build,
    "src/main/java/k/Kite.java": "package k; public class Kite {}",
  });
  expect(installation).toMatchObject({
    artifacts: [{ groupId: "org.me", artifactId: "kite" }],
    version: "1.2.0",
  });
});

test("a pom's text cannot add code to the lines that a reader pastes", async () => {
  const { installation } = await overview(KITE, ["1.2.0"]);
  const artifact = { groupId: 'a"); run("x', artifactId: "${b}" };
  expect(dependencyLines(installation!, artifact, "gradle").dependency).toBe(
    'implementation("arunx:b:1.2.0")',
  );
});

test("a README brings the repository's own pictures, and no other file", async () => {
  const files = { "docs/a b.png": "1", "b.svg": "2", "c.png": "3", "d.png": "4", "key.txt": "5" };
  const text = `# Kite
![](docs/a%20b.png) <img width=9 src='/b.svg?raw=true'> ![](https://github.com/me/kite/blob/main/c.png)
![](https://github.com/other/kite/blob/main/d.png) ![](key.txt) ![](../d.png) <!-- <img src="d.png"> -->`;
  const { readme } = await overview({ ...files, "Readme.md": text });
  expect(readme?.pictures.map(({ path }) => path)).toEqual(["docs/a b.png", "b.svg", "c.png"]);
  const saved = await overview({ ...files, "Readme.md": `\ufeff${text.replaceAll("\n", "\r\n")}` });
  expect(saved.readme).toEqual(readme);
});
