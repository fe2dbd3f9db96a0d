import { RecentCache } from "../../shared/collections/recent-cache";
import type { Problem } from "../../shared/errors/problem";
import { UserError } from "../../shared/errors/user-error";
import type { Variables } from "../../shared/pipeline/types";
import type { RepositoryKey } from "../../shared/repositories/repository";
import type { Target } from "../engine/sessions";
import type { LibraryAccess } from "../libraries/access";
import type { WorkerHost } from "../worker/worker-host";

/** A review has two sides. */
const MOST_AT_ONCE = 2;
const KEPT = 8;
/** One demo may run for a minute before the clock stops it. */
const HANG_MILLISECONDS = 150_000;

interface Subject {
  target: Target;
  variables: Variables;
  libraries: LibraryAccess | undefined;
}

interface Running {
  question: string;
  answer: Promise<Problem[]>;
  stop: () => Promise<void>;
}

function stateOf({ source, revision }: Target): string {
  return JSON.stringify([source, revision]);
}

/**
 * Checks repositories, each on a thread of its own that ends with the check. A demo that loops then
 * holds up no preview, and a check that a save has outdated is simply ended.
 */
export class Checks {
  private readonly finished = new RecentCache<Problem[]>(KEPT);
  private readonly bundled = new RecentCache<Map<string, Problem[]>>(KEPT);
  private readonly running = new Map<string, Running>();

  constructor(private readonly worker: WorkerHost) {}

  async problems(key: RepositoryKey, subject: Subject): Promise<Problem[]> {
    const lane = JSON.stringify([key.id, key.ref]);
    const question = JSON.stringify(subject);
    const earlier = this.running.get(lane);
    if (earlier?.question === question) return earlier.answer;
    void earlier?.stop();
    const known = this.finished.get(question);
    if (known) return known;
    for (const old of [...this.running.values()].slice(0, 1 - MOST_AT_ONCE)) void old.stop();

    const host = this.worker.another(HANG_MILLISECONDS);
    let refuse: (error: UserError) => void;
    const answer = new Promise<Problem[]>((resolve, reject) => {
      refuse = reject;
      host
        .call("problems", subject.target, subject.variables, subject.libraries)
        .then(resolve, reject);
    });
    const stop = (): Promise<void> => {
      if (this.running.get(lane)?.answer === answer) this.running.delete(lane);
      refuse(new UserError("superseded", "A newer request took this one's place."));
      return host.close();
    };
    this.running.set(lane, { question, answer, stop });
    return this.finished.set(question, await answer.finally(() => void stop()));
  }

  /** Keeps what was wrong with a module's scripts when a preview needed them. Says if that is news. */
  noteScripts(target: Target, module: string, problems: Problem[]): boolean {
    const state = stateOf(target);
    const byModule = this.bundled.get(state) ?? this.bundled.set(state, new Map());
    const before = byModule.get(module) ?? [];
    byModule.set(module, problems);
    return JSON.stringify(before) !== JSON.stringify(problems);
  }

  ofScripts(target: Target): Problem[] {
    return [...(this.bundled.get(stateOf(target))?.values() ?? [])].flat();
  }

  /** Also for when the answers are outdated. The window asks again for one that was under way. */
  async close(): Promise<void> {
    this.finished.clear();
    await Promise.all([...this.running.values()].map(({ stop }) => stop()));
  }
}
