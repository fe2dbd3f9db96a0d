import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as path from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { serveOnLoopback, type Loopback } from "../../git/testing/loopback";

export type ArchiveEntry = string | { linkTo: string };

/** Takes any path, so that a test can make an archive that npm would never publish. */
export function archiveOf(entries: Record<string, ArchiveEntry>): Buffer {
  const blocks = Object.entries(entries).flatMap(([name, entry]) => {
    const content = Buffer.from(typeof entry === "string" ? entry : "");
    const kind =
      typeof entry === "string"
        ? ({ type: "File" } as const)
        : ({ type: "SymbolicLink", linkpath: entry.linkTo } as const);
    const header = Buffer.alloc(512);
    new Header({ path: name, mode: 0o644, size: content.length, ...kind }).encode(header);
    return [header, content, Buffer.alloc((512 - (content.length % 512)) % 512)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** An npm registry on loopback, with the packages that a test publishes. */
export class TestRegistry {
  readonly requests: string[] = [];
  /** While set, every request needs it. */
  token: string | null = null;
  /** The packages that it hides from a request with no login. */
  readonly hidden = new Set<string>();
  /** What becomes of each archive on its way. */
  fault: "none" | "changed" | "stalled" | "forbidden" = "none";
  private readonly releases: { name: string; version: string; archive: Buffer }[] = [];
  private server!: Loopback;

  static async start(): Promise<TestRegistry> {
    const registry = new TestRegistry();
    registry.server = await serveOnLoopback(({ url = "", headers }, response) => {
      const asked = decodeURIComponent(url.slice(1));
      registry.requests.push(asked);
      const [status, body] =
        registry.token && headers.authorization !== `Bearer ${registry.token}`
          ? [401, "{}"]
          : registry.hidden.has(asked.split("/-/")[0] ?? "") && !headers.authorization
            ? [404, "{}"]
            : registry.answer(asked);
      response.writeHead(status, { "content-length": Buffer.byteLength(body) });
      if (registry.fault === "stalled" && asked.endsWith(".tgz")) response.write(body.slice(0, 20));
      else response.end(body);
    });
    return registry;
  }

  get url(): string {
    return this.server.url;
  }

  get downloads(): string[] {
    return this.requests.filter((each) => each.endsWith(".tgz"));
  }

  publish(
    name: string,
    version: string,
    files: Record<string, ArchiveEntry>,
    manifest: object = {},
  ): void {
    const all = {
      "package.json": JSON.stringify({ name, version, license: "MIT", ...manifest }),
      ...files,
    };
    const entries = Object.entries(all).map(([file, entry]) => [`package/${file}`, entry]);
    this.releases.push({ name, version, archive: archiveOf(Object.fromEntries(entries)) });
  }

  /** Writes a user's npm settings that name this registry, and gives the variables that point to them. */
  settingsIn(folder: string, more = ""): Record<string, string> {
    const file = path.join(folder, "user.npmrc");
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(file, `registry=${this.url}\nnoproxy=127.0.0.1\n${more}\n`);
    // With --scripts, an add-on's libraries would be asked of Maven Central.
    const maven = path.join(folder, "maven-settings.xml");
    const cache = `<localRepository>${path.join(folder, "no-cache")}</localRepository>`;
    fs.writeFileSync(maven, `<settings><offline>true</offline>${cache}</settings>`);
    const variables = {
      userconfig: file,
      globalconfig: path.join(folder, "none.npmrc"),
      registry: this.url,
    };
    const npm = Object.fromEntries(
      Object.entries(variables).flatMap(([name, value]) => [
        [`npm_config_${name}`, value],
        [`NPM_CONFIG_${name.toUpperCase()}`, value],
      ]),
    );
    return { ...npm, MAVEN_ARGS: `-s "${maven}"` };
  }

  close(): Promise<void> {
    return this.server.close();
  }

  private answer(asked: string): [number, string | Buffer] {
    const fileOf = ({ name, version }: { name: string; version: string }) =>
      `${name}/-/${version}.tgz`;
    const file = this.releases.find((release) => fileOf(release) === asked);
    if (file && this.fault === "forbidden") return [403, "{}"];
    if (file)
      return [
        200,
        this.fault === "changed" ? archiveOf({ "package/package.json": "{}" }) : file.archive,
      ];
    const releases = this.releases.filter(({ name }) => name === asked);
    if (releases.length === 0) return [404, "{}"];
    const versions = releases.map((release) => {
      const integrity = `sha512-${createHash("sha512").update(release.archive).digest("base64")}`;
      return [release.version, { dist: { tarball: this.url + fileOf(release), integrity } }];
    });
    const tags = { latest: releases.at(-1)?.version };
    return [200, JSON.stringify({ "dist-tags": tags, versions: Object.fromEntries(versions) })];
  }
}
