import { createHash } from "node:crypto";
import { setMaxListeners } from "node:events";
import { UserError } from "../../shared/errors/user-error";
import type { Remote } from "../../shared/maven/settings";
import { badArchive, badChecksum, refusal, unreachable } from "./library-errors";

const DOWNLOAD_MEGABYTES = 200;
const MOST_REDIRECTS = 8;
const CHECKSUMS = ["sha1", "sha256", "sha512", "md5"];
const CONNECTION = {
  redirect: "manual",
  maxSockets: 12,
  retry: { retries: 1, minTimeout: 200, maxTimeout: 200 },
  timeout: 30_000,
  timeouts: { connection: 10_000 },
} as const;

export interface Transfer {
  signal: AbortSignal;
  /** Called when a download starts, and with the size of each piece. */
  onBytes: (what: string, count: number) => void;
}

/** One Maven repository on the network. Each method gives undefined for a file that is not there. */
export class RemoteClient {
  /** Hundreds of poms must not each wait for a host that does not answer. */
  private dead: UserError | undefined;

  constructor(
    readonly remote: Remote,
    private readonly transfer: Transfer,
  ) {
    // Each request that waits for a connection listens to it.
    setMaxListeners(0, transfer.signal);
  }

  /** A file, once it has the checksum that lies beside it. */
  async verified(what: string, file: string): Promise<Buffer | undefined> {
    const [bytes, sha1] = await Promise.all([this.get(what, file), this.checksum(what, file)]);
    if (!bytes) return undefined;
    for (const algorithm of CHECKSUMS) {
      const expected = algorithm === "sha1" ? sha1 : await this.checksum(what, file, algorithm);
      if (expected === undefined) continue;
      if (expected.includes(createHash(algorithm).update(bytes).digest("hex"))) return bytes;
      throw badChecksum(what, this.remote, true);
    }
    throw badChecksum(what, this.remote, false);
  }

  /** The text of a checksum's file, which may also hold a name. */
  async checksum(what: string, file: string, algorithm = "sha1"): Promise<string | undefined> {
    return (await this.get(what, `${file}.${algorithm}`))?.toString().toLowerCase();
  }

  /** With `last`, that many bytes from the file's end, or all of it if the host knows no better. */
  async get(what: string, file: string, last?: number): Promise<Buffer | undefined> {
    if (this.dead) throw this.dead;
    this.transfer.onBytes(what, 0);
    try {
      return await this.follow(what, new URL(file, this.remote.url), last);
    } catch (error) {
      if (error instanceof UserError) throw error;
      if (!this.transfer.signal.aborted) throw (this.dead ??= unreachable(this.remote, error));
      throw new UserError("cancelled", "The download of libraries was cancelled. Try again.");
    }
  }

  private async follow(what: string, start: URL, last?: number): Promise<Buffer | undefined> {
    const { default: fetch } = await import("make-fetch-happen/lib/index.js");
    const { login, proxy } = this.remote;
    for (let url = start, hops = 0; ; hops++) {
      const response = await fetch(url.href, {
        ...CONNECTION,
        ...(proxy ? { proxy, noProxy: [] } : {}),
        signal: this.transfer.signal,
        compress: last === undefined,
        headers: {
          "user-agent": "demo-browser",
          ...(url.origin === start.origin ? login : {}),
          ...(last === undefined ? {} : { range: `bytes=-${last}` }),
        },
      });
      if (response.ok) return this.read(what, response.body);
      response.body.resume();
      if (response.status === 404 || response.status === 410) return undefined;
      const next = response.status < 400 && response.headers.get("location");
      if (!next || hops === MOST_REDIRECTS) throw refusal(what, this.remote, response.status);
      url = new URL(next, url);
    }
  }

  private async read(what: string, body: AsyncIterable<Buffer>): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of body) {
      chunks.push(chunk);
      this.transfer.onBytes(what, chunk.length);
      size += chunk.length;
      if (size > DOWNLOAD_MEGABYTES * 2 ** 20) {
        throw badArchive(what, `is over the limit of ${DOWNLOAD_MEGABYTES} MB`);
      }
    }
    return Buffer.concat(chunks);
  }
}
