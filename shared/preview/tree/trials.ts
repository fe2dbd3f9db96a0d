import type { Run } from "../java/run";
import { tick, UNKNOWN } from "../java/values";
import { PREVIEW_LIMITS } from "../limits";
import type { Component, PendingListener } from "../vaadin/component";
import { eventOf } from "../vaadin/listeners";
import type { Effect } from "../vaadin/page";

export interface Outcome {
  effects: Effect[];
  /** It does more than its effects. */
  needsLive: boolean;
}

/** Follows a listener to learn what it would do, without letting it change the view. */
export function tryOut(
  run: Run,
  source: Component,
  { callback, frames }: PendingListener,
): Outcome {
  const { page, steps } = run;
  const earlier = page.effects;
  const trial = { since: tick(), needsLive: false };
  const allowance = Math.min(steps, PREVIEW_LIMITS.listenerSteps);
  Object.assign(run, { trial, steps: allowance });
  page.effects = [];
  const ended = run.attempt(frames, () => {
    run.apply(callback, eventOf({ run, source, value: UNKNOWN }));
    return true;
  });
  const { effects } = page;
  page.effects = earlier;
  Object.assign(run, { trial: null, steps: steps - (allowance - run.steps) });
  return { effects, needsLive: trial.needsLive || !ended };
}
