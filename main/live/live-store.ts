import * as path from "node:path";
import * as v from "valibot";
import { JsonStore } from "../storage/json-store";
import type { Plan } from "./plan/plan";

const EntrySchema = v.looseObject({
  folderTrusted: v.optional(v.boolean(), false),
  trustedCommits: v.optional(v.array(v.string()), () => []),
  /** The user's commands, each under the suggested command that it replaces. */
  commands: v.optional(
    v.array(v.looseObject({ module: v.string(), suggested: v.string(), command: v.string() })),
    () => [],
  ),
  url: v.optional(v.string(), ""),
  javaHome: v.optional(v.string(), ""),
});
const StoredSchema = v.looseObject({ repositories: v.record(v.string(), EntrySchema) });

type Entry = v.InferOutput<typeof EntrySchema>;
type Suggestions = Pick<Plan, "command" | "aloneCommand">;

function replaces(edit: Entry["commands"][0], module: string, plan: Suggestions): boolean {
  return edit.module === module && [plan.command, plan.aloneCommand].includes(edit.suggested);
}

/** What the user has said about running each repository. A null commit means the folder itself. */
export class LiveStore {
  private readonly store: JsonStore<v.InferOutput<typeof StoredSchema>>;

  constructor(home: string, report: (message: string) => void) {
    const format = { version: 1, schema: StoredSchema, empty: () => ({ repositories: {} }) };
    this.store = new JsonStore(path.join(home, "live.json"), format, report);
  }

  isTrusted(id: string, commit: string | null): boolean {
    const entry = this.entry(id);
    return commit === null ? entry.folderTrusted : entry.trustedCommits.includes(commit);
  }

  anyTrusted(id: string): boolean {
    const entry = this.entry(id);
    return entry.folderTrusted || entry.trustedCommits.length > 0;
  }

  trust(id: string, commit: string | null): Promise<void> {
    if (commit === null) return this.change(id, { folderTrusted: true });
    return this.change(id, {
      trustedCommits: [...new Set([...this.entry(id).trustedCommits, commit])],
    });
  }

  distrust(id: string): Promise<void> {
    return this.change(id, { folderTrusted: false, trustedCommits: [] });
  }

  command(id: string, module: string, plan: Suggestions): string {
    const own = this.entry(id).commands.find((edit) => replaces(edit, module, plan));
    return own?.command ?? plan.command;
  }

  setCommand(id: string, module: string, plan: Suggestions, command: string): Promise<void> {
    const commands = this.entry(id).commands.filter((edit) => !replaces(edit, module, plan));
    if (command !== plan.command) commands.push({ module, suggested: plan.command, command });
    return this.change(id, { commands });
  }

  javaHome(id: string): string {
    return this.entry(id).javaHome;
  }

  setJavaHome(id: string, javaHome: string): Promise<void> {
    return this.change(id, { javaHome });
  }

  url(id: string): string {
    return this.entry(id).url;
  }

  setUrl(id: string, url: string): Promise<void> {
    return this.change(id, { url });
  }

  async forget(id: string): Promise<void> {
    const { [id]: forgotten, ...repositories } = this.store.value.repositories;
    if (forgotten) await this.store.set({ ...this.store.value, repositories });
  }

  private entry(id: string): Entry {
    return v.parse(EntrySchema, { ...this.store.value.repositories[id] });
  }

  private async change(id: string, change: Partial<Entry>): Promise<void> {
    const stored = this.store.value;
    const repositories = { ...stored.repositories, [id]: { ...this.entry(id), ...change } };
    await this.store.set({ ...stored, repositories });
  }
}
