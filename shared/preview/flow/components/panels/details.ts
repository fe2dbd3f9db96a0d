import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component, componentOf, elementOf } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { optionalOf, streamOf } from "../../core/java-values";
import { HAS_COMPONENTS, HAS_SIZE, inComponent } from "../../core/names";
import { component, property } from "../../core/tables";
import { Element } from "../../dom/element";
import { componentsOf } from "../base/children";
import { variants } from "../base/enums";
import { delegating, elementsOf, type Text } from "../base/members";
import { HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";
import { opening, watchOpened } from "../base/opening";

const DETAILS = inComponent("details.Details");
const ACCORDION = inComponent("accordion.Accordion");
const PANEL = `${ACCORDION}Panel`;

class Details extends Component {
  summary!: Element;
  body!: Element;
}

function add(call: Call<Details>, children: Iterable<Value>): void {
  call.self.body.append(...elementsOf(call, children));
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
    if (summary !== null) self.summary.append(elementOf(machine, summary));
  },
  "setSummaryText(String?)": ({ self, machine }, text: Text) =>
    machine.invoke(self, "setSummary", machine.create(inComponent("html.Span"), text ?? "")),
  "getSummary()": ({ self }) => componentOf(self.summary.children[0]) ?? null,
  "getSummaryText()": ({ self }) => self.summary.children[0]?.getText() ?? "",
  "add|addContent(Component?...)": add,
  "add(Collection)": (call, children: Value) => add(call, call.machine.iterate(children)),
  "setContent(Component?)": (call, content: Value) => {
    call.self.body.removeChildren();
    if (content !== null) add(call, [content]);
  },
  "addComponentAtIndex(int, Component?)": ({ self, machine }, index: number, child: Value) =>
    self.body.insert(index, elementOf(machine, child)),
  "remove(Component...)": (call, children: Value[]) =>
    elementsOf(call, children).forEach((child) => child.remove()),
  "removeAll()": ({ self }) => self.body.removeChildren(),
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
  ...property("Integer", "HeadingLevel"),
  "add(AccordionPanel)": addPanel,
  "add(String?, Component?)": (call, summary: Text, content: Value) => {
    const panel = addPanel(call, call.machine.create(PANEL));
    call.machine.invoke(panel, "setSummaryText", summary);
    call.machine.invoke(panel, "add", content);
    return panel;
  },
  "remove(Component)": ({ self, machine }, part: Value) =>
    elementOf(machine, part)
      .lineage()
      .find(({ parent }) => parent === self.element)
      ?.remove(),
  "open(int)": open,
  "open(AccordionPanel)": (call, panel: Value) =>
    open(call, call.self.element.children.indexOf(elementOf(call.machine, panel))),
  "close()": ({ self }) => self.element.setProperty("opened", null),
  "getOpenedIndex()": ({ self }) => openedIndex(self),
  "getOpenedPanel()": ({ self }) => openedPanel(self),
};

const THEMES = "FILLED REVERSE SMALL";

export const DISCLOSURES: NativeClass[] = [
  component(DETAILS, {
    tag: "vaadin-details",
    state: Details,
    implements: [HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT, HAS_TOOLTIP],
    initialise: ({ self, machine }) => {
      const inAccordion = machine.isInstance(self, PANEL);
      self.summary = new Element(
        machine,
        inAccordion ? "vaadin-accordion-heading" : "vaadin-details-summary",
      );
      self.body = new Element(machine, "div");
      self.element.addToSlot("summary", self.summary);
      self.element.append(self.body);
      watchOpened(self, `${DETAILS}.OpenedChangeEvent`);
    },
    constructors: CONSTRUCTORS,
    methods: METHODS,
  }),
  eventClass(`${DETAILS}.OpenedChangeEvent`, { getters: { "boolean isOpened()": null } }),
  variants("details.DetailsVariant", { lumo: THEMES, aura: `${THEMES} NO_PADDING`, plain: THEMES }),
  component(PANEL, { tag: "vaadin-accordion-panel", extends: DETAILS, constructors: CONSTRUCTORS }),
  component(ACCORDION, {
    tag: "vaadin-accordion",
    implements: [HAS_SIZE],
    initialise: ({ self }) => {
      self.element.setProperty("opened", 0);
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
