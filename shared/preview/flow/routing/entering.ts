import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known, Thrown } from "../../language/values/signals";
import { Unknown, type Value } from "../../language/values/value";
import { instantiate } from "../application/beans";
import { elementOf } from "../core/component";
import { turnOf } from "../core/turn";
import { errorParameter } from "./error-views";
import { NavigationEvent, type Trigger, type Visit } from "./navigation-events";
import { calls, observations, redirectOf } from "./observers";
import { borrowParameters, giveParameter } from "./parameters";
import { listsDemos } from "./tabbed";

const MOST_REDIRECTS = 20;

export interface Entry {
  /** The view and the layouts that are on the page. */
  shown: readonly Value[];
  /** Those of them that are used again, if they are of the right class. */
  kept: readonly Value[];
  withLayouts: boolean;
}

/** The layouts that a pane draws, the innermost first. */
export function drawnLayouts({ layouts }: Visit): JavaClass[] {
  const tabs = layouts.findIndex(listsDemos);
  return layouts.slice(0, tabs < 0 ? undefined : tabs);
}

function checkView(type: JavaClass): void {
  if (type.origin === "unknown")
    throw new GiveUp(`${type.simpleName} is not in this repository, or cannot be followed.`);
  if (type.ancestry.every(({ origin, name }) => origin === "source" || name === "java.lang.Object"))
    throw javaError(
      "IllegalArgumentException",
      `${type.simpleName} is not a component, so Vaadin does not serve its route.`,
    );
}

/** Work of a layout or a listener. What it throws is only reported, so that the view is still shown. */
export function aside<Result>(machine: Machine, work: () => Result): Result | undefined {
  try {
    const result = machine.attempt(work);
    return result instanceof Unknown ? undefined : result;
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    turnOf(machine).uncaught(error.throwable);
    return undefined;
  }
}

function makeLayout(machine: Machine, type: JavaClass): Value | undefined {
  const stranger = type.ancestry.find(
    ({ origin, kind }) => origin === "unknown" && kind === "class",
  );
  if (!stranger) return aside(machine, () => instantiate(machine, type));
  const reason = `The view is shown without its layout ${type.simpleName}, since the preview does not know the class ${stranger.simpleName}.`;
  turnOf(machine).remark("gave-up", reason, type.site);
  return undefined;
}

/** Whether an observer has sent the visit elsewhere. A view that is not at hand is no place to go. */
function isSentOn(machine: Machine, event: NavigationEvent): boolean {
  const target = redirectOf(machine, event);
  if (target?.type.origin !== "unknown" || target.route.demoId !== null)
    return target !== undefined;
  turnOf(machine).remark(
    "gave-up",
    `It leads on to ${target.type.simpleName}, which cannot be followed.`,
  );
  delete event.redirects.Forward;
  delete event.redirects.Reroute;
  return false;
}

/**
 * Makes the layouts from the outside in, then the view, and tells each of the visit as it is made.
 * It gives the event, whose visit has its chain unless it was sent on. Follows
 * `AbstractNavigationStateRenderer` of Flow 24.9.
 */
export function enter(
  machine: Machine,
  visit: Visit,
  trigger: Trigger,
  { shown, kept, withLayouts }: Entry,
): NavigationEvent {
  checkView(visit.type);
  const event = new NavigationEvent("BeforeEnter", visit, trigger);
  const onPage = shown.map((each) => elementOf(machine, each));
  const keptOf = (type: JavaClass): Value | undefined =>
    kept.find((each) => each !== null && machine.classOf(known(each)) === type);
  const observers = (made: Value): (() => void)[] =>
    observations(elementOf(machine, made), "BeforeEnter", event, onPage);
  const stops = (tell: () => void): boolean => (aside(machine, tell), isSentOn(machine, event));

  if (calls(machine, "BeforeEnter", event).some(stops)) return event;
  for (const type of withLayouts ? drawnLayouts(visit).toReversed() : []) {
    const layout = keptOf(type) ?? makeLayout(machine, type);
    if (layout === undefined) continue;
    visit.chain.unshift(layout);
    if (observers(layout).some(stops)) return event;
  }
  borrowParameters(machine, visit);
  const view = keptOf(visit.type) ?? known(instantiate(machine, visit.type));
  visit.chain.unshift(view);
  const { mishap } = visit;
  const notify = (): void =>
    mishap
      ? void machine.invoke(view, "setErrorParameter", event, errorParameter(mishap))
      : giveParameter(machine, view, event);
  for (const tell of [notify, ...observers(view)]) {
    machine.attempt(tell);
    if (isSentOn(machine, event)) break;
  }
  return event;
}

export function countRedirect(redirects: number): number {
  if (redirects >= MOST_REDIRECTS) throw javaError("StackOverflowError");
  return redirects + 1;
}
