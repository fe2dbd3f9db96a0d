import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { dist, workerPath } from "../../build/testing/built-app";
import { temporaryHome } from "../storage/testing/temporary-home";
import { WorkerHost } from "./worker-host";

const example = {
  source: { kind: "folder", root: path.join(dist, "examples", "stat-card") },
  revision: 0,
} as const;

/** The real worker, behind a script that runs `fault` the first few times that it starts. */
function hostThatFails(fault: string, times: number, hangMilliseconds?: number) {
  const { home } = temporaryHome();
  const script = path.join(home, "faulty.mjs");
  const starts = path.join(home, "starts");
  fs.writeFileSync(
    script,
    `import * as fs from "node:fs";
    fs.appendFileSync(${JSON.stringify(starts)}, "x");
    if (fs.statSync(${JSON.stringify(starts)}).size <= ${times}) { ${fault} }
    await import(${JSON.stringify(pathToFileURL(workerPath).href)});`,
  );
  const host = new WorkerHost({ script, home, hangMilliseconds });
  onTestFinished(() => host.close());
  return { host, starts: () => fs.statSync(starts).size };
}

test("a failure in the worker keeps its code and its message", async () => {
  const { host } = hostThatFails("", 0);
  await expect(host.call("fingerprint", example, "Nothing")).rejects.toMatchObject({
    code: "demo-missing",
    message: expect.stringContaining("Nothing"),
  });
});

test.each([
  ["throws", 'throw new Error("boom");', undefined],
  ["exits", "process.exit(1);", undefined],
  ["hangs", "for (;;);", 3000],
])("a worker that %s is replaced, and the request is answered", async (_, fault, patience) => {
  const { host, starts } = hostThatFails(fault, 1, patience);
  expect((await host.call("catalog", example)).groups[0]?.title).toBe("Stat Card");
  expect(starts()).toBe(2);
});

test("a request that brings two workers down fails, and the next one works", async () => {
  const { host } = hostThatFails('throw new Error("boom");', 2);
  await expect(host.call("catalog", example)).rejects.toMatchObject({
    code: "worker-failed",
    message: expect.stringContaining("boom"),
  });
  expect((await host.call("catalog", example)).groups[0]?.title).toBe("Stat Card");
});
