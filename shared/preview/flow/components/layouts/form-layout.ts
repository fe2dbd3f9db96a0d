import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { known } from "../../../language/values/signals";
import type { EnumConstant, Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { listOf } from "../../core/java-values";
import * as names from "../../core/names";
import { component } from "../../core/tables";
import { removing } from "../base/children";
import type { Choice } from "../base/enums";
import {
  addToSlot,
  delegating,
  keep,
  keptValue,
  properties,
  styled,
  withUnit,
  type Text,
} from "../base/members";
import { Bean, beanClass, beanJson } from "../base/texts";

const FORM_LAYOUT = names.inComponent("formlayout.FormLayout");

type Self = Call<Component>;

function setColspan({ machine }: Self, child: Value, span: number): void {
  elementOf(machine, child).setAttribute("colspan", `${Math.max(span, 1)}`);
}

function addNew({ self, machine }: Self, name: string, ...children: Value[]): Value {
  const made = known(machine.create(`${FORM_LAYOUT}.${name}`, ...children));
  machine.invoke(self, "add", made);
  return made;
}

function addFormItem(call: Self, field: Value, label: Value): Value {
  const item = addNew(call, "FormItem", field);
  call.machine.invoke(item, "addToLabel", label);
  return item;
}

const COLUMNS: Methods<Component> = {
  "setColspan(Component, int)": setColspan,
  "getColspan(Component)": ({ machine }, child: Value) =>
    Number(elementOf(machine, child).getAttribute("colspan") ?? 1),
  "add(Component, int)": (call, child: Value, span: number) => {
    call.machine.invoke(call.self, "add", child);
    setColspan(call, child, span);
  },
  "addFormItem(Component?, Component)": addFormItem,
  "addFormItem(Component?, String?)": (call, field: Value, text: Text) => {
    const label = call.machine.create(names.inComponent("html.NativeLabel"));
    elementOf(call.machine, label).setText(text);
    return addFormItem(call, field, label);
  },
};

function setSteps({ self, machine }: Self, given: Iterable<Value>): void {
  const steps = [...given].map(known).filter((step) => step instanceof Bean);
  keep(self, "ResponsiveSteps", listOf(machine, steps));
  self.element.setProperty(
    "responsiveSteps",
    steps.map((step) => beanJson(machine, step)),
  );
}

function startStep(
  { self }: Call<Bean>,
  minWidth: string | null,
  columns: number,
  position?: Choice | null,
): void {
  self.set("minWidth", minWidth || null);
  self.set("columns", columns);
  self.set("labelsPosition", position?.data ?? null);
}

const HOLDS = {
  implements: [names.HAS_COMPONENTS, names.HAS_SIZE, names.CLICK_NOTIFIER],
  constructors: delegating({ "(Component?...)": "add" }),
};

/** Follows `FormLayout`, as in Flow 24.9 and 25.3. */
export const FORM_LAYOUTS: NativeClass[] = [
  component(FORM_LAYOUT, {
    tag: "vaadin-form-layout",
    ...HOLDS,
    methods: {
      ...COLUMNS,
      ...properties("boolean", "AutoResponsive AutoRows ExpandColumns ExpandFields LabelsAside"),
      ...properties("int", "MinColumns MaxColumns"),
      ...properties("String", "ColumnWidth"),
      ...styled("LabelWidth", "--vaadin-form-layout-label-width"),
      ...styled("LabelSpacing", "--vaadin-form-layout-label-spacing"),
      ...styled("ColumnSpacing", "--vaadin-form-layout-column-spacing"),
      ...styled("RowSpacing", "--vaadin-form-layout-row-spacing"),
      ...withUnit("ColumnWidth LabelWidth LabelSpacing ColumnSpacing RowSpacing"),
      "addFormRow(Component?...)": (call, children: Value[]) =>
        addNew(call, "FormRow", ...children),
      "setResponsiveSteps(ResponsiveStep...)": setSteps,
      "setResponsiveSteps(List)": (call, steps: Value) =>
        setSteps(call, call.machine.iterate(steps)),
      "getResponsiveSteps()": ({ self, machine }) =>
        keptValue(self, "ResponsiveSteps") ?? listOf(machine, []),
    },
  }),
  component(`${FORM_LAYOUT}.FormRow`, { tag: "vaadin-form-row", ...HOLDS, methods: COLUMNS }),
  component(`${FORM_LAYOUT}.FormItem`, {
    tag: "vaadin-form-item",
    ...HOLDS,
    methods: {
      "addToLabel(Component?...)": (call, labels: Value[]) => addToSlot(call, "label", labels),
      ...removing("refused"),
    },
  }),
  nativeClass<EnumConstant<string>>(`${FORM_LAYOUT}.ResponsiveStep.LabelsPosition`, {
    kind: "enum",
    enumConstants: { ASIDE: "aside", TOP: "top" },
    methods: { "String toString()": ({ self }) => self.data },
  }),
  beanClass(`${FORM_LAYOUT}.ResponsiveStep`, "MinWidth int:Columns", {
    constructors: { "(String, int)": startStep, "(String, int, LabelsPosition)": startStep },
  }),
];
