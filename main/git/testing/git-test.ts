import { expect, test as base, vi } from "vitest";
import { openFileSource } from "../../files/open-source";
import type { Located, NetworkOptions } from "../../repositories/located";
import { Repositories } from "../../repositories/repositories";
import { GitServer } from "./git-server";
import { Sandbox } from "./sandbox";

export const ONLINE = { offline: false };
export const OFFLINE = { offline: true };

type Open = (
  input: string,
  options?: Partial<NetworkOptions> & { ref?: string },
) => Promise<Located>;

interface Fixtures {
  sandbox: Sandbox;
  server: GitServer;
  repositories: Repositories;
  open: Open;
}

export const test = base.extend<Fixtures>({
  sandbox: async ({ onTestFinished }, use) => {
    const sandbox = new Sandbox();
    for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    await use(sandbox);
    sandbox.dispose();
  },
  server: async ({ sandbox }, use) => {
    const server = await GitServer.start(sandbox);
    await use(server);
    await server.close();
  },
  repositories: ({ sandbox }, use) => use(new Repositories(sandbox.home)),
  open: ({ sandbox, repositories }, use) =>
    use((input, options) => repositories.open(input, { ...ONLINE, cwd: sandbox.root, ...options })),
});

export async function textOf({ source }: Pick<Located, "source">, path = "a.txt") {
  const files = openFileSource(source);
  try {
    return Buffer.from(await files.read(path)).toString();
  } finally {
    files.close();
  }
}

/** For `rejects.toMatchObject`. */
export function failure(code: string, words = "") {
  return { code, message: expect.stringContaining(words) };
}

/** Waits for something that another process does. */
export function eventually<T>(value: () => T) {
  return expect.poll(value, { timeout: 20_000, interval: 20 });
}
