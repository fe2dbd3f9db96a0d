import type { Input } from "../../../shared/preview/protocol/input";
import type { Json } from "../../../shared/preview/protocol/json";
import type { Answer } from "../../../shared/preview/protocol/update";
import type { Debouncer } from "./debouncer";
import { fromJson, toJson, type NodeIds } from "./json";
import { tell } from "./parent";

/** Sends one demo's inputs to its player, in the order in which they happened. */
export class Outbox {
  readonly debouncers = new Set<Debouncer>();
  open = true;
  private readonly promises = new Map<number, (answer: Answer) => void>();
  private lastPromise = 0;

  constructor(
    private readonly ids: NodeIds,
    private readonly marks: () => boolean,
  ) {}

  json(value: unknown): Json {
    return toJson(value, this.ids);
  }

  send(input: Input): void {
    // What was typed a moment ago reaches Java before the click that follows it.
    if (input.kind === "event" && !input.phase)
      for (const debouncer of this.debouncers) debouncer.flush();
    if (this.open) tell({ kind: "input", input, marks: input.kind !== "result" && this.marks() });
  }

  callServer(node: number, method: string, args: readonly unknown[]): Promise<unknown> {
    const promise = ++this.lastPromise;
    this.send({ kind: "call", node, method, args: args.map((each) => this.json(each)), promise });
    const answered = new Promise((resolve, reject) => {
      this.promises.set(promise, ({ ok, value }) =>
        ok ? resolve(fromJson(value, this.ids)) : reject(new Error(`${method} failed in Java.`)),
      );
    });
    // The pane shows Java's exception, so a caller that ignores it has done no further harm.
    answered.catch(() => undefined);
    return answered;
  }

  answer(answer: Answer): void {
    this.promises.get(answer.promise)?.(answer);
    this.promises.delete(answer.promise);
  }

  close(): void {
    this.open = false;
  }
}
