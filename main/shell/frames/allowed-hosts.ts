import * as path from "node:path";
import * as v from "valibot";
import { isPublicHost } from "../../../shared/preview/messages/hosts";
import { JsonStore } from "../../storage/json-store";

const StoredSchema = v.looseObject({
  repositories: v.record(v.string(), v.looseObject({ hosts: v.array(v.string()) })),
});

/** The hosts from which each repository's previews may load pictures, fonts and data. */
export class AllowedHosts {
  private readonly store: JsonStore<v.InferOutput<typeof StoredSchema>>;

  constructor(home: string, report: (message: string) => void) {
    const format = { version: 1, schema: StoredSchema, empty: () => ({ repositories: {} }) };
    this.store = new JsonStore(path.join(home, "hosts.json"), format, report);
  }

  of(id: string): string[] {
    return this.store.value.repositories[id]?.hosts.filter(isPublicHost) ?? [];
  }

  async set(id: string, hosts: readonly string[]): Promise<void> {
    const { [id]: before, ...repositories } = this.store.value.repositories;
    if (!before && hosts.length === 0) return;
    if (hosts.length > 0) repositories[id] = { ...before, hosts: hosts.toSorted() };
    await this.store.set({ ...this.store.value, repositories });
  }
}
