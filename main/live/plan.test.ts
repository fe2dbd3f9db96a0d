import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { child, childText } from "../../shared/catalog/pom";
import { classes, repositoryOf } from "../../shared/testing/repository";
import { planRun } from "./plan";
import { JETTY_PLUGIN } from "./testing/toolchain";

const SPRING_PLUGIN = "<plugin><artifactId>spring-boot-maven-plugin</artifactId></plugin>";
const build = (plugins: string, more = "") => `<build>${more}<plugins>${plugins}</plugins></build>`;
const vaadin = (version: string) =>
  `<properties><vaadin.version>${version}</vaadin.version></properties>`;
const profile = (id: string, body: string) => `<profile><id>${id}</id>${body}</profile>`;
const pom = (body: string) => `<project><artifactId>a</artifactId>${body}</project>`;

async function plan(poms: Record<string, string>, picked: string | null = null, folder = "") {
  const view = classes({ View: '@Route("v") class View extends Div {}' }, folder && `${folder}/`);
  const { files, catalog } = await repositoryOf({ ...poms, ...view });
  return planRun(
    files,
    catalog.modules.find((module) => module.folder === folder)!,
    picked,
  );
}

function connectorOf(text: string | null) {
  const plugin = child(parseXml(text!).root!, "build", "plugins", "plugin");
  return ["host", "port"].map((name) => childText(plugin, "configuration", "httpConnector", name));
}

test("Jetty runs from a copy of the pom that binds it to loopback, whatever the pom says", async () => {
  const own = JETTY_PLUGIN.replace(
    "</plugin>",
    "<configuration><httpConnector><port>80</port></httpConnector><a>x &amp; y</a></configuration></plugin>",
  );
  const { command, loopbackPom, leastJdk } = await plan({
    "pom.xml": pom(vaadin("24.9.5") + build(own)),
  });
  expect(command).toMatch(
    /^mvn(\.cmd)? -B -f \S+ jetty:run -Djetty.http.port=\{port\} .*launch-browser=false/,
  );
  expect(connectorOf(loopbackPom)).toEqual(["127.0.0.1", "${jetty.http.port}"]);
  expect(parseXml(loopbackPom!).text).toContain("x & y");
  expect(leastJdk).toBe(17);
});

test("a module takes Jetty from its parent, and the wrapper from above it", async () => {
  const { command, loopbackPom } = await plan(
    {
      "pom.xml": pom(`<modules><module>demo</module></modules>${build(JETTY_PLUGIN)}`),
      "demo/pom.xml": "<project><parent><artifactId>a</artifactId></parent></project>",
      mvnw: "",
      "mvnw.cmd": "",
      ".mvn/wrapper/maven-wrapper.properties": "",
    },
    null,
    "demo",
  );
  expect(command).toMatch(/^\.\.\/mvnw/);
  expect(connectorOf(loopbackPom)[0]).toBe("127.0.0.1");
});

test("Spring Boot is chosen by the default goal, and bound by its arguments", async () => {
  const goal = "<defaultGoal>spring-boot:run</defaultGoal>";
  const { command, loopbackPom } = await plan({
    "pom.xml": pom(build(JETTY_PLUGIN + SPRING_PLUGIN, goal)),
  });
  expect(command).toMatch(/spring-boot:run .*--server.address=127.0.0.1 --server.port=\{port\}/);
  expect(loopbackPom).toBeNull();
});

test.for([
  ["24.9.5", [], 17, false],
  ["24", [], 17, false],
  ["25", ["-Pv25"], 21, false],
  ["25.2.5", ["-Pv25"], 21, false],
  ["23", [], 17, true],
] as const)("picking Vaadin %s activates %j", async ([picked, flags, jdk, noted]) => {
  const profiles = profile("v25", vaadin("25.2.5")) + profile('v23 "-Dx', vaadin("23.0.0"));
  const text = pom(`${vaadin("24.9.5")}${build(JETTY_PLUGIN)}<profiles>${profiles}</profiles>`);
  const { command, leastJdk, notes } = await plan({ "pom.xml": text }, picked);
  expect(command.match(/-P\S+/g) ?? []).toEqual(flags);
  expect(leastJdk).toBe(jdk);
  expect(notes.some((note) => note.includes("so this runs on 24.9.5"))).toBe(noted);
});

test("a server that only a profile declares brings that profile", async () => {
  const text = pom(`<profiles>${profile("demo", build(JETTY_PLUGIN))}</profiles>`);
  expect((await plan({ "pom.xml": text })).command).toContain(" -Pdemo ");
});

test.for([
  [{}, /no pom\.xml/],
  [{ "pom.xml": "<project>\n<a></project>" }, /pom\.xml is broken at line 2/],
  [{ "pom.xml": pom("") }, /neither Jetty's nor Spring Boot's/],
] as const)("%j cannot be run, and says why", async ([poms, message]) => {
  await expect(plan(poms)).rejects.toThrow(message);
});
