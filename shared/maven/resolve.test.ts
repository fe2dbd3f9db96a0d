import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { repositoryOf } from "../testing/repository";
import { coordinatesOf } from "./artifact";
import { EffectivePoms } from "./effective-poms";
import { namedRepositories, Projects } from "./projects";
import { resolve } from "./resolve";
import { ANSWERS, ourAnswers } from "./testing/generated-poms";
import { bom, dependencies, managed, parent, pom, pomSource } from "./testing/poms";

// `npm run test:jdk` checks the recorded trees against Maven, and with `-- -u` writes them.
test("generated projects resolve to the trees that Maven gives", async () => {
  expect(await ourAnswers()).toBe(readFileSync(ANSWERS, "utf8").replaceAll("\r\n", "\n"));
});

const published = (...poms: [coordinates: string, ...content: string[]][]) =>
  Object.fromEntries(poms.map((each) => [each[0], pom(...each)]));

async function classPath(files: Record<string, string>, poms: Record<string, string>, module = "") {
  const effective = new EffectivePoms(pomSource(poms));
  const projects = await Projects.read((await repositoryOf(files)).files.builds, effective);
  const resolved = await resolve(
    {
      pom: await projects.pomOf(module),
      prefers: (await projects.isGradle(module)) ? "newest" : "nearest",
      sourceModules: (artifact) => {
        const folder = projects.folderOf(artifact);
        return folder === undefined ? undefined : projects.pomOf(folder);
      },
    },
    effective,
  );
  return resolved
    .filter((each) => projects.folderOf(each) === undefined)
    .map((each) => [coordinatesOf(each), ...each.failures.map(({ code }) => code)].join(" "));
}

test("a fault in one dependency's poms leaves the others resolved", async () => {
  const poms = published(
    ["g:child:1", parent("g:one:1")],
    ["g:one:1", parent("g:two:1")],
    ["g:two:1", parent("g:one:1")],
    ["g:imports:1", managed(bom("g:imported:1"))],
    ["g:imported:1", managed(bom("g:imports:1"))],
    ["g:hen:1", dependencies("g:egg:1")],
    ["g:egg:1", dependencies("g:hen:1")],
  );
  const own = dependencies("g:child:1", "g:imports:1", "g:absent:1", "g:one:[5,)", "g:hen:1");
  expect(await classPath({ "pom.xml": pom("t:t:1", own) }, poms)).toEqual([
    "g:child:1 library-circle",
    "g:imports:1 library-circle",
    "g:absent:1 library-missing",
    "g:one:[5,) library-version-missing",
    "g:hen:1",
    "g:egg:1",
  ]);
});

test("a version that nobody has gives way to the next release of its major", async () => {
  const poms = published(["g:a:1.9"], ["g:a:2.0-rc1"], ["g:a:2.1"], ["g:a:2.2"], ["g:b:1"]);
  const files = { "pom.xml": pom("t:t:1", dependencies("g:a:2.0-alpha1", "g:b:2")) };
  expect(await classPath(files, poms)).toEqual([
    "g:a:2.1 library-replaced",
    "g:b:2 library-missing",
  ]);
});

test("a sibling module passes on its dependencies, and is not downloaded", async () => {
  const files = {
    "addon/pom.xml": pom("t:addon:1-SNAPSHOT", dependencies("g:a:1")),
    "demo/pom.xml": pom(
      "t:demo:1-SNAPSHOT",
      dependencies("${project.groupId}:addon:${project.version}"),
    ),
  };
  expect(await classPath(files, published(["g:a:1"]), "demo")).toEqual(["g:a:1"]);
});

const GRADLE_POMS = published(
  ["g:a:1", dependencies("g:b:2", "g:c:1")],
  ["g:b:1"],
  ["g:b:2"],
  ["g:c:1"],
  ["g:bom:1", managed("g:a:1")],
);

test.for<Record<string, string>>([
  { "build.gradle": "dependencies {\n implementation 'g:a:1'\n testImplementation 'g:b:1'\n}" },
  {
    "build.gradle":
      "buildscript { dependencies { implementation 'g:x:1' } }\ndependencies {\n api group: 'g', name: 'a', version: av\n api \"g:b:$av\"\n}",
    "gradle.properties": "\ufeffav=1\r\n",
  },
  {
    "build.gradle.kts":
      'val v = "1"\ndependencies {\n implementation(platform("g:bom:${v}"))\n implementation("g:a")\n}',
  },
  {
    "build.gradle":
      "dependencyManagement { imports { mavenBom 'g:bom:1' } }\ndependencies { api 'g:a' }",
  },
  {
    "build.gradle.kts": "dependencies { implementation(libs.bundles.all) }",
    "gradle/libs.versions.toml":
      '\ufeff[versions]\r\nof-a = "1"\r\n[libraries]\r\nlib-a = { module = "g:a", version.ref = "of-a" }\r\nb = "g:b:1"\r\n[bundles]\r\nall = [\r\n"lib-a", "b"]',
  },
  {
    "build.gradle": "dependencies { implementation project(':parts:core') }",
    "parts/core/build.gradle": "dependencies {\n api 'g:a:1'\n testImplementation 'g:x:1'\n}",
  },
])("Gradle's coordinates are read, and the newest version wins: %#", async (files) => {
  expect((await classPath(files, GRADLE_POMS)).toSorted()).toEqual(["g:a:1", "g:b:2", "g:c:1"]);
});

test("Gradle's exclusions and repositories are read", async () => {
  const files = {
    "build.gradle": `repositories {\n mavenCentral()\n maven { url 'https://example.org/addons' }\n}
      dependencies { implementation('g:a:1') { exclude group: 'g', module: 'b' } }`,
  };
  expect(await classPath(files, GRADLE_POMS)).toEqual(["g:a:1", "g:c:1"]);
  expect(await namedRepositories((await repositoryOf(files)).files.builds, "")).toEqual([
    { id: "", url: "https://example.org/addons" },
  ]);
});
