import type { Accessor } from "solid-js";
import type { DemoDetails } from "../../../shared/contract/views";
import { call } from "../../api";
import { afterPaintIfCurrent } from "../../ui/after-paint";
import { createAnswer } from "../../ui/create-answer";
import { whenUsed } from "../../ui/when-used";
import { hasPaintedCode } from "../start-up";
import type { Selection } from "./selection";

export interface Details {
  /** Fragments and related files. The last demo's stay until the next are known, so nothing jumps. */
  demoDetails: Accessor<DemoDetails | undefined>;
  areDetailsStale: Accessor<boolean>;
}

export function createDetails({ editedRepository, selected, variables }: Selection): Details {
  const answer = whenUsed(() =>
    createAnswer(() => {
      const [key, demoId] = [editedRepository()?.key, selected()?.demo.id];
      if (!key || demoId === undefined || !hasPaintedCode()) return undefined;
      const input = { repository: key, demoId, variables: variables() };
      return new Promise<void>(afterPaintIfCurrent).then(async () => ({
        demoId,
        details: await call("demo.details", input),
      }));
    }),
  );
  return {
    demoDetails: () => answer().value()?.details,
    areDetailsStale: () => answer().value()?.demoId !== selected()?.demo.id,
  };
}
