import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { Phase, RunFailure } from "../../../shared/live/state";
import { FRONTEND_FAILED, type Toolchain } from "./causes";
import { Evidence } from "./evidence";
import { explainDeath, explainStart, howItEnded } from "./failures";
import { contextPathOf, phaseOf, portOf } from "./log-reading";
import { listensEverywhere } from "./ports";
import { probe } from "./probe";
import { startTree, type Exit } from "./process-tree";

export interface ServerRun {
  command: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  port: number;
  toolchain: Toolchain;
  signal: AbortSignal;
  /** The addresses of some demos, on the server whose root is `base`. */
  pagesAt: (base: string) => string[];
  /** Resolves to null once a demo shows in a browser, and else to what its page says. */
  look: (base: string, signal: AbortSignal) => Promise<string | null>;
  onLine: (line: string) => void;
  onPhase: (phase: Phase) => void;
  onReady: (url: string, warning: string | null) => void;
}

const LONGEST_LINE = 2000;
const POLL_MILLISECONDS = 400;
/** A server may answer with an error for a moment while it starts. */
const ERRORS_TOLERATED = 5;
/** The details of a failure follow its first line. */
const DETAILS_MILLISECONDS = 1000;
const EXPOSED =
  "This server also listens to the network, where others can reach it. Bind it to 127.0.0.1 in the command or the pom.";

/** Follows one run's log and asks its server, until the demo shows or something has failed. */
class Observer {
  readonly over = new AbortController();
  private evidence = new Evidence();
  private contextPath = "/";
  private phase: Phase = "preparing";
  private running = false;
  private otherPort: { port: number; line: string } | undefined;
  private frontendFailed = false;

  constructor(private readonly run: ServerRun) {}

  readonly read = (raw: string): void => {
    const line = stripVTControlCharacters(raw.slice(0, LONGEST_LINE));
    this.evidence.add(line);
    this.contextPath = contextPathOf(line) ?? this.contextPath;
    const port = portOf(line);
    if (port && port !== this.run.port) this.otherPort = { port, line };
    this.run.onLine(line);
    this.enter(phaseOf(line));
    this.frontendFailed ||= FRONTEND_FAILED.test(line);
  };

  explainExit(exit: Exit): RunFailure {
    return this.running && !this.frontendFailed
      ? explainDeath(this.evidence.lines, exit)
      : this.explain(`The build ${howItEnded(exit)} before a server answered.`);
  }

  async untilFrontendFails(): Promise<RunFailure | null> {
    while (!this.frontendFailed && !this.over.signal.aborted) await sleep(POLL_MILLISECONDS);
    if (!this.frontendFailed) return null;
    await sleep(DETAILS_MILLISECONDS);
    return this.explain("The frontend build failed.");
  }

  async untilShown(): Promise<RunFailure | null> {
    const { signal } = this.over;
    for (let errors = 0; !signal.aborted; await sleep(POLL_MILLISECONDS)) {
      const base = `http://127.0.0.1:${this.run.port}${this.contextPath}`;
      // One broken demo is not a broken server, so each error leads on to another page.
      const pages = this.run.pagesAt(base);
      const page = pages[errors % pages.length] ?? base;
      const answer = await probe(page, signal);
      if (answer === "ready") return this.show(base);
      if (answer === "building" && this.phase !== "packages") this.enter("bundling");
      if (answer === "silent" && this.otherPort && ++errors > ERRORS_TOLERATED) {
        const message = `The server listens on port ${this.otherPort.port}, and not on the one that it was given. Pass it {port} in the command, or start it yourself and attach.`;
        return { message, lines: [this.otherPort.line] };
      }
      if (typeof answer === "object" && ++errors > ERRORS_TOLERATED) {
        for (const line of answer.lines) this.evidence.add(line.slice(0, LONGEST_LINE));
        const { pathname } = new URL(page);
        return this.explain(
          `The server started, but answers ${pathname} with ${answer.status < 400 ? "an error page" : `HTTP status ${answer.status}`}.`,
        );
      }
    }
    return null;
  }

  private async show(base: string): Promise<RunFailure | null> {
    this.enter("opening");
    const error = await this.run.look(base, this.over.signal);
    if (error !== null) {
      this.evidence.add(error);
      return this.explain(
        `The server started, but shows no demo: “${error.replace(/\.( .*)?$/s, "")}”.`,
      );
    }
    const warning = (await listensEverywhere(this.run.port)) ? EXPOSED : null;
    if (this.over.signal.aborted || this.frontendFailed) return null;
    this.running = true;
    // What the start has survived explains no later failure.
    this.evidence = new Evidence();
    this.run.onReady(base, warning);
    return null;
  }

  private enter(next: Phase | undefined): void {
    if (this.running || this.phase === "opening" || !next || next === this.phase) return;
    this.phase = next;
    this.run.onPhase(next);
  }

  private explain(what: string): RunFailure {
    return explainStart(this.evidence.lines, this.run.toolchain, what);
  }
}

/** Runs a server until it fails, or until the signal gives null. No process is left either way. */
export async function runServer(run: ServerRun): Promise<RunFailure | null> {
  if (run.signal.aborted) return null;
  const observer = new Observer(run);
  const tree = startTree(run.command, { cwd: run.cwd, env: run.env, onLine: observer.read });
  try {
    return await new Promise<RunFailure | null>((resolve, reject) => {
      run.signal.addEventListener("abort", () => resolve(null), { once: true });
      tree.exit.then((exit) => resolve(observer.explainExit(exit)), reject);
      for (const watch of [observer.untilShown(), observer.untilFrontendFails()]) {
        watch.then((failure) => failure && resolve(failure), reject);
      }
    });
  } finally {
    observer.over.abort();
    await tree.stop();
  }
}
