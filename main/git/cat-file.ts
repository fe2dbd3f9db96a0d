import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { notStarted } from "./git-errors";
import { spawnGit } from "./spawn-git";

/** `failed` means that git died on this object, as it does on one left out of a partial clone. */
export type ObjectResult = Buffer | "missing" | "too-large" | "failed";

interface Request {
  id: string;
  mostBytes: number;
  resolve: (result: ObjectResult) => void;
  reject: (error: Error) => void;
}

const NEWLINE = 10;

/** One long-lived `git cat-file --batch`. Requests are pipelined, and answered in order. */
export class CatFile {
  private child: ChildProcessWithoutNullStreams | null = null;
  private requests: Request[] = [];
  private sent = 0;
  private answered = 0;
  private header = "";
  /** The object being received, with room for the newline that follows it. */
  private body: Buffer | null = null;
  private filled = 0;
  private closed = false;

  constructor(private readonly gitDir: string) {}

  read(id: string, mostBytes: number): Promise<ObjectResult> {
    if (this.closed) return Promise.reject(closedError());
    return new Promise((resolve, reject) => {
      if (this.sent === this.requests.length) process.nextTick(() => this.send());
      this.requests.push({ id, mostBytes, resolve, reject });
    });
  }

  /** Answers every waiting request for these objects at once, without asking git. */
  giveUpOn(ids: ReadonlySet<string>): void {
    const waiting = this.stop();
    for (const request of waiting) if (ids.has(request.id)) request.resolve("missing");
    this.resume(waiting.filter((request) => !ids.has(request.id)));
  }

  close(): void {
    this.closed = true;
    for (const request of this.stop()) request.reject(closedError());
  }

  private send(): void {
    const unsent = this.requests.slice(this.sent);
    if (unsent.length === 0) return;
    this.sent = this.requests.length;
    this.child ??= this.start();
    this.child.stdin.write(unsent.map((request) => `${request.id}\n`).join(""));
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = spawnGit(["cat-file", "--batch"], { gitDir: this.gitDir });
    // A broken pipe is followed by "close", which deals with it.
    child.stdin.on("error", () => {});
    child.stderr.resume();
    child.stdout.on("data", (chunk: Buffer) => this.child === child && this.receive(chunk));
    child.on("error", (error) => {
      if (this.child === child) this.stop().forEach(({ reject }) => reject(notStarted(error)));
    });
    child.on("close", () => this.child === child && this.restartAfter("failed"));
    return child;
  }

  private receive(chunk: Buffer): void {
    let at = 0;
    while (at < chunk.length) {
      if (this.body) {
        const copied = chunk.copy(this.body, this.filled, at);
        at += copied;
        this.filled += copied;
        if (this.filled === this.body.length) this.answer(this.body.subarray(0, -1));
        continue;
      }
      const end = chunk.indexOf(NEWLINE, at);
      this.header += chunk.toString("latin1", at, end < 0 ? chunk.length : end);
      if (end < 0) return;
      at = end + 1;
      const size = Number(this.header.split(" ")[2]);
      if (Number.isNaN(size)) this.answer("missing");
      // A new process is quicker than draining an object of any size.
      else if (size > (this.requests[this.answered]?.mostBytes ?? 0)) {
        return this.restartAfter("too-large");
      } else this.body = Buffer.allocUnsafe(size + 1);
    }
  }

  private answer(result: ObjectResult): void {
    this.requests[this.answered++]?.resolve(result);
    this.forgetObject();
    if (this.answered === this.requests.length) this.forgetRequests();
  }

  private restartAfter(result: ObjectResult): void {
    const [current, ...rest] = this.stop();
    current?.resolve(result);
    this.resume(rest);
  }

  private resume(requests: Request[]): void {
    this.requests = requests;
    this.send();
  }

  /** Gives the requests that were not answered. */
  private stop(): Request[] {
    const waiting = this.requests.slice(this.answered);
    // Closing the pipes ends git even where `kill` reaches only a launcher, as on Windows.
    this.child?.stdin.destroy();
    this.child?.stdout.destroy();
    this.child?.kill();
    this.child = null;
    this.forgetObject();
    this.forgetRequests();
    return waiting;
  }

  private forgetObject(): void {
    this.header = "";
    this.body = null;
    this.filled = 0;
  }

  private forgetRequests(): void {
    this.requests = [];
    this.sent = this.answered = 0;
  }
}

function closedError(): Error {
  return new Error("The repository was closed while it was being read.");
}
