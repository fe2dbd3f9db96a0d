import { search } from "../../shared/search/search";
import type { SearchableDemo } from "../../shared/search/search-document";
import type { SearchResult } from "../../shared/contract/views";
import type { Library, StoredEntry } from "./library";

/** Reads the library into memory at the first search, one repository at a time, and answers meanwhile. */
export class LibrarySearch {
  private readonly documents = new Map<string, SearchableDemo[]>();
  private reading: StoredEntry | undefined;
  private outdated = false;

  constructor(
    private readonly library: Library,
    private readonly read: (entry: StoredEntry) => Promise<SearchableDemo[]>,
  ) {}

  find(query: string): SearchResult {
    const entries = this.recentFirst();
    if (!this.reading) void this.readMissing();
    const repositories = entries.map(({ id, ref, name, groups }) => ({
      key: { id, ref },
      name,
      // Titles are known from the library before any code has been read.
      demos:
        this.documents.get(id) ??
        groups.flatMap(({ demos }) => demos.map((demo) => ({ ...demo, routes: [], files: [] }))),
    }));
    return {
      hits: search(repositories, query),
      pending: entries.filter(({ id }) => !this.documents.has(id)).length,
    };
  }

  forget(id: string): void {
    this.documents.delete(id);
    this.outdated ||= this.reading?.id === id;
  }

  private recentFirst(): StoredEntry[] {
    return this.library.entries.toSorted((a, b) => b.openedAt - a.openedAt);
  }

  private async readMissing(): Promise<void> {
    while ((this.reading = this.recentFirst().find(({ id }) => !this.documents.has(id)))) {
      const entry = this.reading;
      this.outdated = false;
      // A folder that has gone says so when it is opened; here it just has no hits.
      const demos = await this.read(entry).catch(() => []);
      if (!this.outdated) this.documents.set(entry.id, demos);
    }
  }
}
