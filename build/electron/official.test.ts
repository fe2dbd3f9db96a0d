import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import * as http from "node:http";
import * as net from "node:net";
import * as path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { temporaryHome } from "../../main/storage/testing/temporary-home";
import { root } from "../paths";
import { ensureOfficial } from "./official";

async function listen(server: http.Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return (server.address() as net.AddressInfo).port;
}

/** Electron's own installer in a project of its own, a mirror with a tiny release, and a proxy. */
async function setUp() {
  const { home: project } = temporaryHome();
  const release = path.join(project, "release");
  fs.mkdirSync(release);
  fs.writeFileSync(path.join(release, "electron"), "the executable");
  const git = (...args: string[]) => execFileSync("git", args, { cwd: release });
  git("init", "--quiet");
  git("add", "electron");
  const zip = git("archive", "--format=zip", String(git("write-tree")).trim());

  const [real, modules] = [path.join(root, "node_modules"), path.join(project, "node_modules")];
  for (const file of ["electron/install.js", "electron/package.json"]) {
    fs.cpSync(path.join(real, file), path.join(modules, file));
  }
  for (const scope of ["@electron", "@electron-internal"]) {
    fs.symlinkSync(path.join(real, scope), path.join(modules, scope));
  }
  const { version } = JSON.parse(fs.readFileSync(`${modules}/electron/package.json`, "utf8"));
  const sum = createHash("sha256").update(zip).digest("hex");
  const sums = { [`electron-v${version}-linux-x64.zip`]: sum };
  fs.writeFileSync(`${modules}/electron/checksums.json`, JSON.stringify(sums));

  const mirror = await listen(http.createServer((_request, response) => response.end(zip)));
  const tunnels: string[] = [];
  const proxy = http.createServer().on("connect", (request, client: net.Socket) => {
    tunnels.push(request.url!);
    const server = net.connect(mirror, "127.0.0.1").on("error", () => client.destroy());
    client.on("error", () => server.destroy()).write("HTTP/1.1 200 OK\r\n\r\n");
    client.pipe(server).pipe(client);
  });
  const proxyUrl = `http://127.0.0.1:${await listen(proxy)}`;
  const download = (scheme: string, env: Record<string, string>) =>
    ensureOfficial(project, {
      ELECTRON_MIRROR: `${scheme}://127.0.0.1:${mirror}/`,
      ELECTRON_INSTALL_PLATFORM: "linux",
      ELECTRON_INSTALL_ARCH: "x64",
      electron_config_cache: path.join(project, "cache"),
      npm_config_platform: "linux",
      ...env,
    });
  return { download, proxyUrl, tunnels, mirror: `127.0.0.1:${mirror}` };
}

test.for(["HTTP_PROXY", "npm_config_proxy"])("Electron comes through %s", async (name) => {
  const { download, proxyUrl, tunnels, mirror } = await setUp();
  const executable = await download("http", { [name]: proxyUrl });
  expect(fs.readFileSync(executable!, "utf8")).toBe("the executable");
  expect(tunnels).toEqual([mirror]);
});

test("a download over HTTPS asks HTTPS_PROXY for its tunnel", async () => {
  const { download, proxyUrl, tunnels, mirror } = await setUp();
  // The mirror speaks no TLS, so the download ends there.
  expect(await download("https", { HTTPS_PROXY: proxyUrl })).toBeUndefined();
  expect(tunnels).toContain(mirror);
});

test("NO_PROXY is respected", async () => {
  const { download, proxyUrl, tunnels } = await setUp();
  expect(await download("http", { HTTP_PROXY: proxyUrl, NO_PROXY: "127.0.0.1" })).toBeDefined();
  expect(tunnels).toEqual([]);
});
