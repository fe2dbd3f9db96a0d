import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import { callListener } from "../core/turn";
import type { NavigationEvent, Stage, Visit } from "./navigation-events";
import { ROUTER } from "./routes";

const makeListeners = (): Record<Stage, Value[]> => ({
  BeforeEnter: [],
  BeforeLeave: [],
  AfterNavigation: [],
});

/** Those that were added to the UI. */
export function listenersOf(machine: Machine, stage: Stage): Value[] {
  return machine.state(makeListeners)[stage];
}

export function calls(machine: Machine, stage: Stage, event: NavigationEvent): (() => void)[] {
  return listenersOf(machine, stage).map(
    (listener) => () => callListener(machine, listener, event),
  );
}

/** The outermost component of each element that has this interface, parents first. Follows `EventUtil` of Flow 24.9. */
export function observersIn(
  element: Element,
  type: string,
  except: readonly Element[] = [],
): Value[] {
  const own = element.components.findLast((each) => element.machine.isInstance(each, type));
  const below = [...element.children, ...element.virtualChildren].filter(
    (each) => !except.includes(each),
  );
  return [...(own ? [own] : []), ...below.flatMap((child) => observersIn(child, type, except))];
}

export function observations(
  element: Element,
  stage: Stage,
  event: NavigationEvent,
  except?: readonly Element[],
): (() => void)[] {
  const method = stage.charAt(0).toLowerCase() + stage.slice(1);
  return observersIn(element, `${ROUTER}.${stage}Observer`, except).map(
    (observer) => () => element.machine.invoke(observer, method, event),
  );
}

export function queryOf(location: string): string {
  return /\?[^#]+/.exec(location)?.[0] ?? "";
}

/** Where the observers have sent a visit, unless that is where it leads already. */
export function redirectOf(machine: Machine, event: NavigationEvent): Visit | undefined {
  const { visit, redirects, query } = event;
  if (redirects.Forward && redirects.Reroute)
    throw javaError(
      "IllegalStateException",
      "Error forward & reroute can not be set at the same time",
    );
  const target = redirects.Forward ?? redirects.Reroute;
  if (!target || target.mishap) return target;
  const given =
    query === null
      ? undefined
      : queryOf(`?${machine.text(machine.invoke(query, "getQueryString"))}`);
  const location = target.location + (given ?? queryOf(visit.location));
  const isSame =
    target.type === visit.type &&
    queryOf(location) === queryOf(visit.location) &&
    target.parameters.size === visit.parameters.size &&
    [...target.parameters].every(([name, value]) => visit.parameters.get(name) === value);
  return isSame ? undefined : { ...target, location };
}
