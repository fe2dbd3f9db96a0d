import { expect, test } from "vitest";
import { relatedFiles } from "../application/related";
import { catalogOf } from "../testing/catalog";
import { repositoryOf } from "../testing/repository";

const VIEW = '@Route("a") class A {}';
const pom = (content: string) => ({ "pom.xml": `<project>${content}</project>` });
const profile = (activation: string, version: string) =>
  `<profile><id>p${version}</id><activation>${activation}</activation><properties><vaadin.version>${version}</vaadin.version></properties></profile>`;
const artifact = (name: string, version: string) =>
  `<dependencies><dependency><groupId>com.vaadin</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency></dependencies>`;
const DEFAULT = "<activeByDefault>true</activeByDefault>";
const CATALOG = "gradle/libs.versions.toml";

test.for<Record<string, string>>([
  pom(
    `<properties><vaadin.version>14</vaadin.version></properties><profiles>${profile("", "23")}${profile(DEFAULT, "25.0.1")}</profiles>`,
  ),
  pom(
    `<profiles>${profile(DEFAULT, "23")}${profile("<property><name>!old</name></property>", "25.0.1")}</profiles>`,
  ),
  pom(
    `<properties><v>25.0.1</v></properties><dependencyManagement>${artifact("vaadin-bom", "${v}")}</dependencyManagement>`,
  ),
  pom(artifact("vaadin-core", "25.0.1")),
  pom(artifact("flow-server", "25.0.1")),
  { "build.gradle": "// vaadinVersion = '14'\next {\n  vaadinVersion = '25.0.1'\n}" },
  { "build.gradle": "ext { set('vaadinVersion', \"25.0.1\") }" },
  {
    "build.gradle":
      "def v = '25.0.1'\ndependencies { implementation \"com.vaadin:vaadin-core:$v\" }",
  },
  { "build.gradle": "dependencies { api group: 'com.vaadin', name: 'vaadin', version: '25.0.1' }" },
  { "build.gradle": "plugins {\n id 'java'\n id 'com.vaadin' version '25.0.1'\n}" },
  { "build.gradle.kts": 'extra["vaadinVersion"] = "25.0.1"' },
  { "build.gradle.kts": 'val vaadinVersion by extra("25.0.1")' },
  { "build.gradle.kts": 'dependencies { api(platform("com.vaadin:vaadin-bom:25.0.1")) }' },
  {
    "build.gradle.kts": 'dependencies { api("com.vaadin:vaadin:${property("ui")}") }',
    "gradle.properties": "ui=25.0.1",
  },
  { [CATALOG]: '[versions]\nkotlin = "2"\nvaadin = "25.0.1" # the UI' },
  {
    [CATALOG]:
      '[versions]\nui = "25.0.1"\n[libraries]\nbom = { module = "com.vaadin:vaadin-bom", version.ref = "ui" }',
  },
  { [CATALOG]: '[plugins]\nui = { id = "com.vaadin", version = "25.0.1" }' },
])("the Vaadin version is found in %j", async (files) => {
  const { modules } = await catalogOf({ A: VIEW }, files);
  expect(modules).toMatchObject([{ vaadinVersion: "25.0.1" }]);
});

test("an artifact that counts by itself is not Vaadin's version", async () => {
  const { modules } = await catalogOf({ A: VIEW }, pom(artifact("vaadin-testbench", "9.3.1")));
  expect(modules).toMatchObject([{ vaadinVersion: null }]);
});

test.for<Record<string, string>>([
  pom(
    "<build><sourceDirectory>${project.basedir}/code</sourceDirectory><resources><resource><directory>web</directory></resource></resources></build>",
  ),
  pom(
    "<build><testSourceDirectory>code/</testSourceDirectory><testResources><testResource><directory>web/META-INF</directory><targetPath>META-INF</targetPath></testResource></testResources></build>",
  ),
  pom(
    "<build><plugins><plugin><artifactId>build-helper-maven-plugin</artifactId><executions><execution><configuration><sources><source>code</source></sources><resources><resource><directory>web</directory></resource></resources></configuration></execution></executions></plugin></plugins></build>",
  ),
  {
    "build.gradle":
      "sourceSets {\n main {\n java { srcDirs = ['code'] }\n resources.srcDir 'web'\n }\n}",
  },
  {
    "build.gradle.kts":
      'sourceSets["test"].java.srcDir("code")\nsourceSets.main { resources.setSrcDirs(listOf("web")) }',
  },
])("folders are moved by %j", async (build) => {
  const sheet = "web/META-INF/resources/frontend/a.css";
  const repository = await repositoryOf({
    ...build,
    "code/a/A.java": 'package a; @Route("a") @CssImport("./a.css") class A extends B {}',
    "code/a/B.java": "package a; class B {}",
    "notes/a/C.java": "package a; @Route class C {}",
    [sheet]: "",
  });
  const [group] = repository.catalog.groups;
  expect(group.demos).toMatchObject([{ className: "a.A", module: "" }]);
  expect(await relatedFiles(repository, group, group.demos[0])).toMatchObject({
    files: [{ path: "code/a/A.java" }, { path: "code/a/B.java" }, { path: sheet }],
    problems: [],
  });
});
