import { batch, createSignal } from "solid-js";
import { toOutcome, type Failure } from "../../shared/errors/user-error";
import { call } from "../api";
import { attempt } from "./notices";

/** Work that the user waits for. A new task cancels the one before it. */
export interface Task<T> {
  label: string;
  work: () => Promise<T>;
  done: (result: T) => void;
  /** May offer a way out, or return true to say that it has dealt with the failure. */
  failed?: (failure: Failure) => WayOut | boolean;
}

export interface WayOut {
  label: string;
  run: () => void;
}

const [running, setRunning] = createSignal<{ label: string } | null>(null);
const [failed, setFailed] = createSignal<{ message: string; wayOut: WayOut } | null>(null);

export { failed as failedTask, running as runningTask };

export function runTask<T>(task: Task<T>): void {
  const mine = { label: task.label };
  setFailed(null);
  setRunning(mine);
  void toOutcome(task.work).then((outcome) => {
    if (running() !== mine) return;
    batch(() => {
      setRunning(null);
      if (outcome.ok) return task.done(outcome.value);
      const offered = outcome.failure.code === "cancelled" || task.failed?.(outcome.failure);
      if (offered === true) return;
      const wayOut = offered || { label: "Retry", run: () => runTask(task) };
      setFailed({ message: outcome.failure.message, wayOut });
    });
  });
}

export function cancelTask(): void {
  if (running()) attempt(call("repository.cancel", null));
  setRunning(null);
}

export function dismissFailure(): void {
  setFailed(null);
}
