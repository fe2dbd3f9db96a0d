import type { RequestListener } from "node:http";
import { expect, onTestFinished } from "vitest";
import { LIMITS } from "../../shared/files/limits";
import { failure, test } from "../git/testing/git-test";
import { serveOnLoopback } from "../git/testing/loopback";
import { RemoteSources } from "./remote-sources";

const SOURCE = "https://github.com/acme/other/blob/main/src/A.java";

async function rawHost(listener: RequestListener) {
  const { url, close } = await serveOnLoopback(listener);
  onTestFinished(close);
  return { offline: false, rewrites: [{ from: "https://raw.githubusercontent.com/", to: url }] };
}

test("a source is fetched through the rewrites, and kept under its declared URL", async ({
  sandbox,
}) => {
  const options = await rawHost((request, response) => response.end(request.url));
  expect(await new RemoteSources(sandbox.home).stored(SOURCE)).toBeNull();
  await new RemoteSources(sandbox.home).fetch(SOURCE, options);
  const stored = await new RemoteSources(sandbox.home).stored(`${SOURCE}#L3`);
  expect(stored?.toString()).toBe("/acme/other/main/src/A.java");
});

test("the format of version 1 is read", async ({ sandbox }) => {
  sandbox.folder("home", { "sources/v1/03d72b772a4ab598": "class A {}" });
  expect((await new RemoteSources(sandbox.home).stored(SOURCE))?.toString()).toBe("class A {}");
});

test.for<[string, RequestListener]>([
  ["file-missing", (_, response) => response.writeHead(404).end()],
  ["no-access", (_, response) => response.writeHead(403).end()],
  ["fetch-failed", (_, response) => response.writeHead(503).end()],
  ["file-too-large", (_, response) => response.end(Buffer.alloc(LIMITS.fileBytes + 1))],
  ["no-network", (_, response) => response.write("half", () => response.destroy())],
])("a fetch that ends in %s keeps the earlier text", async ([code, listener], { sandbox }) => {
  const sources = new RemoteSources(sandbox.home);
  await sources.fetch(SOURCE, await rawHost((_, response) => response.end("earlier")));
  await expect(sources.fetch(SOURCE, await rawHost(listener))).rejects.toMatchObject(failure(code));
  expect((await sources.stored(SOURCE))?.toString()).toBe("earlier");
});

test("a silent host times out, or is cancelled", async ({ sandbox }) => {
  const stalled = new RemoteSources(sandbox.home, 50).fetch(SOURCE, await rawHost(() => {}));
  await expect(stalled).rejects.toMatchObject(failure("timed-out"));
  const cancel = new AbortController();
  const options = { ...(await rawHost(() => cancel.abort())), signal: cancel.signal };
  await expect(new RemoteSources(sandbox.home).fetch(SOURCE, options)).rejects.toMatchObject(
    failure("cancelled"),
  );
});

test("only GitHub's raw host is asked, and nothing in offline mode", async ({ sandbox }) => {
  const asked: string[] = [];
  const fetch = (url: string) => {
    asked.push(url);
    return Promise.resolve(new Response("text"));
  };
  const options = { offline: false, rewrites: [], fetch };
  const sources = new RemoteSources(sandbox.home);
  for (const url of [
    "https://host.test/A.java",
    "file:///A.java",
    SOURCE.replace("src", "%2e%2e"),
  ]) {
    await expect(sources.fetch(url, options)).rejects.toMatchObject(failure("bad-address"));
  }
  await expect(sources.fetch(SOURCE, { ...options, offline: true })).rejects.toMatchObject(
    failure("offline"),
  );
  await sources.fetch(SOURCE, options);
  expect(asked).toEqual(["https://raw.githubusercontent.com/acme/other/main/src/A.java"]);
});
