import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished } from "vitest";
import type { RunOffer } from "../../shared/live/state";
import { classes, repositoryOf } from "../../shared/testing/repository";
import { eventually, failure, test } from "../git/testing/git-test";
import type { Sandbox } from "../git/testing/sandbox";
import type { Located } from "../repositories/located";
import { machineIn, writeJdk, writeProgram } from "../tools/testing/machine";
import { Runner } from "./runner";
import { ServerSlot } from "./server-slot";
import { JETTY_PLUGIN, processesIn, writeToolchain } from "./testing/toolchain";

const FILES = {
  "pom.xml": `<project><artifactId>a</artifactId><build><plugins>${JETTY_PLUGIN}</plugins></build></project>`,
  ...classes({ First: '@Route("demos/first") public class First extends Div {}' }),
};
const repository = { id: "one", ref: null };
const request = { repository, module: "", vaadinVersion: null };

function setUp(sandbox: Sandbox, first: Located) {
  const world = {
    located: first,
    settings: { javaHome: writeToolchain(sandbox.path("the jdk")), offline: false },
  };
  const slot = new ServerSlot(
    () => {},
    () => {},
  );
  onTestFinished(() => slot.stop());
  const context = {
    home: sandbox.home,
    machine: machineIn(sandbox.path("disk"), { env: { PATH: sandbox.path("bin") } }),
    look: async () => null,
    settings: () => world.settings,
    notify: expect.unreachable,
    repository: async () => ({ ...world, catalog: (await repositoryOf(FILES)).catalog }),
  };
  const runner = new Runner(context, slot);
  const plan = async () => (await runner.offer(request)).plan as RunOffer;
  const run = async (command?: string) => {
    await runner.run({ ...request, command: command ?? (await plan()).command });
    await eventually(() => slot.state?.status).not.toBe("starting");
  };
  return { world, slot, runner, plan, run, restarted: () => new Runner(context, slot) };
}

test("nothing runs until the folder is trusted, nor after trust is withdrawn", async ({
  sandbox,
  open,
}) => {
  const own = sandbox.folder("add-on", FILES);
  const { runner, slot, plan, run, restarted } = setUp(sandbox, await open(own));
  const { folder } = await plan();
  await expect(run()).rejects.toMatchObject(failure("not-trusted"));
  expect(fs.existsSync(folder)).toBe(false);

  await runner.trust({ repository, commit: null });
  expect(await restarted().offer(request)).toMatchObject({ trusted: true });
  await run();
  expect(slot.state?.status).toBe("running");
  expect(JSON.parse(fs.readFileSync(path.join(folder, "run.json"), "utf8"))).toEqual({
    args: expect.arrayContaining(["jetty:run", expect.stringMatching(/^-Djetty.http.port=\d+$/)]),
    javaHome: sandbox.path("the jdk"),
    pom: true,
  });

  expect(fs.readdirSync(own).toSorted()).toEqual(["pom.xml", "src"]);
  fs.writeFileSync(path.join(own, "src", "saved.css"), "a {}");
  await eventually(() => fs.existsSync(path.join(folder, "src", "saved.css"))).toBe(true);

  await runner.distrust("one");
  expect(slot.state).toBeNull();
  await eventually(() => processesIn(folder)).toEqual({ started: 3, alive: 0 });
  await expect(run()).rejects.toMatchObject(failure("not-trusted"));
  expect(await restarted().offer(request)).toMatchObject({ trusted: false, anyTrusted: false });
});

test("a clone runs in a work folder, and trust holds for one commit", async ({
  sandbox,
  open,
  repositories,
}) => {
  const remote = sandbox.remote("owner/add-on");
  const commit = remote.commit(FILES);
  const { world, runner, slot, plan, run } = setUp(sandbox, await open("owner/add-on"));
  await runner.trust({ repository, commit });
  await run();
  const { folder } = await plan();
  expect(path.relative(sandbox.home, folder)).toMatch(/^work/);
  expect(processesIn(folder)).toEqual({ started: 3, alive: 3 });

  const next = remote.commit({ "new.txt": "" });
  world.located = await repositories.update(world.located.origin, null, { offline: false });
  expect(await runner.offer(request)).toMatchObject({
    trusted: false,
    anyTrusted: true,
    commit: next,
  });
  await expect(run()).rejects.toMatchObject(failure("not-trusted"));
  await expect(runner.trust({ repository, commit })).rejects.toMatchObject(failure("not-trusted"));

  await runner.trust({ repository, commit: next });
  await run();
  expect(slot.state).toMatchObject({ status: "running", subject: { commit: next } });
  expect(fs.readdirSync(path.dirname(folder))).not.toContain(path.basename(folder));
  await runner.forget("one");
  expect(slot.state).toBeNull();
  expect(fs.readdirSync(sandbox.path("home", "work"))).toEqual([]);
});

test("an edited command is kept, and read by no shell", async ({ sandbox, open }) => {
  const own = sandbox.folder("add-on", FILES);
  const { world, runner, slot, plan, run } = setUp(sandbox, await open(own));
  const { folder } = await plan();
  await runner.trust({ repository, commit: null });
  const edited = `${(await plan()).command} "-Dx=a b" $HOME;`;
  world.settings.offline = true;
  await run(`${edited} --offline`);
  const { args } = JSON.parse(fs.readFileSync(path.join(folder, "run.json"), "utf8"));
  expect(args.slice(-3)).toEqual(["-Dx=a b", "$HOME;", "--offline"]);
  expect((await plan()).command).toBe(`${edited} --offline`);
  world.settings.offline = false;
  expect((await plan()).command).toBe(edited);

  await expect(run("mvn jetty:run")).rejects.toMatchObject(failure("bad-command", "{port}"));
  await expect(run('mvn "{port}')).rejects.toMatchObject(failure("bad-command", "quote"));
  writeProgram(path.join(own, "..", "beside"), "exit 7");
  await run("../beside {port}");
  expect(slot.state).toMatchObject({
    failure: { message: expect.stringContaining("exit code 7") },
  });
  await run("./absent {port}");
  expect(slot.state).toMatchObject({ failure: { message: expect.stringContaining("./absent") } });
  await eventually(() => processesIn(folder)).toEqual({ started: 3, alive: 0 });
});

test("a command and trust that release 0.1.0 stored still run", async ({ sandbox, open }) => {
  const own = sandbox.folder("add-on", FILES);
  const suggested =
    "mvn -B -f .demo-browser-pom.xml jetty:run -Djetty.http.port={port} -Dvaadin.launch-browser=false -Dvaadin.devmode.usageStatistics.enabled=false -Dvaadin.copilot.enable=false";
  const settings = path.join(sandbox.folder("beside", { "settings.xml": "" }), "settings.xml");
  const command = `mvn -f .demo-browser-pom.xml "--file=${own}/.demo-browser-pom.xml" -s ../beside/settings.xml -Djetty.http.port={port}`;
  const commands = [{ module: "", suggested, command }];
  const one = { folderTrusted: true, trustedCommits: [], commands, url: "" };
  fs.mkdirSync(sandbox.home, { recursive: true });
  fs.writeFileSync(
    path.join(sandbox.home, "live.json"),
    JSON.stringify({ version: 1, repositories: { one } }),
  );

  const { slot, plan, run } = setUp(sandbox, await open(own));
  const { folder, ...offered } = await plan();
  expect(offered).toMatchObject({ suggested, command });
  await run();
  expect(slot.state?.status).toBe("running");
  const { args, pom } = JSON.parse(fs.readFileSync(path.join(folder, "run.json"), "utf8"));
  expect(pom).toBe(true);
  expect(args.slice(0, 5)).toEqual([
    "-f",
    ".demo-browser-pom.xml",
    `--file=${path.join(folder, ".demo-browser-pom.xml")}`,
    "-s",
    settings,
  ]);
});

test("a parent's pom beside the working tree is still found", async ({ sandbox, open }) => {
  const pom = FILES["pom.xml"].replace(
    "<build>",
    "<parent><relativePath>../parent</relativePath></parent>$&",
  );
  const above = sandbox.folder("above", { "parent/pom.xml": "<project/>", "module/pom.xml": pom });
  const { runner, plan, run } = setUp(sandbox, await open(path.join(above, "module")));
  await runner.trust({ repository, commit: null });
  await run();
  const { folder } = await plan();
  for (const name of ["pom.xml", ".demo-browser-pom.xml"]) {
    const text = fs.readFileSync(path.join(folder, name), "utf8");
    const [, relative] = /<relativePath>(.*?)</.exec(text)!;
    expect(path.resolve(folder, relative)).toBe(path.join(above, "parent", "pom.xml"));
  }
  expect(fs.readFileSync(path.join(above, "module", "pom.xml"), "utf8")).toBe(pom);
});

test("attaching needs no trust and no JDK, and finds the server's root", async ({
  sandbox,
  open,
}) => {
  const { world, runner, slot } = setUp(sandbox, await open(sandbox.folder("add-on", FILES)));
  world.settings.javaHome = sandbox.path("nowhere");
  await runner.attach({ repository, url: "localhost:8080/app/demos/first" });
  expect(slot.state).toMatchObject({ status: "running", url: "http://localhost:8080/app/" });
  expect(await runner.offer(request)).toMatchObject({
    url: "http://localhost:8080/app/",
    plan: expect.stringContaining("There is no JDK in"),
  });
});

test("the JDK follows the command, until one is chosen for the repository", async ({
  sandbox,
  open,
}) => {
  const { world, runner, plan, restarted } = setUp(sandbox, await open(sandbox.folder("a", FILES)));
  world.settings.javaHome = "";
  const [, , newest] = ["11", "17", "25"].map((version) =>
    writeJdk(sandbox.path("disk", "usr", "lib", "jvm", version), version),
  );
  const jdkFor = async (flag: string) =>
    ((await restarted().offer({ ...request, command: `mvn ${flag}` })).plan as RunOffer).jdk
      .version;
  expect((await plan()).jdks.map(({ version }) => version)).toEqual([11, 17, 25]);
  expect(await jdkFor("-Dvaadin.version=23.3.0")).toBe(11);
  expect(await jdkFor("-Dvaadin.version=25.0.0")).toBe(25);
  await runner.chooseJdk({ id: "one", home: newest });
  expect(await jdkFor("-Dvaadin.version=23.3.0")).toBe(25);
});
