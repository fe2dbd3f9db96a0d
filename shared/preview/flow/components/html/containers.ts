import type { NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { componentOf, elementOf, idFor, type Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { entriesOf, nonNull, streamOf } from "../../core/java-values";
import * as names from "../../core/names";
import { given, refuse } from "../../core/refusals";
import {
  component,
  described,
  property,
  setDescribed,
  type ComponentTable,
} from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { choices, chosen, type Choice } from "../base/enums";
import { delegating, elementsOf, type Text } from "../base/members";

export const inHtml = (name: string): string => names.inComponent(`html.${name}`);

const CONTENT = delegating({ "(Component?...)": "add", "(String?)": "setText" });

/** An HTML element that takes text or components. */
export function container(
  name: string,
  tag: string,
  table: ComponentTable<Component> = {},
): NativeClass {
  return component(inHtml(name), {
    tag,
    extends: names.HTML_CONTAINER,
    ...table,
    implements: [
      names.CLICK_NOTIFIER,
      names.HAS_ORDERED_COMPONENTS,
      names.HAS_ARIA_LABEL,
      ...(table.implements ?? []),
    ],
    constructors: { ...CONTENT, ...table.constructors },
  });
}

/** The child of a class, which is made and put at `index` if there is none. */
export function partOf(parent: Component, name: string, index = Infinity): Value {
  const { machine, element } = parent;
  const found = element.children
    .map(componentOf)
    .find((each) => each && machine.isInstance(each, inHtml(name)));
  if (found) return found;
  const made = machine.create(inHtml(name));
  element.insert(Math.min(index, element.children.length), elementOf(machine, made));
  return made;
}

const NAMED_AS_TAG =
  "Abbr Article Aside Code Div Footer H1 H2 H3 H4 H5 H6 Header Main Nav Pre Section Span";

const TAGS = {
  Paragraph: "p",
  Emphasis: "em",
  UnorderedList: "ul",
  ListItem: "li",
  "DescriptionList.Term": "dt",
  "DescriptionList.Description": "dd",
  "FieldSet.Legend": "legend",
  "NativeDetails.Summary": "summary",
};

function label(name: string): NativeClass {
  return container(name, "label", {
    methods: {
      ...described("For"),
      "setFor(Component)": ({ self, machine }, target: Value) => {
        const element = elementOf(machine, given(target, "The component"));
        self.element.beforeResponse(() => element.refuseIfText());
        const id =
          vaadinMajor(machine) >= 25 ? idFor(element, "nativelabel") : element.getAttribute("id");
        self.element.setAttribute("for", id ?? refuse("The provided component must have an id"));
      },
    },
  });
}

const legendOf = ({ element }: Component): Component | undefined =>
  componentOf(element.children.find(({ tag }) => tag === "legend"));

const FIELD_SET = container("FieldSet", "fieldset", {
  constructors: delegating({
    "(String?)": "setLegendText",
    "(String?, Component?...)": "setLegendText add",
  }),
  methods: {
    "getLegend()": ({ self }) => legendOf(self) ?? null,
    "getLegendText()": ({ self }) => legendOf(self)?.element.getText() ?? null,
    "setLegendText(String?)": ({ self, machine }, text: Text) => {
      if (text) elementOf(machine, partOf(self, "FieldSet.Legend", 0)).setText(text);
      else legendOf(self)?.element.remove();
    },
    "getContent()": ({ self, machine }) =>
      streamOf(
        machine,
        self.element.children.flatMap((child) =>
          child.tag === "legend" ? [] : (componentOf(child) ?? []),
        ),
      ),
    "setContent(Component?...)": (call, content: Value[]) => {
      const { element } = call.self;
      for (const child of element.children.filter(({ tag }) => tag !== "legend")) child.remove();
      element.append(...elementsOf(call, content));
    },
  },
});

const summaryOf = (details: Component): Value => partOf(details, "NativeDetails.Summary", 0);
const TOGGLE_EVENT = inHtml("NativeDetails.ToggleEvent");

const NATIVE_DETAILS = component(inHtml("NativeDetails"), {
  tag: "details",
  extends: names.HTML_COMPONENT,
  implements: [names.CLICK_NOTIFIER],
  initialise: ({ self }) => {
    summaryOf(self);
    self.element.synchronise("open", "toggle");
  },
  constructors: delegating({
    "()": "",
    "(String?)": "setSummaryText",
    "(Component)": "setSummary",
    "(String?, Component?)": "setSummaryText setContent",
    "(Component, Component?)": "setSummary setContent",
  }),
  methods: {
    ...property("boolean", "Open"),
    ...listens("addToggleListener", TOGGLE_EVENT),
    "getSummary()": ({ self }) => summaryOf(self),
    "getSummaryText()": ({ self, machine }) => machine.invoke(summaryOf(self), "getText"),
    "setSummaryText(String?)": ({ self, machine }, text: Text) =>
      elementOf(machine, summaryOf(self)).setText(text),
    "setSummary(Component?...)": (call, content: Value[]) => {
      const summary = elementOf(call.machine, summaryOf(call.self));
      summary.removeChildren();
      summary.append(...elementsOf(call, content));
    },
    "getContent()": ({ self }) => componentOf(self.element.children[1]) ?? null,
    "setContent(Component?)": ({ self, machine }, content: Value) => {
      self.element.children[1]?.remove();
      self.element.append(elementOf(machine, content));
    },
  },
});

/** Follows `HtmlContainer` and its subclasses, as in Flow 24.9 and 25.3. */
export const CONTAINERS: NativeClass[] = [
  ...NAMED_AS_TAG.split(" ").map((name) => container(name, name.toLowerCase())),
  ...Object.entries(TAGS).map(([name, tag]) => container(name, tag)),
  component(inHtml("Hr"), {
    tag: "hr",
    extends: names.HTML_COMPONENT,
    initialise: ({ self, machine }) =>
      self.element.setAttribute("aria-hidden", vaadinMajor(machine) >= 25 && "true"),
  }),
  label("Label"),
  label("NativeLabel"),
  container("NativeButton", "button", {
    implements: [names.FOCUSABLE],
    constructors: delegating({ "(String?, ComponentEventListener)": "setText addClickListener" }),
  }),
  choices(
    inHtml("OrderedList.NumberingType"),
    "NUMBER=1 UPPERCASE_LETTER=A LOWERCASE_LETTER=a UPPERCASE_ROMAN=I LOWERCASE_ROMAN=i",
  ),
  container("OrderedList", "ol", {
    constructors: delegating({ "(NumberingType)": "setType" }),
    methods: {
      ...chosen("Type", inHtml("OrderedList.NumberingType"), { place: "attribute", fallback: "1" }),
      "setType(NumberingType)": ({ self }, type: Choice | null) =>
        setDescribed(self.element, "type", nonNull(type).data, "1"),
    },
  }),
  container("DescriptionList", "dl", {
    constructors: {
      "(Map)": (call, terms: Value) =>
        call.self.element.append(...elementsOf(call, entriesOf(call.machine, terms).flat())),
    },
  }),
  FIELD_SET,
  NATIVE_DETAILS,
  eventClass(TOGGLE_EVENT, { dom: "toggle", getters: { "boolean isOpened()": "element.open" } }),
];
