import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { LOG_LINES, type Phase, type RunFailure } from "../../shared/live/state";
import { explainExit, explainStart } from "./failures";
import { contextPathOf, phaseOf, portOf } from "./log-reading";
import { listensEverywhere, probe } from "./ports";
import { startTree } from "./process-tree";

export interface ServerRun {
  command: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  port: number;
  signal: AbortSignal;
  onLine: (line: string) => void;
  onPhase: (phase: Phase) => void;
  onReady: (url: string, warning: string | null) => void;
}

const LONGEST_LINE = 2000;
const POLL_MILLISECONDS = 400;
/** A server may answer with an error for a moment while it starts. */
const ERRORS_TOLERATED = 5;
const EXPOSED =
  "This server also listens to the network, where others can reach it. Bind it to 127.0.0.1 in the command or the pom.";

/** Runs a server until it fails, or until the signal gives null. No process is left either way. */
export async function runServer(run: ServerRun): Promise<RunFailure | null> {
  if (run.signal.aborted) return null;
  const log: string[] = [];
  let contextPath = "/";
  let phase: Phase = "preparing";
  let running = false;
  let otherPort: { port: number; line: string } | undefined;
  const enter = (next: Phase | undefined): void => {
    if (running || !next || next === phase) return;
    phase = next;
    run.onPhase(next);
  };
  const tree = startTree(run.command, {
    cwd: run.cwd,
    env: run.env,
    onLine: (raw) => {
      const line = stripVTControlCharacters(raw.slice(0, LONGEST_LINE));
      if (log.push(line) > LOG_LINES) log.shift();
      contextPath = contextPathOf(line) ?? contextPath;
      const port = portOf(line);
      if (port && port !== run.port) otherPort = { port, line };
      run.onLine(line);
      enter(phaseOf(line));
    },
  });
  const over = new AbortController();

  async function watch(): Promise<RunFailure | null> {
    for (let errors = 0; !over.signal.aborted; await sleep(POLL_MILLISECONDS)) {
      const url = `http://127.0.0.1:${run.port}${contextPath}`;
      const answer = await probe(url, over.signal);
      if (answer === "ready") {
        const warning = (await listensEverywhere(run.port)) ? EXPOSED : null;
        running = !over.signal.aborted;
        if (running) run.onReady(url, warning);
        break;
      }
      if (answer === "silent" && otherPort && ++errors > ERRORS_TOLERATED) {
        const message = `The server listens on port ${otherPort.port}, and not on the one that it was given. Pass it {port} in the command, or start it yourself and attach.`;
        return { message, lines: [otherPort.line] };
      }
      if (answer === "building" && phase !== "packages") enter("bundling");
      if (typeof answer === "object" && ++errors > ERRORS_TOLERATED) {
        const page = answer.body.replace(/<[^<>]*>/g, "").split(/\r?\n/);
        return explainStart(
          [...log, ...page.map((line) => line.slice(0, LONGEST_LINE))],
          `The server started, but answers with HTTP status ${answer.status}. Fix the error in its log and run again.`,
        );
      }
    }
    return null;
  }

  try {
    return await new Promise<RunFailure | null>((resolve, reject) => {
      run.signal.addEventListener("abort", () => resolve(null), { once: true });
      tree.exit.then((exit) => resolve(explainExit(log, exit, running)), reject);
      watch().then((failure) => failure && resolve(failure), reject);
    });
  } finally {
    over.abort();
    await tree.stop();
  }
}
