import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { cliPath } from "../../build/testing/built-app";
import { bulkyFiles } from "../git/testing/git-server";
import { eventually, test, textOf } from "../git/testing/git-test";
import type { Sandbox } from "../git/testing/sandbox";

function list(sandbox: Sandbox, repository: string) {
  const child = spawn(process.execPath, [cliPath, "list", repository, "--json"], {
    env: { ...process.env, DEMO_BROWSER_HOME: sandbox.home },
    cwd: sandbox.root,
  });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  const result = ended.then(([stdout, stderr]) => ({ code: child.exitCode, stdout, stderr }));
  return Object.assign(result, { child });
}

function view(name: string) {
  return {
    [`src/test/java/shop/${name}.java`]: `package shop; @Route("${name}") class ${name} {}`,
  };
}

function shop(sandbox: Sandbox) {
  const remote = sandbox.remote("acme/shop");
  remote.commit({ ...view("BasketDemo"), "a.txt": "first", ...bulkyFiles() });
  return remote;
}

const incoming = (sandbox: Sandbox) => fs.readdirSync(sandbox.path("home", "clones", "incoming"));

test("list gives the same for a clone as for a checkout, with progress on stderr", async ({
  sandbox,
}) => {
  const { root } = shop(sandbox);
  const [clone, checkout] = await Promise.all([list(sandbox, "acme/shop"), list(sandbox, root)]);
  expect(clone.stdout).toContain("shop.BasketDemo");
  expect(clone.stdout).toBe(checkout.stdout);
  expect(clone.stderr).toContain("Downloading");
});

test("a kill in the middle of a fetch leaves the earlier copy whole", async ({
  sandbox,
  server,
  open,
}) => {
  const remote = shop(sandbox);
  await open("acme/shop");
  remote.commit(view("CheckoutDemo"));
  server.behaviour = "hold";
  const killed = list(sandbox, "acme/shop");
  await eventually(() => sandbox.files("home").join()).toContain("tmp_pack");
  killed.child.kill("SIGKILL");
  await killed;
  expect(await textOf(await open("acme/shop"))).toBe("first");
  expect(incoming(sandbox)).toHaveLength(1);

  server.behaviour = "serve";
  expect((await list(sandbox, "acme/shop")).stdout).toContain("shop.CheckoutDemo");
  expect(incoming(sandbox), "what the killed process left").toEqual([]);
});

test("Ctrl+C ends git, and leaves nothing behind", async ({ sandbox, server }) => {
  shop(sandbox);
  server.behaviour = "hold";
  const running = list(sandbox, "acme/shop");
  await eventually(() => server.held.size).toBe(1);
  running.child.kill("SIGINT");
  expect(await running).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("Cancelled"),
  });
  await eventually(() => server.held.size).toBe(0);
  expect(sandbox.files("home")).toEqual([]);
});

test("three processes fetch the same repository at once", async ({ sandbox, server, open }) => {
  shop(sandbox);
  server.behaviour = "hold";
  const all = Promise.all([
    open("acme/shop"),
    list(sandbox, "acme/shop"),
    list(sandbox, "acme/shop"),
  ]);
  await eventually(() => server.held.size).toBe(3);
  server.release();
  const [located, ...lists] = await all;
  expect(await textOf(located)).toBe("first");
  for (const { stdout } of lists) expect(stdout).toContain("shop.BasketDemo");
  expect(sandbox.files("home").filter((file) => file.endsWith(".pack"))).toHaveLength(1);
});

test("with no network, list reads the stored copy and says so", async ({
  sandbox,
  server,
  open,
}) => {
  shop(sandbox);
  await open("acme/shop");
  await server.close();
  expect(await list(sandbox, "acme/shop")).toEqual({
    code: 0,
    stdout: expect.stringContaining("shop.BasketDemo"),
    stderr: expect.stringContaining("stored copy"),
  });
});
