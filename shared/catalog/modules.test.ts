import { expect, test } from "vitest";
import { brief, catalogOf, oneDemo } from "../testing/catalog";
import { SAVED_FORMS } from "../testing/pipeline";
import { classes, repositoryOf } from "../testing/repository";
import { offeredVersions, variablesFor } from "./variables";

const pom = (content: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<project>\n${content}\n</project>\n`;
const version = (value: string, more = "") =>
  `<properties><vaadin.version>${value}</vaadin.version>${more}</properties>`;
const PARENT =
  "<parent><groupId>g</groupId><artifactId>root</artifactId><version>2.0</version></parent>";

function buildOf(files: Record<string, string | Uint8Array>) {
  return catalogOf({}, { ...classes(oneDemo("class Demo {}"), "m/"), ...files });
}

test.for([
  ["its pom", { "m/pom.xml": pom(version(" 23.3.1 ")) }, "23.3.1"],
  ["a parent", { "m/pom.xml": pom(PARENT), "pom.xml": pom(version("14.10.4")) }, "14.10.4"],
  [
    "a parent's property",
    { "m/pom.xml": pom(PARENT + version("${v}.1")), "pom.xml": pom(version("1", "<v>25.0</v>")) },
    "25.0.1",
  ],
  [
    "gradle.properties above it",
    { "gradle.properties": "#vaadinVersion=1\nvaadinVersion = 24.2\n" },
    "24.2",
  ],
  [
    "a pom above it that is not its parent",
    { "m/pom.xml": pom(""), "pom.xml": pom(version("14")) },
    null,
  ],
  ["a comment", { "m/pom.xml": pom(`<!-- ${version("14")} -->`) }, null],
  [
    "properties in a circle",
    { "m/pom.xml": pom(version("${v}${v}", "<v>${vaadin.version}</v>")) },
    null,
  ],
] as const)("a module's Vaadin version from %s is %$", async ([, files, vaadinVersion]) => {
  expect(await buildOf(files)).toMatchObject({
    modules: [{ folder: "m", vaadinVersion }],
    problems: [],
  });
});

test("a profile's version is offered, but is not the module's", async () => {
  const profiles = `<profiles><profile><id>next</id>${version("25.1.0")}</profile></profiles>`;
  const [module] = (await buildOf({ "m/pom.xml": pom(profiles) })).modules;
  expect(variablesFor(module, {})).toEqual({ vaadin: "24", flow: "24" });
  expect(offeredVersions(module)).toEqual(["14", "23", "24", "25", "25.1.0"]);
});

test("flow follows vaadin, unless the user sets it", () => {
  expect(variablesFor(undefined, { vaadin: "14.10.4" }).flow).toBe("2");
  expect(variablesFor(undefined, { vaadin: "23.1" }).flow).toBe("23.1");
  expect(variablesFor(undefined, { flow: "9", grid: "1" })).toEqual({
    vaadin: "24",
    flow: "9",
    grid: "1",
  });
});

test("beside an application of plain views, the add-on is the one library", async () => {
  const { catalog } = await repositoryOf({
    "pom.xml": pom(
      "<artifactId>root</artifactId><packaging>pom</packaging><modules><module>app</module><module>lib</module></modules>",
    ),
    "app/pom.xml": pom(`${PARENT}<artifactId>app</artifactId>`),
    "app/src/main/java/V.java": 'import com.vaadin.flow.router.Route; @Route("") class V {}',
    "lib/pom.xml": pom(`${PARENT}<artifactId>lib</artifactId>`),
    "lib/src/main/java/L.java": "class L {}",
  });
  expect(catalog.addon?.artifactId).toBe("lib");
});

test("the add-on is the library among a root pom's modules", async () => {
  const { addon } = await buildOf({
    "pom.xml": pom(
      "<artifactId>root</artifactId><packaging>pom</packaging><modules><module>m</module><module>lib</module></modules><licenses><license><name>MIT</name></license></licenses>",
    ),
    "lib/pom.xml": pom(
      `${PARENT}<artifactId>lib</artifactId><name>\${project.artifactId} &amp; co</name>`,
    ),
    "lib/src/main/java/L.java": "class L {}",
  });
  expect(addon).toEqual({
    name: "lib & co",
    version: "2.0",
    licence: "MIT",
    groupId: "g",
    artifactId: "lib",
  });
});

test.for([
  ["is not well formed", pom("<a>\n</b>"), 4],
  ["nests without end", pom("<a>".repeat(100_000)), 1],
] as const)("a pom that %s is a problem, and the demos load", async ([, text, line]) => {
  const { demos, problems } = await buildOf({ "m/pom.xml": text });
  expect(demos).toHaveLength(1);
  expect(brief(problems)).toEqual([`pom.xml:${line} warning pom-broken`]);
});

const FORMS = {
  ...SAVED_FORMS,
  "declared Latin-1": (text: string) =>
    Buffer.from(
      text.replace(/^(<\?xml.*?>)?(?=\s*<)/, '<?xml version="1.0" encoding="ISO-8859-1"?>'),
      "latin1",
    ),
};

test.for(Object.entries(FORMS))("build files saved as %s read the same", async ([, save]) => {
  const maven = await buildOf({
    "pom.xml": save(pom("<name>Café</name>")),
    "m/pom.xml": save(pom(version("23.1"))),
  });
  expect(maven).toMatchObject({
    addon: { name: "Café" },
    modules: [{ vaadinVersion: "23.1" }],
    problems: [],
  });
  const gradle = await buildOf({ "gradle.properties": save("vaadinVersion=23.2\n# café\n") });
  expect(gradle).toMatchObject({ modules: [{ vaadinVersion: "23.2" }], problems: [] });
});
