import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import { strToU8 } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { allDemos } from "../../shared/catalog/find-demo";
import { dependencies, parent, pom } from "../../shared/maven/testing/poms";
import { firstRun } from "../../shared/preview/player/first-state";
import { gatherProgram } from "../../shared/preview/program/gather";
import type { PreviewNode } from "../../shared/preview/protocol/tree";
import { repositoryOf, testParser } from "../../shared/testing/repository";
import { writeFiles } from "../git/testing/test-repository";
import { temporaryHome } from "../storage/testing/temporary-home";
import type { LibraryAccess } from "./access";
import { ChoiceStore } from "./choice-store";
import { openLibraries } from "./open-libraries";
import { artifactFiles, TestMaven, zip } from "./testing/test-maven";

const says = (name: string, word: string) =>
  `/** Says it. */ public class ${name} { public static String word() { return ${word}; } }`;
const KITE = { classes: { "org.kite.Kite": says("Kite", '"kite"') } };
const KITE_FILES = "org/kite/kite/1/kite-1";
const VIEW = `package a;
import com.vaadin.flow.component.html.*;
import org.kite.Kite;
import net.sound.*;
@com.vaadin.flow.router.Route("a") public class A extends Div {
  public A() { add(new Span(Kite.word()), new Span(Sound.word())); }
}`;
const server = (id: string, password = "secret") =>
  `<servers><server><id>${id}</id><username>ann</username><password>${password}</password></server></servers>`;
const naming = ({ url }: TestMaven, id = "addons") =>
  `<repositories><repository><id>${id}</id><url>${url}</url></repository></repositories>`;
const textsIn = ({ text, children }: PreviewNode): string[] =>
  [text ?? [], ...children.map(textsIn)].flat();

async function startMaven() {
  const maven = await TestMaven.start();
  onTestFinished(maven.close);
  return maven;
}

/** A view that uses two libraries, of which `sound` is always in order. */
async function setUp() {
  const [maven, { home }, { home: user }] = [await startMaven(), temporaryHome(), temporaryHome()];
  maven.publish("net.sound:sound:1", { classes: { "net.sound.Sound": says("Sound", '"sound"') } });
  const settings = (text: string | Uint8Array) => writeFiles(user, { ".m2/settings.xml": text });
  settings(maven.settings());
  const run = async (
    options: Partial<LibraryAccess> & { pom?: string; kite?: string; include?: string[] } = {},
  ) => {
    const declared = dependencies(options.kite ?? "org.kite:kite:1", "net.sound:sound:1");
    const repository = await repositoryOf({
      "pom.xml": pom("t:t:1", declared, options.pom ?? ""),
      "src/test/java/a/A.java": VIEW,
    });
    const libraries = openLibraries(
      repository,
      { offline: false, repositories: [], links: {}, ...options },
      {
        home,
        env: { HOME: user, SECRET: "secret" },
        onProgress: () => {},
        include: options.include,
      },
    );
    const [found] = allDemos(repository.catalog);
    const { problems, licences } = await libraries.reach(found);
    const mounted = libraries.mounted("");
    const program = await gatherProgram(mounted, { ...found, help: false });
    const start = { now: 0, seed: 1, location: null };
    const words = textsIn(firstRun(program, start, await testParser()).preview);
    const outcome = [
      ...words.filter((word) => /^\w+$/.test(word)),
      ...problems.map(({ code }) => code),
    ];
    return { outcome, problems, licences, mounted };
  };
  return { maven, home, user, settings, run };
}

test("only what a demo reaches is downloaded, and only once", async () => {
  const { maven, run } = await setUp();
  const filler = Array.from({ length: 2000 }, (_, at) => [`x.Long${"Name".repeat(9)}${at}`, ""]);
  maven.publish("org.kite:kite:1", {
    classes: { "org.kite.Kite": `import line.Line; ${says("Kite", "Line.word()")}` },
    resources: { "META-INF/resources/frontend/kite.js": "fly()", "META-INF/LICENSE": "Be kind." },
    pom: `${dependencies("g:unused:1", "g:string:1")}<licenses><license><name>Kind</name></license></licenses>`,
  });
  maven.publish("g:unused:1", { classes: { "other.Other": "" } });
  maven.publish("g:string:1", {
    classes: { ...Object.fromEntries(filler), "line.Line": says("Line", '"line"') },
  });
  const { outcome, mounted, licences } = await run();
  expect(outcome).toEqual(["line", "sound"]);
  expect(maven.jars).toEqual([
    "kite-1-sources.jar",
    "kite-1.jar",
    "sound-1-sources.jar",
    "string-1-sources.jar",
  ]);
  const script = "<library>/org.kite/kite/1/src/main/resources/META-INF/resources/frontend/kite.js";
  expect(await mounted.files.text(script)).toBe("fly()");
  expect(licences[0]).toEqual({ name: "org.kite:kite 1", identifier: "Kind", text: "Be kind." });

  maven.requests.length = 0;
  expect((await run()).outcome).toEqual(["line", "sound"]);
  expect((await run({ offline: true })).outcome).toEqual(["line", "sound"]);
  expect(maven.requests).toEqual([]);
});

const bomb = () => {
  const bytes = Buffer.from(
    zip({ "org/kite/Kite.java": "", big: randomBytes(600_000).toString("hex") }),
  );
  bytes.writeUInt32LE(550 * 2 ** 20, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
};
const SOURCES = `${KITE_FILES}-sources.jar`;

test.for<[string, RegExp, (maven: TestMaven) => unknown]>([
  [
    "library-missing",
    /no pom of org.kite:kite:1 .*--library org.kite:kite=REPO/,
    ({ files }) => files.delete(`${KITE_FILES}.pom`),
  ],
  [
    "library-no-sources",
    /no sources jar .*--library org.kite:kite=REPO/,
    ({ files }) => files.delete(SOURCES),
  ],
  ["library-checksum", /does not match.*Try again/, ({ files }) => files.set(SOURCES, zip({}))],
  ["library-checksum", /has no checksum/, ({ files }) => files.delete(`${SOURCES}.sha1`)],
  [
    "library-archive",
    /outside its folder.*another version/,
    (maven) => maven.put(SOURCES, zip({ "../../Kite.java": "" })),
  ],
  ["library-archive", /unpacks to over 500 MB/, (maven) => maven.put(SOURCES, bomb())],
  [
    "library-archive",
    /is no zip file/,
    (maven) => maven.put(SOURCES, strToU8("<html>Sign in</html>")),
  ],
  [
    "library-pom",
    /cannot be read/,
    (maven) => maven.put(`${KITE_FILES}.pom`, strToU8("<project>")),
  ],
  [
    "library-circle",
    /g:hen:1 → g:egg:1 → g:hen:1/,
    (maven) => {
      maven.publish("org.kite:kite:1", { pom: parent("g:hen:1") });
      maven.publish("g:hen:1", { pom: parent("g:egg:1") });
      maven.publish("g:egg:1", { pom: parent("g:hen:1") });
    },
  ],
  [
    "library-repository-failed",
    /status 500.*Try again later/,
    (maven) =>
      (maven.intercept = (file, response) => file === SOURCES && !!response.writeHead(500).end()),
  ],
  [
    "library-class-missing",
    /org.kite.Kite. Add its library/,
    (maven) => maven.publish("org.kite:kite:1", {}),
  ],
])(
  "%s (%s) is told at the import, while the other library works",
  async ([code, message, harm]) => {
    const { maven, run } = await setUp();
    maven.publish("org.kite:kite:1", KITE);
    harm(maven);
    const { outcome, problems } = await run();
    expect(outcome).toEqual(["sound", code]);
    expect(problems[0]).toMatchObject({
      path: "src/test/java/a/A.java",
      line: 3,
      message: expect.stringMatching(message),
    });
  },
);

test("a download that breaks off leaves nothing, and the next one works", async () => {
  const { maven, home, run } = await setUp();
  maven.publish("org.kite:kite:1", KITE);
  maven.intercept = (file, response) => {
    if (file !== SOURCES) return false;
    response.writeHead(200, { "content-length": 9000 }).write("PK", () => response.destroy());
    return true;
  };
  expect((await run()).outcome).toEqual(["sound", "library-unreachable"]);
  // What a killed process would leave.
  const left = path.join(home, "packages/maven/v1/scratch/half");
  fs.writeFileSync(left, "PK");
  fs.utimesSync(left, 0, 0);
  maven.intercept = () => false;
  expect([(await run()).outcome, fs.existsSync(left)]).toEqual([["kite", "sound"], false]);
});

test("with no network, and offline, the message says so", async () => {
  const { maven, run } = await setUp();
  expect(new Set((await run({ offline: true })).outcome)).toEqual(new Set(["library-offline"]));
  expect(maven.requests).toEqual([]);
  await maven.close();
  expect((await run()).outcome).toEqual(["library-unreachable"]);
});

test("the user's caches are read first, never written, and not taken to be public", async () => {
  const { maven, user, run } = await setUp();
  const kite = Object.entries(artifactFiles("org.kite:kite:1", KITE));
  const listing = () => fs.readdirSync(user, { recursive: true });
  for (const placeOf of [
    (file: string) =>
      `.gradle/caches/modules-2/files-2.1/org.kite/kite/1/${file.length}/${path.basename(file)}`,
    (file: string) => `.m2/repository/${file}`,
  ]) {
    fs.rmSync(path.join(user, ".gradle"), { recursive: true, force: true });
    writeFiles(user, Object.fromEntries(kite.map(([file, bytes]) => [placeOf(file), bytes])));
    const before = listing();
    expect((await run()).outcome).toEqual(["kite", "sound"]);
    expect(listing()).toEqual(before);
  }
  expect(maven.requests.filter((each) => each.path.includes("kite"))).toEqual([]);
  expect((await run({ include: [] })).outcome).toEqual(["sound", "library-private"]);
  for (const entry of kite) maven.put(...entry);
  expect((await run({ include: [] })).outcome).toEqual(["kite", "sound"]);
});

test("a mirror gets its login, and an export takes what came so only when it is named", async () => {
  const { maven, settings, run } = await setUp();
  maven.publish("org.kite:kite:1", KITE);
  maven.login = "ann:secret";
  expect((await run()).problems[0].message).toMatch(/without a login.*settings\.xml/);
  settings(maven.settings(server("mirror", "wrong")));
  expect((await run()).problems[0].message).toMatch(/refused your login.*settings\.xml/);
  settings(maven.settings(server("mirror", "${env.SECRET}")));
  expect((await run()).outcome).toEqual(["kite", "sound"]);
  expect((await run({ include: ["org.kite:kite"] })).outcome).toEqual(["kite", "library-private"]);
});

test("a repository that the build names is asked only after a yes, and gets no login", async () => {
  const [{ maven, settings, run }, addons] = [await setUp(), await startMaven()];
  addons.publish("org.kite:kite:1", KITE);
  settings(maven.settings(server("mirror")));
  const { outcome, problems } = await run({ pom: naming(addons, "mirror") });
  expect([outcome, addons.requests]).toEqual([["sound", "library-missing"], []]);
  expect(problems[0].message).toContain(`--repository ${addons.url}`);

  const allowed = await run({ pom: naming(addons, "mirror"), repositories: [addons.url] });
  expect(allowed.outcome).toEqual(["kite", "sound"]);
  expect(addons.requests.filter(({ login }) => login)).toEqual([]);
  // What one build was allowed is not in the store for another.
  expect((await run()).outcome).toEqual(["sound", "library-missing"]);
});

test("a redirect to another host is followed without the login", async () => {
  const [{ maven, settings, run }, other] = [await setUp(), await startMaven()];
  other.publish("org.kite:kite:1", KITE);
  settings(maven.settings(server("mirror")));
  maven.intercept = (file, response) =>
    file.includes("kite") && !!response.writeHead(302, { location: other.url + file }).end();
  expect((await run()).outcome).toEqual(["kite", "sound"]);
  expect(other.requests.filter(({ login }) => login)).toEqual([]);
});

test("the settings' proxy carries every request, with its own login", async () => {
  const [{ maven, settings, run }, proxy] = [await setUp(), await startMaven()];
  maven.publish("org.kite:kite:1", KITE);
  for (const entry of maven.files) proxy.files.set(...entry);
  proxy.login = "pat:a@b";
  const entry = `<host>127.0.0.1</host><port>${new URL(proxy.url).port}</port><username>pat</username><password>a@b</password>`;
  settings(maven.settings(`<proxies><proxy>${entry}</proxy></proxies>`));
  expect([(await run()).outcome, maven.requests]).toEqual([["kite", "sound"], []]);
});

test("settings are read as people save them, and broken ones ask no host", async () => {
  const { maven, settings, run } = await setUp();
  maven.publish("org.kite:kite:1", KITE);
  settings("<settings><password>secret</settings>");
  const { outcome, problems } = await run();
  expect([outcome, maven.requests]).toEqual([["maven-settings"], []]);
  expect(problems[0].message).not.toContain("secret");
  const saved = `\ufeff<?xml version="1.0"?>\r\n${maven.settings().replaceAll("><", ">\r\n\t<")}`;
  for (const encoding of ["utf8", "utf16le"] as const) {
    settings(Buffer.from(saved, encoding));
    expect((await run()).outcome).toEqual(["kite", "sound"]);
  }
});

test("a snapshot is found under the time of its last build", async () => {
  const { maven, run } = await setUp();
  for (const [file, bytes] of Object.entries(artifactFiles("org.kite:kite:1-SNAPSHOT", KITE)))
    maven.put(file.replace("kite-1-SNAPSHOT", "kite-1-20240517.101500-3"), bytes);
  const last =
    "<snapshot><timestamp>20240517.101500</timestamp><buildNumber>3</buildNumber></snapshot>";
  maven.put(
    "org/kite/kite/1-SNAPSHOT/maven-metadata.xml",
    strToU8(`<metadata><versioning>${last}</versioning></metadata>`),
  );
  expect((await run({ kite: "org.kite:kite:1-SNAPSHOT" })).outcome).toEqual(["kite", "sound"]);
});

test("a dependency's name cannot lead out of the store", async () => {
  const { maven, run } = await setUp();
  expect((await run({ kite: "org.kite:kite:../../../x" })).outcome).toEqual([
    "sound",
    "library-name",
  ]);
  expect(maven.requests.filter((each) => !each.path.startsWith("net/sound/"))).toEqual([]);
});

test("version 1 of the store and of the user's choices opens whole", async () => {
  const { home, settings, run } = await setUp();
  fs.cpSync(
    new URL("testing/version-1/maven.json", import.meta.url),
    path.join(home, "maven.json"),
  );
  const choices = new ChoiceStore(home, expect.unreachable).of("clone:example.org/kite-demo");
  expect(choices).toEqual({
    allowed: ["https://maven.example.org/addons/"],
    links: { "org.kite:kite": "clone:example.org/kite" },
  });
  const stored = Object.entries({
    ...artifactFiles("org.kite:kite:1", KITE),
    [`${KITE_FILES}.jar`]: undefined,
    [`${KITE_FILES}.jar.names`]: "org/kite/Kite.class",
  }).filter(([, content]) => content);
  writeFiles(path.join(home, "packages/maven/v1/open-06a829ddb65f"), Object.fromEntries(stored));
  settings("<settings/>");
  expect((await run({ offline: true, repositories: choices.allowed })).outcome).toContain("kite");
});
