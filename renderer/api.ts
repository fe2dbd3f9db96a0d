import { onCleanup } from "solid-js";
import type {
  Answer,
  Bridge,
  CallName,
  Events,
  InputOf,
  ResultOf,
} from "../shared/contract/contract";
import { fromOutcome } from "../shared/errors/user-error";

declare global {
  interface Window {
    demoBrowser: Bridge;
  }
}

/** Rejects with a UserError. The input must be plain data. */
export async function call<N extends CallName>(name: N, input: InputOf<N>): Promise<ResultOf<N>> {
  const answer = fromOutcome(await window.demoBrowser.call(name, input));
  return (typeof answer === "string" ? (JSON.parse(answer) as Answer<N>) : answer).result;
}

/** Listens for as long as the calling component lives. */
export function listen<E extends keyof Events>(
  event: E,
  listener: (payload: Events[E]) => void,
): void {
  onCleanup(window.demoBrowser.on(event, listener));
}
