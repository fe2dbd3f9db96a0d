import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import type { Phase } from "../../../shared/live/state";
import { temporaryHome } from "../../storage/testing/temporary-home";
import { freePort } from "./ports";
import { runServer } from "./server-run";
import { processesIn, STAND_IN_MAVEN } from "../testing/toolchain";

async function start(act: string, pageError: string | null = null) {
  const { home: cwd } = temporaryHome();
  const port = await freePort();
  const stopper = new AbortController();
  const seen = { lines: [] as string[], phases: [] as Phase[], ready: [] as unknown[] };
  const ended = runServer({
    command: [process.execPath, STAND_IN_MAVEN, `-Dact=${act}`, `-Djetty.http.port=${port}`],
    cwd,
    env: process.env,
    port,
    toolchain: { jdk: 17, leastJdk: 17, usesLombok: false },
    signal: stopper.signal,
    pagesAt: (base) => [`${base}first`, `${base}second`],
    look: async () => pageError,
    onLine: (line) => seen.lines.push(line),
    onPhase: (phase) => seen.phases.push(phase),
    onReady: (...ready) => seen.ready.push(...ready),
  });
  const stop = () => (stopper.abort(), ended);
  onTestFinished(async () => {
    await stop();
  });
  const ready = () => expect.poll(() => seen.ready, { timeout: 20_000 }).not.toEqual([]);
  return {
    url: `http://127.0.0.1:${port}/`,
    seen,
    ended,
    stop,
    ready,
    left: () => processesIn(cwd),
  };
}

const NONE_LEFT = { started: 3, alive: 0 };

test.for(["bundle", "vaadin14"])(
  "a waiting page (%s) is not ready, and Stop ends the tree",
  async (act) => {
    const run = await start(act);
    await run.ready();
    expect(run.seen.ready).toEqual([run.url, null]);
    expect(run.seen.phases).toEqual([
      "downloading",
      "compiling",
      "starting",
      "bundling",
      "opening",
    ]);
    expect(run.seen.lines[1]).toBe(
      "[INFO] --- maven-compiler-plugin:3.14.1:compile (default) @ a ---",
    );
    expect(run.left()).toEqual({ started: 3, alive: 3 });
    expect(await run.stop()).toBeNull();
    await expect.poll(run.left).toEqual(NONE_LEFT);
  },
);

test("the address holds the context path that the log names", async () => {
  const run = await start("context");
  await run.ready();
  expect(run.seen.ready[0]).toBe(`${run.url}app/`);
});

test("Stop works during a build, and ends no other process", async () => {
  const bystander = spawn(process.execPath, ["-e", "process.stdin.pipe(process.stdout)"]);
  onTestFinished(() => void bystander.kill());
  const run = await start("hang");
  await expect.poll(() => run.seen.phases, { timeout: 20_000 }).toContain("compiling");
  expect(await run.stop()).toBeNull();
  await expect.poll(run.left).toEqual(NONE_LEFT);
  bystander.stdin.write("still here");
  const echo = await new Promise((resolve) => bystander.stdout.once("data", resolve));
  expect(String(echo)).toBe("still here");
});

test("processes that ignore the request to end are killed", async () => {
  const run = await start("stubborn");
  await run.ready();
  await run.stop();
  await expect.poll(run.left).toEqual(NONE_LEFT);
});

test.for([
  ["miscompile", /^First\.java does not compile, at line 7/, /';' expected/],
  ["error", /HTTP status 500\. The first error is “Error: no bundle”/, /no bundle/],
  ["elsewhere", /^The server listens on port \d+, and not/, /Started ServerConnector/],
] as const)(
  "a start that fails (%s) names its cause and leaves nothing",
  async ([act, message, line]) => {
    const run = await start(act);
    expect(await run.ended).toEqual({
      message: expect.stringMatching(message),
      lines: [expect.stringMatching(line)],
    });
    expect(run.seen.ready).toEqual([]);
    await expect.poll(run.left).toEqual(NONE_LEFT);
  },
);

test("a server that dies says why, and its helpers go with it", async () => {
  const run = await start("serve");
  await run.ready();
  await fetch(`${run.url}die`).catch(() => {});
  const failure = await run.ended;
  expect(failure?.message).toBe("The server ran out of memory. Run it again.");
  expect(failure?.lines.at(-1)).toContain("OutOfMemoryError");
  await expect.poll(run.left).toEqual(NONE_LEFT);
});

test("one broken demo is not a broken server, but a page for no demo is", async () => {
  const [some, none] = await Promise.all([start("one-broken"), start("absent")]);
  await some.ready();
  expect((await none.ended)?.message).toContain("answers /second with HTTP status 404");
});

test("a server whose page shows an error in the demo's place is not running", async () => {
  const run = await start("serve", "Could not navigate to 'first'");
  expect((await run.ended)?.message).toContain("shows no demo: “Could not navigate to 'first'”");
  expect(run.seen.ready).toEqual([]);
});

test.each([
  ["no-vite", "with an error page"],
  ["no-packages", "does not have left@9.1.0"],
])("a server that is up, but has %s, is a failure", async (act, says) => {
  const run = await start(act);
  expect((await run.ended)?.message).toContain(says);
});

test("a frontend build that fails after the start is a failure with its cause", async () => {
  const run = await start("serve");
  await run.ready();
  await fetch(`${run.url}break`);
  expect(await run.ended).toEqual({
    message: expect.stringContaining("cannot find ./gone.js"),
    lines: [expect.stringContaining("Can't resolve")],
  });
  await expect.poll(run.left).toEqual(NONE_LEFT);
});
