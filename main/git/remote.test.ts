import * as fs from "node:fs";
import { describe, expect, vi } from "vitest";
import type { Progress } from "../../shared/repositories/repository";
import { toOutcome } from "../../shared/errors/user-error";
import { Repositories } from "../repositories/repositories";
import { bulkyFiles } from "./testing/git-server";
import { eventually, failure, ONLINE, test, textOf } from "./testing/git-test";
import type { Sandbox } from "./testing/sandbox";

const HUB = "https://github.com/acme/shop";
const ORIGIN = { kind: "clone", url: HUB } as const;

function shop(sandbox: Sandbox) {
  const remote = sandbox.remote("acme/shop");
  remote.commit({ "a.txt": "first", ...bulkyFiles() });
  return remote;
}

describe("a download", () => {
  test("reports its phases and percent while it runs", async ({ sandbox, server, open }) => {
    shop(sandbox);
    const reports: Progress[] = [];
    server.behaviour = "hold";
    const opening = open(HUB, { onProgress: (progress) => reports.push(progress) });
    await eventually(() => reports.at(-1)?.phase).toBe("Downloading");
    expect(reports.at(-1)?.percent).toBeLessThan(100);
    server.release();
    await opening;
    expect(reports[0]).toEqual({ phase: "Connecting", percent: null });
    expect(reports).toContainEqual({ phase: "Downloading", percent: 100 });
  });

  test("that is cancelled ends git, and changes nothing", async ({
    sandbox,
    server,
    repositories,
    open,
  }) => {
    const remote = shop(sandbox);
    await open(HUB);
    const before = sandbox.contents("home");
    remote.commit({ "a.txt": "second" });
    server.behaviour = "hold";
    const cancel = new AbortController();
    const updating = repositories.update(ORIGIN, null, { ...ONLINE, signal: cancel.signal });
    await eventually(() => server.held.size).toBe(1);
    cancel.abort();
    await expect(updating).rejects.toMatchObject(failure("cancelled"));
    // The connection belongs to a grandchild, git-remote-http.
    await eventually(() => server.held.size).toBe(0);
    expect(sandbox.contents("home")).toEqual(before);
  });

  test.for(["silent", "hold"] as const)(
    "times out on a server set to %s",
    async (behaviour, { sandbox, server }) => {
      shop(sandbox);
      server.behaviour = behaviour;
      const opening = new Repositories(sandbox.home, 1000).at(ORIGIN, null, ONLINE);
      await expect(opening).rejects.toMatchObject(failure("timed-out", "try again"));
      expect(sandbox.files("home")).toEqual([]);
    },
  );

  test("that breaks off can be tried again", async ({ sandbox, server, open }) => {
    shop(sandbox);
    server.behaviour = "drop";
    await expect(open(HUB)).rejects.toMatchObject(failure("no-network", "was lost"));
    server.behaviour = "serve";
    expect(await textOf(await open(HUB))).toBe("first");
  });

  test("tells a missing repository from a missing network", async ({ sandbox, server, open }) => {
    shop(sandbox);
    await expect(open("acme/certificate")).rejects.toMatchObject(failure("no-such-repository"));
    await server.close();
    await expect(open(HUB)).rejects.toMatchObject(failure("no-network", "cannot be reached"));
  });
});

describe("a login", () => {
  test("is never asked for on a hidden prompt", async ({ sandbox, server, open }) => {
    shop(sandbox);
    server.login = "me:s3cret";
    const prompt = sandbox.script("prompt", `touch "${sandbox.path("asked")}"`);
    sandbox.configure(`[core]\naskPass = ${prompt}`);
    vi.stubEnv("GIT_ASKPASS", prompt);
    vi.stubEnv("SSH_ASKPASS", prompt);
    await expect(open(HUB)).rejects.toMatchObject(failure("no-access", "asks for a login"));
    expect(fs.existsSync(sandbox.path("asked"))).toBe(false);
  });

  test("comes from the user's helper, also after a refused token", async ({
    sandbox,
    server,
    open,
  }) => {
    shop(sandbox);
    server.login = "me:s3cret";
    const helper = sandbox.script("helper", "echo username=me; echo password=s3cret");
    sandbox.configure(`[credential]\nhelper = ${helper}`);
    const refused = await toOutcome(() => open("https://me:expired@github.com/acme/shop"));
    expect(refused).toMatchObject({ failure: failure("no-access", "was refused") });
    expect(JSON.stringify(refused)).not.toContain("expired");
    expect(await textOf(await open(HUB))).toBe("first");
  });

  test("in the URL is used, and is neither stored, shown nor logged", async ({
    sandbox,
    server,
    repositories,
    open,
  }) => {
    const remote = shop(sandbox);
    server.login = "me:s3cret '$x%s";
    const user = sandbox.folder("user");
    sandbox.configure(`[credential]\nhelper = store --file ${user}/credentials`);
    sandbox.configure(`[trace2]\neventTarget = ${user}/trace`);
    const located = await open(
      `https://me:${encodeURIComponent("s3cret '$x%s")}@github.com/acme/shop`,
    );
    await open(`${HUB}/blob/main/a.txt`);
    remote.commit({ "a.txt": "second" });
    expect(await textOf(await repositories.update(ORIGIN, null, ONLINE))).toBe("second");
    expect(sandbox.contents("user").trace).toContain("ls-remote");
    const traces = [located, sandbox.contents("home"), sandbox.contents("user")];
    expect(JSON.stringify(traces)).not.toContain("s3cret");
  });

  test("in an insteadOf rule is neither stored nor shown", async ({ sandbox, server, open }) => {
    shop(sandbox);
    server.login = "me:s3cret";
    sandbox.routeGitHubTo(server.url.replace("//", "//me:s3cret@"));
    const traces = [await open(HUB), await toOutcome(() => open("acme/typo"))];
    expect(JSON.stringify([traces, sandbox.contents("home")])).not.toContain("s3cret");
  });
});

describe("over ssh", () => {
  const ADDRESS = "git@host.test:acme/shop";

  function useSsh(sandbox: Sandbox, body: string) {
    vi.stubEnv("GIT_ALLOW_PROTOCOL", "ssh");
    vi.stubEnv("GIT_SSH_VARIANT", "simple");
    vi.stubEnv("GIT_SSH_COMMAND", sandbox.script("ssh", body));
  }

  test("a master process that outlives git holds nothing up", async ({ sandbox, open }) => {
    shop(sandbox);
    const master = `while [ -d "${sandbox.root}" ]; do sleep 0.2; done </dev/null >/dev/null &`;
    useSsh(sandbox, `${master}\ncd "${sandbox.remotes}" && eval "git \${2#git-}"`);
    expect(await textOf(await open(ADDRESS))).toBe("first");
  });

  test.for([
    ["git@host.test: Permission denied (publickey).", "no-access"],
    ["Host key verification failed.", "unknown-host-key"],
    ["ERROR: Repository not found.", "no-such-repository"],
    ["ssh: Could not resolve hostname certificate.test: Name or service not known", "no-network"],
    ["ssh: connect to host host.test port 22: Connection timed out", "timed-out"],
  ] as const)("%s", async ([words, code], { sandbox, open }) => {
    useSsh(sandbox, `echo "${words}" >&2; exit 255`);
    await expect(open(ADDRESS)).rejects.toMatchObject(failure(code, ADDRESS));
  });
});
