import * as fs from "node:fs/promises";
import * as path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { redact } from "../../shared/address/redact";
import { createResolver } from "../../shared/address/source-url";
import { fileTooLarge } from "../../shared/files/file-source";
import { LIMITS } from "../../shared/files/limits";
import type { UrlRewrite } from "../../shared/repositories/repository";
import { UserError } from "../../shared/errors/user-error";
import { cancelled, stalled } from "../git/git-errors";
import { STALL_MILLISECONDS } from "../git/run-git";
import type { NetworkOptions } from "./located";
import { notStored, writingTo } from "./store-errors";
import { shortHash } from "./short-hash";

export interface FetchOptions extends NetworkOptions {
  rewrites: readonly UrlRewrite[];
  /** Electron's, which follows the system's proxy. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** Sources that a demo names in another GitHub repository, kept for offline use. */
export class RemoteSources {
  /** The files are stored as they came, so the format's version is in the folder's name. */
  private readonly folder: string;

  constructor(
    home: string,
    private readonly timeoutMilliseconds = STALL_MILLISECONDS,
  ) {
    this.folder = path.join(home, "sources", "v1");
  }

  stored(url: string): Promise<Uint8Array | null> {
    return fs.readFile(this.fileOf(url)).catch(() => null);
  }

  async fetch(url: string, options: FetchOptions): Promise<void> {
    if (options.offline) throw notStored(redact(url));
    const from = addressToFetch(url, options.rewrites);
    const timeout = AbortSignal.timeout(this.timeoutMilliseconds);
    const signal = options.signal ? AbortSignal.any([options.signal, timeout]) : timeout;
    options.onProgress?.({ phase: "Downloading", percent: null });
    let bytes: Uint8Array;
    try {
      const response = await (options.fetch ?? fetch)(from, { signal, credentials: "omit" });
      bytes = await readBody(response, redact(from));
    } catch (error) {
      if (error instanceof UserError) throw error;
      if (signal.aborted) throw timeout.aborted ? stalled(this.timeoutMilliseconds) : cancelled();
      throw new UserError(
        "no-network",
        `${redact(from)} cannot be reached. Check your connection or proxy, then try again.`,
      );
    }
    await writingTo(this.folder, async () => {
      await fs.mkdir(this.folder, { recursive: true });
      await writeFileAtomic(this.fileOf(url), Buffer.from(bytes));
    });
  }

  private fileOf(url: string): string {
    return path.join(this.folder, shortHash(url.replace(/#.*/s, "")));
  }
}

/** The URL is a repository's text: only the user's own rewrite can lead it away from GitHub. */
function addressToFetch(url: string, rewrites: readonly UrlRewrite[]): string {
  const plain = createResolver([]).rawUrl(url);
  const resolved = createResolver(rewrites).rawUrl(url);
  const allowed = resolved === plain ? /^https:\/\/raw\.githubusercontent\.com\// : /^https?:\/\//;
  const climbs = /[\\/](\.|%2e){2}([\\/?#]|$)|\p{Cc}/iu.test(url);
  if (allowed.test(resolved) && !climbs && URL.canParse(resolved)) return resolved;
  throw new UserError(
    "bad-address",
    `${redact(url)} is not a file on GitHub, so it is not fetched. Add a URL rewrite for it in the settings.`,
  );
}

async function readBody(response: Response, url: string): Promise<Uint8Array> {
  if (!response.ok) {
    await response.body?.cancel();
    throw refusal(response.status, url);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (size > LIMITS.fileBytes) {
      await reader?.cancel();
      throw fileTooLarge(url);
    }
  }
  return Buffer.concat(chunks);
}

function refusal(status: number, url: string): UserError {
  return status === 404
    ? new UserError(
        "file-missing",
        `There is no file at ${url}: it has moved, or its repository is private. Correct the demo's URL, or add a URL rewrite in the settings.`,
      )
    : new UserError(
        status === 401 || status === 403 ? "no-access" : "fetch-failed",
        `${url} was refused with HTTP status ${status}. Try again later, or open it in a browser.`,
      );
}
