import { nativeClass, type Call } from "../../language/library/native-class";
import { JavaClass } from "../../language/values/java-class";
import { javaError, known, Thrown } from "../../language/values/signals";
import { JavaFunction, Unknown, type Value } from "../../language/values/value";
import { Component } from "../core/component";
import { nonNull, optionalOf } from "../core/java-values";
import * as names from "../core/names";
import { component, functional } from "../core/tables";
import type { NavigationEvent } from "../routing/navigation-events";
import { ROUTER } from "../routing/routes";
import { Location, type QueryParameters } from "./locations";
import { pathFor } from "./navigation";

const CONDITION = `${ROUTER}.HighlightCondition`;
const ACTION = `${ROUTER}.HighlightAction`;

const isPrefix = (href: string, path: string): boolean =>
  href === "" ? path === "" : path.startsWith(href);

class Link extends Component {
  query: QueryParameters | null = null;
  condition: Value = conditionOf(isPrefix);
  action: Value = actionOf((link, on) => link.element.setAttribute("highlight", on));

  get href(): string {
    return this.element.getAttribute("href") ?? "";
  }

  update(path = this.href.replace(/\?.*/s, "")): void {
    this.element.setAttribute("href", path + (this.query?.suffix(this.machine) ?? ""));
  }
}

function conditionOf(holds: (href: string, location: string) => boolean): Value {
  return new JavaFunction(CONDITION, (link, event) =>
    holds((link as Link).href, Location.parse((event as NavigationEvent).visit.location).path),
  );
}

function actionOf(act: (link: Link, on: boolean) => unknown): Value {
  return new JavaFunction(ACTION, (link, on) => void act(link as Link, on === true));
}

function setRoute({ self, machine }: Call<Link>, args: Value[]): void {
  const at = args.findIndex((arg) => arg instanceof JavaClass);
  if (at < 0) return args.forEach(known);
  const type = args[at] as JavaClass;
  try {
    self.update(
      encodeURI(pathFor(machine, type, args.slice(at + 1).map(known)).replace(/\?.*/s, "")),
    );
  } catch (error) {
    if (!(error instanceof Thrown) || error.throwable.className !== `${ROUTER}.NotFoundException`)
      throw error;
    throw javaError(
      "IllegalArgumentException",
      `Cannot set route for non registered class ${type.name}`,
    );
  }
}

/** Follow `RouterLink`, `HighlightConditions` and `HighlightActions` of Flow 24.9. */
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
      "(Object?...)": (call, args: Value[]) => {
        const text = args
          .slice(
            0,
            args.findIndex((arg) => arg instanceof JavaClass),
          )
          .find((arg) => typeof arg === "string" || arg instanceof Unknown);
        if (text !== undefined) call.self.element.setText(text);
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
        void (self.condition = nonNull(condition, "HighlightCondition may not be null")),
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
      "locationPrefix()": () => conditionOf(isPrefix),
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
