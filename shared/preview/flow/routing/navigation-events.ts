import type { JavaClass } from "../../language/values/java-class";
import { JavaObject, type Value } from "../../language/values/value";
import { ROUTER } from "./routes";

/** A view with its layouts, at an address. */
export interface Visit {
  /** Relative to the application's root, with its query. */
  location: string;
  type: JavaClass;
  parameters: ReadonlyMap<string, string>;
  /** The view, then its layouts from the inside out. */
  chain: Value[];
}

export type Trigger = "PAGE_LOAD" | "UI_NAVIGATE" | "ROUTER_LINK";

/** `BeforeEnterEvent`, `BeforeLeaveEvent` and `AfterNavigationEvent`. */
export class NavigationEvent extends JavaObject {
  /** Where an observer has forwarded or rerouted to. */
  redirect: string | undefined;
  postponed = false;
  /** Goes on with a navigation that was postponed. */
  proceed: (() => void) | undefined;

  constructor(
    kind: "BeforeEnter" | "BeforeLeave" | "AfterNavigation",
    readonly visit: Visit,
    readonly trigger: Trigger,
  ) {
    super(`${ROUTER}.${kind}Event`);
  }
}
