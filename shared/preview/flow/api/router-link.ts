import { nativeClass, type Call } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import { known } from "../../language/values/signals";
import { JavaFunction, type Value } from "../../language/values/value";
import { Component } from "../core/component";
import { optionalOf } from "../core/java-values";
import * as names from "../core/names";
import { component, functional } from "../core/tables";
import type { NavigationEvent } from "../routing/navigation-events";
import { ROUTER } from "../routing/routes";
import type { QueryParameters } from "./locations";
import { addressFor } from "./navigation";

const CONDITION = `${ROUTER}.HighlightCondition`;
const ACTION = `${ROUTER}.HighlightAction`;

class Link extends Component {
  path: string | undefined;
  query: QueryParameters | null = null;
  condition: Value = conditionOf((href, location) => location.startsWith(href));
  action: Value = actionOf((link, on) => link.element.setAttribute("highlight", on));

  get href(): string {
    return this.element.getAttribute("href") ?? "";
  }

  update(): void {
    if (this.path === undefined) return;
    this.element.setAttribute("href", this.path + (this.query?.suffix ?? ""));
  }
}

function conditionOf(holds: (href: string, location: string) => boolean): Value {
  return new JavaFunction(CONDITION, (link, event) =>
    holds((link as Link).href, (event as NavigationEvent).visit.location),
  );
}

function actionOf(act: (link: Link, on: boolean) => unknown): Value {
  return new JavaFunction(ACTION, (link, on) => void act(link as Link, on === true));
}

function setRoute({ self, machine }: Call<Link>, args: Value[]): void {
  const at = args.findIndex((arg) => arg instanceof JavaClass);
  if (at < 0) return;
  self.path = addressFor(machine, args[at] ?? null, args.slice(at + 1));
  self.update();
}

export const ROUTER_LINK = [
  component<Link>(`${ROUTER}.RouterLink`, {
    tag: "a",
    state: Link,
    implements: [
      names.HAS_TEXT,
      names.HAS_COMPONENTS,
      names.FOCUSABLE,
      `${ROUTER}.AfterNavigationObserver`,
    ],
    initialise: ({ self }) => self.element.setAttribute("router-link", true),
    constructors: {
      "(Object...)": (call, args: Value[]) => {
        if (typeof args[0] === "string") call.self.element.setText(args[0]);
        setRoute(call, args);
      },
    },
    methods: {
      "setRoute(Object...)": setRoute,
      "String getHref()": ({ self }) => self.href,
      "setQueryParameters(QueryParameters)": ({ self }, query: QueryParameters | null) => {
        self.query = query;
        self.update();
      },
      "getQueryParameters()": ({ self, machine }) => optionalOf(machine, self.query),
      "setHighlightCondition(HighlightCondition)": ({ self }, condition: Value) =>
        void (self.condition = condition),
      "getHighlightCondition()": ({ self }) => self.condition,
      "setHighlightAction(HighlightAction)": ({ self, machine }, action: Value) => {
        machine.call(self.action, self, false);
        self.action = action;
      },
      "getHighlightAction()": ({ self }) => self.action,
      "afterNavigation(AfterNavigationEvent)": ({ self, machine }, event: Value) =>
        void machine.call(self.action, self, known(machine.call(self.condition, self, event))),
    },
  }),
  functional(CONDITION, "boolean shouldHighlight(T, AfterNavigationEvent)"),
  functional(ACTION, "highlight(T, boolean)"),
  nativeClass(`${CONDITION}s`, {
    statics: {
      "sameLocation()": () => conditionOf((href, location) => location === href),
      "locationPrefix()": () => conditionOf((href, location) => location.startsWith(href)),
      "locationPrefix(String)": (_, prefix: string) =>
        conditionOf((__, location) => location.startsWith(prefix)),
      "always|never()": ({ name }) => conditionOf(() => name === "always"),
    },
  }),
  nativeClass(`${ACTION}s`, {
    statics: {
      "none()": () => actionOf(() => {}),
      "toggleAttribute(String)": (_, name: string) =>
        actionOf(({ element }, on) => element.setAttribute(name, on)),
      "toggleClassName(String)": (_, name: string) =>
        actionOf(({ element }, on) => element.toggle("class", name, on)),
      "toggleTheme(String)": (_, name: string) =>
        actionOf(({ element }, on) => element.toggle("theme", name, on)),
    },
  }),
];
