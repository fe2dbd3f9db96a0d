import { nativeClass, type Methods } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { fixed, Registration } from "../core/java-values";
import { functional } from "../core/tables";
import { callListener } from "../core/turn";
import { subscribe } from "../dom/state-node";
import { RouteData } from "./route-data";
import { ROUTER, templateOf, type Route } from "./routes";

const EVENT = `${ROUTER}.RoutesChangedEvent`;

type Kind = "added" | "removed";

interface Change {
  isSession: boolean;
  kind: Kind;
  route: Route;
}

class RoutesChangedEvent extends JavaObject {
  constructor(readonly changes: readonly Change[]) {
    super(EVENT);
  }
}

/** Tells listeners of the routes that are set and removed as the application runs. */
class RouteChanges {
  private readonly listeners: { isSession: boolean; listener: Value }[] = [];
  private readonly pending: Change[] = [];
  private depth = 0;

  constructor(private readonly machine: Machine) {}

  /** A session's listener hears of the application's routes too. */
  listen(isSession: boolean, listener: Value): Registration {
    return new Registration(subscribe(this.listeners, { isSession, listener }));
  }

  note(isSession: boolean, kind: Kind, route: Route): void {
    this.together(() => this.pending.push({ isSession, kind, route }));
  }

  /** All that `work` changes makes one event. */
  together(work: () => unknown): void {
    this.depth++;
    try {
      work();
    } finally {
      this.depth--;
    }
    const changes = this.depth === 0 ? this.pending.splice(0) : [];
    for (const { isSession, listener } of this.listeners.slice()) {
      const heard = changes.filter((change) => isSession || !change.isSession);
      if (heard.length > 0) callListener(this.machine, listener, new RoutesChangedEvent(heard));
    }
  }
}

const makeChanges = (machine: Machine): RouteChanges => new RouteChanges(machine);

export function changesOf(machine: Machine): RouteChanges {
  return machine.state(makeChanges);
}

function about(word: "Added" | "Removed"): Methods<RoutesChangedEvent> {
  const routes = ({ changes }: RoutesChangedEvent): Route[] =>
    changes.flatMap(({ kind, route }) => (kind === word.toLowerCase() ? route : []));
  const isAlias = ({ layouts }: Route): boolean => typeof layouts === "number" && layouts > 0;
  return {
    [`List get${word}Routes()`]: ({ self, machine }) =>
      fixed(
        machine,
        routes(self).map(
          (route) => new RouteData(route, isAlias(route) ? "RouteAliasData" : "RouteData"),
        ),
      ),
    [`List get${word}NavigationTargets()`]: ({ self, machine }) =>
      fixed(
        machine,
        routes(self).map(({ className }) => machine.classNamed(className)),
      ),
    [`List get${word}URLs()`]: ({ self, machine }) =>
      fixed(
        machine,
        routes(self).map((route) => templateOf(machine, route)),
      ),
    [`boolean isRoute${word}(Class)`]: ({ self }, type: JavaClass) =>
      routes(self).some(({ className }) => className === type.name),
    [`boolean isPath${word}(String)`]: ({ self, machine }, path: string) =>
      routes(self).some((route) => templateOf(machine, route) === path),
  };
}

/** Follows `RoutesChangedEvent` and its listener, as in Flow 24.9 and 25.3. */
export const ROUTE_CHANGES = [
  functional(`${ROUTER}.RoutesChangedListener`, "routesChanged(RoutesChangedEvent)"),
  nativeClass<RoutesChangedEvent>(EVENT, {
    changes: "never",
    methods: { ...about("Added"), ...about("Removed") },
  }),
];
