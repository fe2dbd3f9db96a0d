import { nativeClass, type Call } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import type { Component } from "../core/component";
import { exception } from "../core/exceptions";
import { Facts, getters } from "../core/facts";
import { describeThrowable } from "../core/failures";
import { component } from "../core/tables";
import { turnOf } from "../core/turn";
import { parentsOf } from "./layouts";
import { visitTo, type Mishap, type NavigationEvent, type Visit } from "./navigation-events";
import { ROUTER } from "./routes";

const HAS_ERROR = `${ROUTER}.HasErrorParameter`;
const PARAMETER = `${ROUTER}.ErrorParameter`;
const NOT_FOUND = `${ROUTER}.NotFoundException`;
const DENIED = `${ROUTER}.AccessDeniedException`;

/** Flow's own views, by the exception that each shows. */
const OWN_VIEWS: Readonly<Record<string, string>> = {
  [NOT_FOUND]: `${ROUTER}.RouteNotFoundError`,
  [DENIED]: `${ROUTER}.RouteAccessDeniedError`,
  "java.lang.Exception": `${ROUTER}.InternalServerError`,
};

function handledBy(view: JavaClass): string | undefined {
  const inherited = Object.entries(OWN_VIEWS).find(([, name]) => view.isSubtypeOf(name));
  return inherited?.[0] ?? view.typeArgument(HAS_ERROR, 0)?.type.name;
}

/** The view for the nearest class of an exception. The repository's own wins over Flow's. */
export function errorVisit(machine: Machine, location: string, mishap: Mishap): Visit {
  const views = [
    ...turnOf(machine).program.startUp.flatMap(({ role, className }) =>
      role === "error-view" ? className : [],
    ),
    ...Object.values(OWN_VIEWS),
  ].map((name) => machine.classNamed(name));
  const [type = machine.classNamed(`${ROUTER}.InternalServerError`)] = machine
    .classOf(mishap.exception)
    .ancestry.flatMap(({ name }) => views.filter((view) => handledBy(view) === name));
  const route = { className: type.name, path: "", demoId: null, layouts: parentsOf(type) };
  return { ...visitTo(machine, route, location), mishap };
}

export function errorParameter({ exception: cause, message }: Mishap): Value {
  const facts = { getException: cause, getCaughtException: cause, getCustomMessage: message };
  return new Facts(PARAMETER, { ...facts, hasCustomMessage: message !== "" });
}

function explain({ self, type }: Call<Component>, { visit }: NavigationEvent): number {
  const path = visit.location.replace(/[?#].*/s, "");
  if (!type.isSubtypeOf(`${ROUTER}.InternalServerError`)) {
    self.element.setText(`Could not navigate to '${path}'`);
    return 404;
  }
  const cause =
    visit.mishap && (visit.mishap.message || describeThrowable(visit.mishap.exception).message);
  self.element.setText(`There was an exception while trying to navigate to '${path}': ${cause}`);
  return 500;
}

/** Follow `HasErrorParameter` and the default error views of Flow 24.9, which say more in development. */
export const ERROR_VIEWS = [
  nativeClass(HAS_ERROR, { kind: "interface" }),
  nativeClass(PARAMETER, {
    changes: "never",
    methods: getters(
      "getException|getCaughtException()",
      "String getCustomMessage()",
      "boolean hasCustomMessage()",
    ),
  }),
  ...[NOT_FOUND, DENIED].map((name) => exception(name)),
  ...Object.values(OWN_VIEWS).map((name) =>
    component(name, {
      tag: "div",
      implements: [HAS_ERROR],
      methods: { "int setErrorParameter(BeforeEnterEvent, ErrorParameter)": explain },
    }),
  ),
];
