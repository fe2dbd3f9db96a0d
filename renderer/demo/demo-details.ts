import { createRoot } from "solid-js";
import type { DemoDetails } from "../../shared/contract/views";
import { call } from "../api";
import { repository, selected, variables } from "../navigation/selection";
import { hasPaintedCode } from "../source/current-source";
import { afterPaintIfCurrent } from "../ui/after-paint";
import { createAnswer } from "../ui/create-answer";

const answer = createRoot(() =>
  createAnswer(() => {
    const [key, demoId] = [repository()?.key, selected()?.demo.id];
    if (!key || demoId === undefined || !hasPaintedCode()) return undefined;
    const input = { repository: key, demoId, variables: variables() };
    return new Promise<void>(afterPaintIfCurrent).then(async () => ({
      demoId,
      details: await call("demo.details", input),
    }));
  }),
);

/** Fragments and related files. The last demo's stay until the next are known, so nothing jumps. */
export function demoDetails(): DemoDetails | undefined {
  return answer.value()?.details;
}

export function areDetailsStale(): boolean {
  return answer.value()?.demoId !== selected()?.demo.id;
}
