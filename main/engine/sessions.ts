import { RecentCache } from "../../shared/collections/recent-cache";
import type { Draft } from "../../shared/edit/draft";
import type { FileSourceSpec } from "../files/file-source-spec";
import { readRepository } from "./read-repository";
import { Session } from "./session";

/** All that the worker needs to load a repository, so that a restarted one can carry on. */
export interface Target {
  source: FileSourceSpec;
  /** Rises when a folder's files change. */
  revision: number;
  /** The reader's edits, for the requests that show them. */
  drafts?: Draft[] | undefined;
}

interface Lease {
  revision: number;
  session: Promise<Session>;
  /** The cache counts as one. */
  users: number;
}

const KEPT = 3;

/** Keeps the last few repositories loaded, and frees one only when no request is using it. */
export class Sessions {
  private readonly leases = new RecentCache<Lease>(KEPT, release);

  constructor(private readonly home: string) {}

  async use<T>(target: Target, work: (session: Session) => T | Promise<T>): Promise<T> {
    const key = JSON.stringify(target.source);
    const kept = this.leases.get(key);
    const lease =
      kept && kept.revision >= target.revision
        ? kept
        : this.leases.set(key, this.load(target, kept));
    lease.users++;
    try {
      const session = await lease.session.catch((error: unknown) => {
        if (this.leases.get(key) === lease) this.leases.delete(key);
        throw error;
      });
      return await work(session);
    } finally {
      release(lease);
    }
  }

  useBoth<T>(
    base: Target,
    head: Target,
    work: (base: Session, head: Session) => Promise<T>,
  ): Promise<T> {
    return this.use(head, (after) => this.use(base, (before) => work(before, after)));
  }

  /** For a pass over the library, which should not push out what the reader has open. */
  async useOnce<T>(source: FileSourceSpec, work: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(await readRepository(source), this.home);
    try {
      return await work(session);
    } finally {
      session.close();
    }
  }

  clear(): void {
    this.leases.clear();
  }

  private load({ source, revision }: Target, previous: Lease | undefined): Lease {
    if (previous) previous.users++;
    const read = async (): Promise<Session> => {
      try {
        const earlier = await previous?.session.catch(() => undefined);
        return new Session(await readRepository(source, earlier?.repository), this.home);
      } finally {
        if (previous) release(previous);
      }
    };
    return { revision, session: read(), users: 1 };
  }
}

function release(lease: Lease): void {
  if (--lease.users > 0) return;
  lease.session.then(
    (session) => session.close(),
    () => {},
  );
}
