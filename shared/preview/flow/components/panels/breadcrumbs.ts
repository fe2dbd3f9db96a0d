import type { Call, NativeClass } from "../../../language/library/native-class";
import { GiveUp } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import * as names from "../../core/names";
import { attribute, component } from "../../core/tables";
import { urlFor } from "../base/addresses";
import { setOwnText } from "../base/children";
import { choices, variants, type Choice } from "../base/enums";
import { delegating, keptValue, kept } from "../base/members";
import { HAS_PREFIX, HAS_THEME_VARIANT } from "../base/names";
import { beanClass, translated } from "../base/texts";

const BREADCRUMBS = names.inComponent("breadcrumbs.Breadcrumbs");

function leadTo({ self, machine }: Call<Component>, view: Value, ...parameters: Value[]): void {
  self.element.setAttribute("path", urlFor(machine, view, parameters));
}

export const BREADCRUMB_CLASSES: NativeClass[] = [
  component(BREADCRUMBS, {
    tag: "vaadin-breadcrumbs",
    implements: [names.HAS_COMPONENTS, names.HAS_SIZE, names.HAS_ARIA_LABEL, HAS_THEME_VARIANT],
    initialise: ({ self }) =>
      void self.element.beforeResponse(() => {
        if ((keptValue(self, "Mode") as Choice | null)?.name !== "MANUAL")
          throw new GiveUp("The preview does not make breadcrumbs from the routes.");
      }),
    constructors: delegating({ "()": "", "(Mode)": "setMode" }),
    methods: { ...kept("Mode", "Mode"), ...translated() },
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
      "setText(String?)": setOwnText,
      "setPath(Class)": leadTo,
      "setPath(Class, RouteParameters)": leadTo,
    },
  }),
  choices(`${BREADCRUMBS}.Mode`, "ROUTER MANUAL"),
  beanClass(`${BREADCRUMBS}.BreadcrumbsI18n`, "MoreItems"),
  variants("breadcrumbs.BreadcrumbsVariant", { plain: "SLASH", lumo: "PRIMARY", aura: "ACCENT" }),
];
