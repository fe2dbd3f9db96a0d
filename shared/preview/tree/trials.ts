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
  const { page } = run;
  const earlier = page.effects;
  const trial = { since: tick(), needsLive: false };
  run.trial = trial;
  page.effects = [];
  const event = eventOf({ run, source, value: UNKNOWN });
  const result = run.within(PREVIEW_LIMITS.listenerSteps, frames, () => run.apply(callback, event));
  const { effects } = page;
  page.effects = earlier;
  run.trial = null;
  return { effects, needsLive: trial.needsLive || result === undefined };
}
