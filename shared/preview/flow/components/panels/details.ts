import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { optionalOf, streamOf } from "../../core/java-values";
import { HAS_COMPONENTS, HAS_SIZE, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { component, property } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { componentsOf } from "../base/children";
import { containing } from "../base/containing";
import { delegating, keep, keptValue, type Text } from "../base/members";
import { HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";
import { opening, watchOpened } from "../base/opening";

const DETAILS = inComponent("details.Details");
const ACCORDION = inComponent("accordion.Accordion");
const PANEL = `${ACCORDION}Panel`;

const [SUMMARY, HEADING] = [`${DETAILS}.DetailsSummary`, `${PANEL}.AccordionHeading`];

class Details extends Component {
  summary!: Element;
  body!: Element;
}

const CONSTRUCTORS = delegating({
  "()": "",
  "(String?, Component?...)": "setSummaryText add",
  "(Component, Component?...)": "setSummary add",
});

const METHODS: Methods<Details> = {
  ...opening(`${DETAILS}.OpenedChangeEvent`),
  "setSummary(Component?)": ({ self, machine }, summary: Value) => {
    self.summary.removeChildren();
    if (summary === null) return;
    keep(self, "Summary", summary);
    self.summary.append(elementOf(machine, summary));
  },
  "setSummaryText(String?)": ({ self, machine }, text: Text) =>
    machine.invoke(self, "setSummary", machine.create(inComponent("html.Span"), text ?? "")),
  "getSummary()": ({ self }) => keptValue(self, "Summary"),
  "getSummaryText()": ({ self, machine }) => {
    const summary = keptValue(self, "Summary");
    return summary === null ? "" : elementOf(machine, summary).getText();
  },
  ...containing(({ self }) => (self as Details).body),
  ...delegating({ "addContent(Component?...)": "add" }),
  "setContent(Component?)": ({ self, machine }, content: Value) => {
    self.body.removeChildren();
    self.body.append(elementOf(machine, content));
  },
  "getContent()": ({ self, machine }) => streamOf(machine, componentsOf(self.body.children)),
};

function openedIndex({ element, machine }: Component): Value {
  const index = element.getProperty("opened");
  const given = typeof index === "number" ? [index] : [];
  return machine.invokeStatic("java.util.OptionalInt", given.length > 0 ? "of" : "empty", ...given);
}

function openedPanel({ element, machine }: Component): Value {
  const index = element.getProperty("opened");
  return optionalOf(
    machine,
    typeof index === "number" ? componentOf(element.children[index]) : null,
  );
}

function addPanel({ self, machine }: Call<Component>, panel: Value): Value {
  self.element.append(elementOf(machine, panel));
  return panel;
}

function open({ self }: Call<Component>, index: number): void {
  if (index < 0)
    throw javaError("IllegalArgumentException", "The index to open cannot be negative");
  self.element.setProperty("opened", index);
}

const ACCORDION_METHODS: Methods<Component> = {
  ...listens("addOpenedChangeListener", `${ACCORDION}.OpenedChangeEvent`),
  ...property("Integer", "HeadingLevel", { onNull: "remove" }),
  "add(AccordionPanel)": addPanel,
  "add(String?, Component?)": (call, summary: Text, content: Value) => {
    const panel = addPanel(call, call.machine.create(PANEL));
    call.machine.invoke(panel, "setSummaryText", summary);
    call.machine.invoke(panel, "add", content);
    return panel;
  },
  "remove(Component)": ({ self, machine }, part: Value) => {
    const element = elementOf(machine, part);
    const panel = machine.isInstance(part, PANEL) ? element : element.parent?.parent;
    if (panel?.parent !== self.element) refuse("The component is not in a panel of this accordion");
    panel.remove();
  },
  "open(int)": open,
  "open(AccordionPanel)": (call, panel: Value) =>
    open(call, call.self.element.children.indexOf(elementOf(call.machine, panel))),
  "close()": ({ self }) => self.element.setProperty("opened", null),
  "getOpenedIndex()": ({ self }) => openedIndex(self),
  "getOpenedPanel()": ({ self }) => openedPanel(self),
};

/** Follows `Details` and `Accordion`, as in Flow 24.9 and 25.3. */
export const DISCLOSURES: NativeClass[] = [
  component(DETAILS, {
    tag: "vaadin-details",
    state: Details,
    implements: [HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT, HAS_TOOLTIP],
    initialise: ({ self, machine }) => {
      self.body = elementOf(machine, machine.create(inComponent("html.Div")));
      self.summary = elementOf(
        machine,
        machine.create(machine.isInstance(self, PANEL) ? HEADING : SUMMARY),
      );
      self.element.append(self.body);
      self.element.addToSlot("summary", self.summary);
      self.element.setProperty("opened", false);
      watchOpened(self, `${DETAILS}.OpenedChangeEvent`);
    },
    constructors: CONSTRUCTORS,
    methods: METHODS,
  }),
  eventClass(`${DETAILS}.OpenedChangeEvent`, { getters: { "boolean isOpened()": null } }),
  component(SUMMARY, { tag: "vaadin-details-summary" }),
  component(HEADING, { tag: "vaadin-accordion-heading" }),
  component(PANEL, { tag: "vaadin-accordion-panel", extends: DETAILS, constructors: CONSTRUCTORS }),
  component(ACCORDION, {
    tag: "vaadin-accordion",
    implements: [HAS_SIZE],
    initialise: ({ self, machine }) => {
      // In Vaadin 24 the server hears from the browser that the first panel is open.
      if (vaadinMajor(machine) >= 25) self.element.setProperty("opened", 0);
      self.element.synchronise("opened");
      self.element.onProperty("opened", ({ fromClient }) => {
        const event = `${ACCORDION}.OpenedChangeEvent`;
        if (self.bus.of(event).length === 0) return;
        self.fire(event, fromClient, {
          getOpenedIndex: openedIndex(self),
          getOpenedPanel: openedPanel(self),
        });
      });
    },
    methods: ACCORDION_METHODS,
  }),
  eventClass(`${ACCORDION}.OpenedChangeEvent`, {
    getters: { "OptionalInt getOpenedIndex()": null, "Optional getOpenedPanel()": null },
  }),
];
