import * as path from "node:path";
import * as v from "valibot";
import { JsonStore } from "../storage/json-store";

const StoredSchema = v.looseObject({
  repositories: v.record(v.string(), v.looseObject({ allowedAt: v.number() })),
});

/** The repositories whose scripts the user lets Preview run. Live mode's consent is another. */
export class ConsentStore {
  private readonly store: JsonStore<v.InferOutput<typeof StoredSchema>>;

  constructor(home: string, report: (message: string) => void) {
    const format = { version: 1, schema: StoredSchema, empty: () => ({ repositories: {} }) };
    this.store = new JsonStore(path.join(home, "scripts.json"), format, report);
  }

  get allowed(): string[] {
    return Object.keys(this.store.value.repositories);
  }

  async set(id: string, given: boolean): Promise<void> {
    const { [id]: before, ...repositories } = this.store.value.repositories;
    if (given === (before !== undefined)) return;
    if (given) repositories[id] = { allowedAt: Date.now() };
    await this.store.set({ ...this.store.value, repositories });
  }
}
