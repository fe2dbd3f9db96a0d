import type { CheckAnswer, CheckRequest } from "../../shared/edit/mistakes";
import type { SuggestAnswer, SuggestRequest } from "../../shared/completion/in-page";
import type { FromPlayer } from "../../shared/preview/messages/player-messages";
import { latestOnly } from "../../shared/scheduling/latest-only";
import { call } from "../api";

const PATIENCE_MILLISECONDS = 20_000;

/** Checks or completes edited Java in a player of its own, which no demo's endless loop can hold up. */
export function createChecker<
  Request extends CheckRequest | SuggestRequest,
  Answer extends CheckAnswer | SuggestAnswer,
>(): (request: Request) => Promise<Answer> {
  const lane = latestOnly();
  let worker: Worker | undefined;
  async function check(request: Request): Promise<Answer> {
    const isReady = worker !== undefined;
    const player = (worker ??= new Worker(await call("preview.player", null), { name: "Check" }));
    const ask = (): void => player.postMessage(request);
    return new Promise((resolve, reject) => {
      const fail = (): void => {
        clearTimeout(timer);
        player.terminate();
        worker = undefined;
        reject(new Error("The edit could not be checked."));
      };
      const timer = setTimeout(fail, PATIENCE_MILLISECONDS);
      player.onerror = fail;
      player.onmessage = ({ data }: MessageEvent<FromPlayer | Answer>) => {
        if (data.kind === "ready") ask();
        else if (data.kind === "broken") fail();
        else if (data.kind === "mistakes" || data.kind === "suggestions") {
          clearTimeout(timer);
          resolve(data);
        }
      };
      if (isReady) ask();
    });
  }
  return (request) => lane(() => check(request));
}
