import { existsSync } from "node:fs";
import { BroadcastChannel } from "node:worker_threads";
import type { Repository } from "../../shared/catalog/repository";
import { PROGRESS_CHANNEL, type LibraryAccess } from "./access";
import { libraryStoreFolder } from "./library-store";
import { downloadProgress } from "./progress";
import { RepositoryLibraries } from "./repository-libraries";
import { Supplies } from "./supply";

/** The window's downloads. Failures are kept, so that each step to a demo does not ask again. */
export class Downloads {
  private readonly channel = new BroadcastChannel(PROGRESS_CHANNEL);
  private cancelling = new AbortController();
  private supplies: Supplies;
  private count = 0;
  private hadStore = false;

  constructor(private readonly home: string) {
    this.channel.unref();
    this.supplies = this.newSupplies(false);
  }

  /** Rises when all that is known is dropped: to try again, or because the store was emptied. */
  epoch(retry: boolean): number {
    const hasStore = existsSync(libraryStoreFolder(this.home));
    if (retry || (this.hadStore && !hasStore)) {
      this.supplies = this.newSupplies(retry);
      this.count++;
    }
    this.hadStore = hasStore;
    return this.count;
  }

  librariesOf(repository: Repository, access: LibraryAccess): RepositoryLibraries {
    return new RepositoryLibraries(repository, access, this.supplies);
  }

  /** What was under way fails as cancelled, and so does what follows, until the next retry. */
  cancel(): void {
    this.cancelling.abort();
  }

  private newSupplies(retry: boolean): Supplies {
    this.cancelling = new AbortController();
    return new Supplies({
      home: this.home,
      env: process.env,
      signal: this.cancelling.signal,
      retry,
      onBytes: downloadProgress((progress) => {
        this.hadStore ||= existsSync(libraryStoreFolder(this.home));
        this.channel.postMessage(progress);
      }),
    });
  }
}
