import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { serveOnLoopback, type Loopback } from "./loopback";
import type { Sandbox } from "./sandbox";

/** Files that do not compress, so that half of their pack is well into the download. */
export function bulkyFiles() {
  return Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [`assets/${index}.bin`, randomBytes(32_768)]),
  );
}

/** `git http-backend` over the sandbox's remotes, standing in for GitHub. */
export class GitServer {
  /** `USER:PASSWORD`, for a server that wants a login. */
  login: string | null = null;
  /** `hold` and `drop` act after half of a pack; `silent` never answers. */
  behaviour: "serve" | "hold" | "drop" | "silent" = "serve";
  requests = 0;
  /** The answers that are being held, for as long as their client is there. */
  readonly held = new Map<ServerResponse, Buffer>();
  private loopback!: Loopback;

  private constructor(private readonly sandbox: Sandbox) {}

  static async start(sandbox: Sandbox) {
    const server = new GitServer(sandbox);
    server.loopback = await serveOnLoopback((request, response) => {
      server.answer(request, response).catch(() => response.destroy());
    });
    sandbox.routeGitHubTo(server.url);
    return server;
  }

  get url() {
    return this.loopback.url;
  }

  release() {
    this.behaviour = "serve";
    for (const [response, rest] of this.held) response.end(rest);
  }

  close() {
    return this.loopback.close();
  }

  private async answer(request: IncomingMessage, response: ServerResponse) {
    this.requests++;
    if (this.behaviour === "silent") return;
    if (this.login && request.headers.authorization !== `Basic ${btoa(this.login)}`) {
      response.writeHead(401, { "WWW-Authenticate": 'Basic realm="test"' }).end();
      return;
    }
    const output = await this.runBackend(request, await buffer(request));
    const end = output.indexOf("\r\n\r\n");
    const head = output.toString("latin1", 0, end);
    const body = output.subarray(end + 4);
    response.writeHead(Number(/^Status: (\d+)/m.exec(head)?.[1] ?? 200), {
      "Content-Type": /^Content-Type: (.*)/m.exec(head)?.[1] ?? "text/plain",
    });
    if (this.behaviour === "serve" || !body.includes("packfile\n")) {
      response.end(body);
    } else if (this.behaviour === "drop") {
      response.write(body.subarray(0, body.length >> 1), () => response.destroy());
    } else if (!response.destroyed) {
      response.write(body.subarray(0, body.length >> 1));
      this.held.set(response, body.subarray(body.length >> 1));
      response.on("close", () => this.held.delete(response));
    }
  }

  private runBackend({ url = "", method, headers }: IncomingMessage, input: Buffer) {
    const { pathname, search } = new URL(url, this.url);
    const env = {
      ...process.env,
      ...this.sandbox.env,
      GIT_PROJECT_ROOT: this.sandbox.remotes,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: headers["git-protocol"]?.toString(),
      HTTP_CONTENT_ENCODING: headers["content-encoding"],
      CONTENT_TYPE: headers["content-type"],
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: method,
    };
    return new Promise<Buffer>((resolve) => {
      const options = { env, encoding: "buffer", maxBuffer: Infinity } as const;
      execFile("git", ["http-backend"], options, (_error, stdout) => resolve(stdout))
        .stdin?.on("error", () => {})
        .end(input);
    });
  }
}
