import type { Call, NativeClass } from "../../../language/library/native-class";
import { GiveUp, javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import * as names from "../../core/names";
import { attribute, component } from "../../core/tables";
import { urlFor } from "../base/addresses";
import { ownText } from "../base/children";
import { choices, constantOf, type Choice } from "../base/enums";
import { delegating, kept, keptValue } from "../base/members";
import { HAS_PREFIX, HAS_THEME_VARIANT } from "../base/names";
import { beanClass, translated } from "../base/texts";

const BREADCRUMBS = names.inComponent("breadcrumbs.Breadcrumbs");

function leadTo({ self, machine }: Call<Component>, view: Value, ...parameters: Value[]): void {
  self.element.setAttribute("path", urlFor(machine, view, parameters));
}

const isManual = (self: Component): boolean =>
  (keptValue(self, "Mode") as Choice | null)?.name === "MANUAL";

/** Follows `Breadcrumbs`, as in Flow 25.3. */
export const BREADCRUMB_CLASSES: NativeClass[] = [
  component(BREADCRUMBS, {
    tag: "vaadin-breadcrumbs",
    implements: [names.HAS_COMPONENTS, names.HAS_SIZE, names.HAS_ARIA_LABEL, HAS_THEME_VARIANT],
    initialise: ({ self }) =>
      void self.element.beforeResponse(() => {
        if (!isManual(self))
          throw new GiveUp("The preview does not make breadcrumbs from the routes.");
      }),
    constructors: delegating({ "()": "", "(Mode)": "setMode" }),
    methods: {
      ...kept("Mode", "Mode", undefined, constantOf(`${BREADCRUMBS}.Mode`, "ROUTER")),
      ...translated(),
      "removeAll()": ({ self }) => {
        if (!isManual(self))
          throw javaError("IllegalStateException", "In ROUTER mode, the routes give the items.");
        self.element.removeChildren();
      },
    },
  }),
  component(`${BREADCRUMBS}Item`, {
    tag: "vaadin-breadcrumbs-item",
    implements: [names.HAS_TEXT, names.HAS_ENABLED, HAS_PREFIX],
    constructors: delegating({
      "(String?)": "setText",
      "(String?, String)": "setText setPath",
      "(String?, Class)": "setText setPath",
      "(String?, String, Component)": "setText setPath setPrefixComponent",
      "(String?, Class, Component)": "setText setPath setPrefixComponent",
    }),
    methods: {
      ...attribute("Path"),
      ...ownText("Text"),
      "setPath(Class)": leadTo,
      "setPath(Class, RouteParameters)": leadTo,
    },
  }),
  choices(`${BREADCRUMBS}.Mode`, "ROUTER MANUAL"),
  beanClass(`${BREADCRUMBS}.BreadcrumbsI18n`, "MoreItems"),
];
