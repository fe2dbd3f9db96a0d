import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { child, childrenNamed, childText } from "../../../shared/build-files/pom";
import { classes, repositoryOf } from "../../../shared/testing/repository";
import { planRun } from "./plan";
import { JETTY_PLUGIN } from "../testing/toolchain";

const SPRING_PLUGIN = "<plugin><artifactId>spring-boot-maven-plugin</artifactId></plugin>";
const build = (plugins: string, more = "") => `<build>${more}<plugins>${plugins}</plugins></build>`;
const vaadin = (version: string) =>
  `<properties><vaadin.version>${version}</vaadin.version></properties>`;
const profile = (id: string, body: string) => `<profile><id>${id}</id>${body}</profile>`;
const pom = (body: string) => `<project><artifactId>a</artifactId>${body}</project>`;

async function plan(poms: Record<string, string>, picked: string | null = null, folder = "") {
  const view = classes({ View: '@Route("v") class View extends Div {}' }, folder && `${folder}/`);
  const { files, catalog } = await repositoryOf({ ...poms, ...view });
  const planned = await planRun(
    files,
    catalog.modules.find((module) => module.folder === folder)!,
    picked,
  );
  return {
    ...planned,
    leastJdk: planned.jdkFor(planned.command).least,
    loopbackPom: planned.poms[`${folder && `${folder}/`}.demo-browser-pom.xml`] ?? null,
  };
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
  expect(parseXml(loopbackPom).text).toContain("x & y");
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

const compiler = (release: string) =>
  `<plugin><artifactId>maven-compiler-plugin</artifactId><configuration><release>${release}</release></configuration></plugin>`;
const jetty = (version: string) =>
  JETTY_PLUGIN.replace("</plugin>", `<version>${version}</version>$&`);

test.for([
  [vaadin("14.11.0") + build(jetty("9.4.36")), "", 8],
  [vaadin("23.3.26") + build(jetty("9.4.36")), "", 11],
  [vaadin("14.11.0") + build(jetty("12.0.1")), "", 17],
  [vaadin("24.9.5") + build(JETTY_PLUGIN + compiler("21")), "", 21],
  [vaadin("14.11.0") + build(JETTY_PLUGIN), " -P a,v24", 17],
  [vaadin("14.11.0") + build(JETTY_PLUGIN), ' -Pv24 "-Dvaadin.version=25.1.0"', 21],
] as const)("%s with%s needs JDK %i", async ([body, edit, least]) => {
  const text = pom(`${body}<profiles>${profile("v24", vaadin("24.9.5"))}</profiles>`);
  const { jdkFor, command } = await plan({ "pom.xml": text });
  expect(jdkFor(command + edit)).toEqual({ least, preferred: least });
});

const named = (name: string, version = "1") =>
  `<groupId>g</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
const project = (name: string, body = "") => `<project>${named(name)}${body}</project>`;
const uses = (name: string, version = "${project.version}") =>
  `<dependencies><dependency>${named(name, version)}</dependency></dependencies>`;

test.for([
  [JETTY_PLUGIN, "-Djetty.http.port={port}"],
  [SPRING_PLUGIN, "--server.port={port}"],
] as const)("siblings are built with the demo, which alone serves: %s", async ([plugin, port]) => {
  const parent = `<parent>${named("root")}</parent>`;
  const { command, aloneCommand, poms, leastJdk } = await plan(
    {
      "pom.xml": project("root", "<modules><module>unused</module></modules>"),
      "unused/pom.xml": project("unused", parent),
      "core/pom.xml": project("core", parent + build(compiler("21"))),
      "a & b/pom.xml": project("add-on", uses("core") + build(plugin)),
      "demo/pom.xml": project("demo", uses("add-on") + build(plugin)),
    },
    null,
    "demo",
  );
  expect(command).toMatch(/^mvn(\.cmd)? -B -f \.demo-browser-modules\.xml process-classes /);
  expect(command).toContain(port);
  expect(aloneCommand).toMatch(/ (jetty|spring-boot):run /);
  expect(leastJdk).toBe(21);
  const list = parseXml(poms["demo/.demo-browser-modules.xml"]).root!;
  expect(childrenNamed(child(list, "modules")).map(({ text }) => text)).toEqual(
    ["../a & b/", "../core/", "../", ""].map((folder) => `${folder}.demo-browser-member.xml`),
  );
  expect(poms[".demo-browser-member.xml"]).not.toContain("<modules>");
  const serving = Object.keys(poms).filter((file) => poms[file].includes("<goal>run</goal>"));
  expect(serving).toEqual(["demo/.demo-browser-member.xml"]);
});

test("a demo that asks for another version than its sibling's is told so", async () => {
  const { command, notes } = await plan(
    {
      "add-on/pom.xml": project("add-on"),
      "demo/pom.xml": project("demo", uses("add-on", "0.9") + build(JETTY_PLUGIN)),
    },
    null,
    "demo",
  );
  expect(command).toContain("jetty:run");
  expect(notes[0]).toContain("asks for add-on 0.9, and this repository holds 1");
});
