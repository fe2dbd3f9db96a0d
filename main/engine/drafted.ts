import type { Repository } from "../../shared/catalog/repository";
import type { Draft } from "../../shared/edit/draft";
import { draftedRepository } from "../../shared/edit/drafted-repository";
import type { JavaParser } from "../../shared/java/syntax";

interface Lease {
  saved: Repository;
  key: string;
  repository: Repository;
  parser: JavaParser;
  dispose: () => void;
  /** Being kept counts as one. */
  users: number;
}

/** What is being typed, and the last text that compiled. */
const KEPT = 2;

/** A session's repository under drafts. One edit's check, scripts and preview share the work. */
export class Drafted {
  private readonly leases: Lease[] = [];

  constructor(private readonly parse: JavaParser) {}

  async use<T>(
    saved: Repository,
    drafts: readonly Draft[],
    work: (repository: Repository, parser: JavaParser) => T | Promise<T>,
  ): Promise<T> {
    const key = JSON.stringify(drafts);
    const lease =
      this.leases.find((each) => each.saved === saved && each.key === key) ??
      this.lease(saved, drafts, key);
    lease.users++;
    try {
      return await work(lease.repository, lease.parser);
    } finally {
      release(lease);
    }
  }

  close(): void {
    this.leases.splice(0).forEach(release);
  }

  /** Only the files that differ are parsed again. */
  private lease(saved: Repository, drafts: readonly Draft[], key: string): Lease {
    const known = [saved, this.leases[0]?.repository].map((each) => each?.java.trees.copies());
    const parser: JavaParser = (text) =>
      (known[0]?.get(text) ?? known[1]?.get(text))?.copy() ?? this.parse(text);
    const repository = draftedRepository(saved, drafts, parser);
    const dispose = (): void => {
      repository.java.trees.dispose();
      for (const trees of known) for (const tree of trees?.values() ?? []) tree.delete();
    };
    const lease = { saved, key, repository, parser, dispose, users: 1 };
    this.leases.unshift(lease);
    this.leases.splice(KEPT).forEach(release);
    return lease;
  }
}

function release(lease: Lease): void {
  if (--lease.users === 0) lease.dispose();
}
