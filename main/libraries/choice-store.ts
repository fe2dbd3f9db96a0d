import * as path from "node:path";
import * as v from "valibot";
import type { LibraryChoices } from "../../shared/maven/calls";
import { JsonStore } from "../storage/json-store";

const StoredSchema = v.looseObject({
  repositories: v.record(
    v.string(),
    v.looseObject({ allowed: v.array(v.string()), links: v.record(v.string(), v.string()) }),
  ),
});

/** For each repository, the Maven repositories that the user allows and the dependencies' links. */
export class ChoiceStore {
  private readonly store: JsonStore<v.InferOutput<typeof StoredSchema>>;

  constructor(home: string, report: (message: string) => void) {
    const format = { version: 1, schema: StoredSchema, empty: () => ({ repositories: {} }) };
    this.store = new JsonStore(path.join(home, "maven.json"), format, report);
  }

  of(id: string): LibraryChoices {
    return this.store.value.repositories[id] ?? { allowed: [], links: {} };
  }

  allow(id: string, url: string, isAllowed: boolean): Promise<void> {
    const others = this.of(id).allowed.filter((each) => each !== url);
    return this.set(id, { ...this.of(id), allowed: isAllowed ? [...others, url] : others });
  }

  link(id: string, artifact: string, to: string | null): Promise<void> {
    const { [artifact]: _, ...others } = this.of(id).links;
    return this.set(id, { ...this.of(id), links: to ? { ...others, [artifact]: to } : others });
  }

  async forget(id: string): Promise<void> {
    const { [id]: before, ...repositories } = this.store.value.repositories;
    if (before) await this.store.set({ ...this.store.value, repositories });
  }

  private async set(id: string, choices: LibraryChoices): Promise<void> {
    const repositories = { ...this.store.value.repositories, [id]: { ...choices } };
    await this.store.set({ ...this.store.value, repositories });
  }
}
