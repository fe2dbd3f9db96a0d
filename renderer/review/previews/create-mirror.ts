import { createComputed, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { FrameEvent, ToFrame } from "../../../shared/preview/messages/frame-messages";
import type { SideName } from "../../../shared/review/comparison";
import { counterparts, differingElements } from "../../../shared/review/diff/differing-elements";
import { mention } from "../../state/notices";
import { useReview } from "../../state/review/review";
import { settings } from "../../state/settings";

/** The two sides answer one action, or start one demo, at slightly different times. */
const LAG_MILLISECONDS = { answer: 150, start: 600 };
const OTHER = { base: "head", head: "base" } as const;
const NONE = { base: [], head: [] };

export interface Run {
  send: (message: ToFrame) => void;
}

/** Keeps the two previews in step. */
export interface Mirror {
  onRun: (side: SideName, run: Run) => void;
  onEvent: (side: SideName, event: FrameEvent) => void;
  /** Grows when a side is to start afresh. */
  starts: Accessor<Record<SideName, number>>;
  restartBoth: () => void;
  /** As of the last moment at which both sides had been used alike. */
  differing: Accessor<Record<SideName, number[]>>;
}

export function createMirror(hasBoth: Accessor<boolean>): Mirror {
  const { trees } = useReview();
  const runs: Partial<Record<SideName, Run>> = {};
  const isUsed = { base: false, head: false };
  const [starts, setStarts] = createSignal({ base: 1, head: 1 });
  const [differing, setDiffering] = createSignal<Record<SideName, number[]>>(NONE);
  const [isInStep, setInStep] = createSignal(true);
  const paired = createMemo(() => {
    const { base, head } = trees();
    let known: ReturnType<typeof counterparts> | undefined;
    return () => (known ??= counterparts(base, head));
  });
  const restart = (side: SideName): void =>
    void setStarts((before) => ({ ...before, [side]: before[side] + 1 }));

  createComputed(
    on([trees, hasBoth, isInStep], ([{ base, head }, isPair, compares]) => {
      if (!isPair || base.elements.size === 0 || head.elements.size === 0)
        return setDiffering(NONE);
      if (!compares) return;
      const timer = setTimeout(
        () => setDiffering(differingElements(base, head)),
        LAG_MILLISECONDS.answer,
      );
      onCleanup(() => clearTimeout(timer));
    }),
  );

  let catchingUp: number | undefined;
  onCleanup(() => clearTimeout(catchingUp));

  return {
    onRun(side, run) {
      runs[side] = run;
      run.send({ kind: "share" });
      isUsed[side] = false;
      setDiffering(NONE);
      setInStep(!isUsed[OTHER[side]]);
      clearTimeout(catchingUp);
      // A reset or a save starts one side afresh, and the other follows.
      if (settings.mirrors && isUsed[OTHER[side]])
        catchingUp = window.setTimeout(() => restart(OTHER[side]), LAG_MILLISECONDS.start);
    },
    onEvent(side, event) {
      if (event.kind !== "action" || !hasBoth()) return;
      const { action } = event;
      const isUse = ["click", "input", "keydown", "drop"].includes(action.type);
      const node = settings.mirrors ? paired()()[side].get(action.node) : undefined;
      if (node !== undefined)
        runs[OTHER[side]]?.send({ kind: "repeat", action: { ...action, node } });
      if (!isUse) return;
      isUsed[side] = true;
      if (node !== undefined) return void (isUsed[OTHER[side]] = true);
      setInStep(false);
      if (settings.mirrors)
        mention("The other side has no such component, so nothing was repeated.");
    },
    starts,
    restartBoth() {
      for (const side of ["base", "head"] as const) if (isUsed[side]) restart(side);
    },
    differing,
  };
}
