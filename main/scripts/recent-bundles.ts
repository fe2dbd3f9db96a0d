import type { Progress } from "../../shared/repositories/repository";
import type { ScriptBundle } from "../../shared/scripts/types";
import { BundlerHost } from "./bundler-host";
import type { BundleJob } from "./bundler/protocol";

/** Enough for two refs side by side, each with a second module. */
const MOST_KEPT = 4;

export interface BundleRequest {
  repositoryId: string;
  /** The same for as long as the bundle's files are. */
  key: string;
  retry: boolean;
  job: BundleJob;
  onProgress: (progress: Progress) => void;
}

/** Failures are kept too, so that each step to another demo does not ask the registry again. */
export class RecentBundles {
  private readonly kept = new Map<string, Promise<ScriptBundle>>();
  private readonly underWay = new Map<string, string>();

  constructor(private readonly host = new BundlerHost()) {}

  get({ repositoryId, key, retry, job, onProgress }: BundleRequest): Promise<ScriptBundle> {
    const known = this.kept.get(key);
    if (known && (!retry || this.underWay.has(key))) return known;
    // The reader has gone on to another repository, which must not wait for this one's downloads.
    const left = [...this.underWay].filter(([, id]) => id !== repositoryId);
    for (const [other] of left) this.kept.delete(other);
    if (left.length > 0) void this.host.stop();

    const bundle = this.host.bundle(job, onProgress).finally(() => this.underWay.delete(key));
    this.underWay.set(key, repositoryId);
    this.kept.delete(key);
    this.kept.set(key, bundle);
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);
    return bundle;
  }

  cancel(): Promise<void> {
    return this.host.stop();
  }

  clear(): Promise<void> {
    this.kept.clear();
    return this.cancel();
  }
}
