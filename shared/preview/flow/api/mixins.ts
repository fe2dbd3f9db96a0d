import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import {
  float,
  type EnumConstant,
  type JavaObject,
  type Unknown,
  type Value,
} from "../../language/values/value";
import type { Element, WordList } from "../dom/element";
import { cssName } from "../dom/style-text";
import { choiceOf } from "../components/base/enums";
import { Component, componentOf, componentsIn, elementOf } from "../core/component";
import { dashed, nonNull, optionalOf, streamOf } from "../core/java-values";
import * as names from "../core/names";
import { mixin, property, slot } from "../core/tables";
import { StyleView, WordsView } from "./element-views";

const { inComponent } = names;

function own({ machine, self }: Call<JavaObject>): Element {
  return elementOf(machine, self);
}

const UNITS = {
  PIXELS: "px",
  PERCENTAGE: "%",
  REM: "rem",
  EM: "em",
  EX: "ex",
  MM: "mm",
  CM: "cm",
  INCH: "in",
  POINTS: "pt",
  PICAS: "pc",
  CH: "ch",
  VW: "vw",
  VH: "vh",
  VMIN: "vmin",
  VMAX: "vmax",
};

function dimension(javaName: string): Methods<JavaObject> {
  const name = cssName(javaName).slice(1);
  return {
    [`set${javaName}(String)`]: (call, size: string | null) => {
      own(call).setStyle(name, size);
      // Vaadin's layouts let a full-size child shrink by this attribute.
      if (!name.includes("-")) own(call).setAttribute(`data-${name}-full`, false);
    },
    [`set${javaName}(float, Unit)`]: (
      { self, machine },
      size: number,
      unit: EnumConstant<string>,
    ) =>
      machine.invoke(
        self,
        `set${javaName}`,
        size < 0 ? null : machine.text(float(size)) + unit.data,
      ),
    [`String get${javaName}()`]: (call) => own(call).style.get(name) ?? null,
  };
}

function fill(call: Call<JavaObject>, ...sides: string[]): void {
  for (const side of sides) {
    call.machine.invoke(call.self, `set${side}`, "100%");
    own(call).setAttribute(`data-${side.toLowerCase()}-full`, true);
  }
}

const SYMBOL = /[a-z%]+$/;

function unitFor(machine: Machine, symbol: string | undefined): Value {
  return choiceOf(machine, inComponent("Unit"), symbol);
}

function unitIn(machine: Machine, size: string): Value {
  return optionalOf(machine, unitFor(machine, SYMBOL.exec(size)?.[0]));
}

function unitOf(call: Call<JavaObject>, side: string): Value {
  return unitIn(call.machine, own(call).style.get(side) ?? "");
}

function wordList(list: WordList, noun: string): Methods<JavaObject> {
  // Flow's default methods all go through the list's getter, which a class may override.
  const overridden = ({ machine, self }: Call<JavaObject>): Value =>
    machine.hasMethod(self, `get${noun}s`, 0, true) ? machine.invoke(self, `get${noun}s`) : null;
  const toggle = (call: Call<JavaObject>, name: string, on: boolean): Value => {
    const words = overridden(call);
    if (words === null) return own(call).toggle(list, name, on);
    return call.machine.invoke(words, on ? "add" : "remove", name);
  };
  const toggleAll = (call: Call<JavaObject>, all: (string | null)[]): void => {
    for (const each of all) toggle(call, nonNull(each), call.name.startsWith("add"));
  };
  return {
    [`add${noun}(String)`]: (call, name: string) => void toggle(call, name, true),
    [`boolean remove${noun}(String)`]: (call, name: string) => toggle(call, name, false),
    [`add${noun}s|remove${noun}s(String...)`]: toggleAll,
    [`set${noun}(String)`]: (call, all: string | null) => own(call).setAttribute(list, all || null),
    [`set${noun}(String, boolean)`]: (call, name: string, on: boolean) =>
      void toggle(call, name, on),
    [`String get${noun}()`]: (call) => own(call).getAttribute(list),
    [`boolean has${noun}(String)`]: (call, name: string) => {
      const words = overridden(call);
      if (words === null) return own(call).words(list).includes(name);
      return call.machine.invoke(words, "contains", name);
    },
    [`get${noun}s()`]: (call) => new WordsView(own(call), list),
  };
}

/** An object of a class that is not at hand passes for a collection too, but is taken as a component. */
function itemsOf({ machine }: Call<JavaObject>, given: Value): Iterable<Value> {
  return given instanceof Component ? [given] : machine.iterate(given);
}

function add(call: Call<JavaObject>, children: Iterable<Value>): void {
  for (const child of Array.from(children)) {
    own(call).append(elementOf(call.machine, nonNull(child, "Component to add cannot be null")));
  }
}

function remove(call: Call<JavaObject>, children: Iterable<Value>): void {
  const elements = [...children].map((child) => elementOf(call.machine, child));
  if (elements.some(({ parent }) => parent && parent !== own(call))) {
    throw javaError(
      "IllegalArgumentException",
      "The given component is not a child of this component",
    );
  }
  for (const element of elements) element.remove();
}

function replace(call: Call<JavaObject>, before: Value, after: Value): void {
  const parent = own(call);
  const [old, fresh] = [before, after].map((each) => each && elementOf(call.machine, each));
  if (!fresh) return remove(call, old ? [old] : []);
  const [from, to] = [old, fresh].map((each) => (each ? parent.children.indexOf(each) : -1));
  if (!old || from === undefined || from < 0) return parent.append(fresh);
  if (old === fresh) return;
  parent.insert(from, fresh);
  if (to === undefined || to < 0) old.remove();
  else parent.insert(to > from ? to + 1 : to, old);
}

function optionalAttribute(javaName: string, name: string): Methods<JavaObject> {
  return {
    [`set${javaName}(String)`]: (call, value: string | null) => own(call).setAttribute(name, value),
    [`get${javaName}()`]: (call) => optionalOf(call.machine, own(call).getAttribute(name)),
  };
}

const CHILDREN: Methods<JavaObject> = {
  "replace(Component, Component)": replace,
  "int indexOf(Component)": (call, child: Value) =>
    componentsIn(own(call)).findIndex((each) => each === child),
  "int getComponentCount()": (call) => componentsIn(own(call)).length,
  "Component getComponentAt(int)": (call, index: number) => {
    const found = componentsIn(own(call))[index];
    if (found) return found;
    throw javaError("IllegalArgumentException", `There is no child component at index ${index}`);
  },
};

export const MIXINS = [
  mixin(names.HAS_ELEMENT, {}, []),
  nativeClass<EnumConstant<string>>(inComponent("Unit"), {
    kind: "enum",
    enumConstants: UNITS,
    statics: {
      "getUnitFromSymbol(String)": ({ machine }, symbol: string | null) => {
        const unit = unitFor(machine, symbol || "px");
        if (unit) return unit;
        const message = `Passed in unit ('${symbol}') is not recognized`;
        throw javaError("IllegalArgumentException", message);
      },
      "getUnit(String)": ({ machine }, size: string | null) => unitIn(machine, size ?? ""),
      "float getSize(String)": ({ machine }, size: string) =>
        machine.invokeStatic("java.lang.Float", "parseFloat", size.replace(SYMBOL, "") || "0"),
    },
    methods: { "String getSymbol|toString()": ({ self }) => self.data },
  }),
  mixin(names.HAS_SIZE, {
    ...(Object.assign(
      {},
      ...["Width", "Height", "MinWidth", "MinHeight", "MaxWidth", "MaxHeight"].map(dimension),
    ) as Methods<JavaObject>),
    "setSizeFull()": (call) => fill(call, "Width", "Height"),
    "setWidthFull()": (call) => fill(call, "Width"),
    "setHeightFull()": (call) => fill(call, "Height"),
    "setSizeUndefined()": ({ self, machine }) => {
      for (const setter of ["setWidth", "setHeight"]) machine.invoke(self, setter, null);
    },
    "getWidthUnit()": (call) => unitOf(call, "width"),
    "getHeightUnit()": (call) => unitOf(call, "height"),
  }),
  mixin(names.HAS_STYLE, {
    ...wordList("class", "ClassName"),
    "getStyle()": (call) => new StyleView(own(call)),
  }),
  mixin(names.HAS_THEME, wordList("theme", "ThemeName")),
  mixin(names.HAS_TEXT, {
    "setText(String?)": (call, text: string | Unknown | null) => own(call).setText(text),
    "String getText()": (call) => own(call).getText(),
    "setWhiteSpace(WhiteSpace)": (call, value: EnumConstant) =>
      own(call).setStyle("white-space", dashed(value)),
    "getWhiteSpace()": (call) =>
      call.machine
        .classNamed(`${names.HAS_TEXT}.WhiteSpace`)
        .enumConstants()
        .find((each) => dashed(each) === (own(call).style.get("white-space") ?? "normal")) ?? null,
  }),
  nativeClass(`${names.HAS_TEXT}.WhiteSpace`, {
    kind: "enum",
    enumConstants: "NORMAL NOWRAP PRE PRE_LINE PRE_WRAP BREAK_SPACES INHERIT INITIAL".split(" "),
  }),
  mixin(names.HAS_ENABLED, {
    "setEnabled(boolean)": (call, enabled: boolean) => void (own(call).enabled = enabled),
    "boolean isEnabled()": (call) => own(call).enabledInTree,
  }),
  mixin(
    names.HAS_COMPONENTS,
    {
      "add(Component?...)": add,
      "add(Collection)": (call, children: Value) => add(call, itemsOf(call, children)),
      "add(String)": ({ self, machine }, text: string) =>
        machine.invoke(self, "add", machine.create(names.TEXT_COMPONENT, text)),
      "remove(Component...)": remove,
      "remove(Collection)": (call, children: Value) => remove(call, itemsOf(call, children)),
      "removeAll()": (call) => own(call).removeChildren(),
      "addComponentAtIndex(int, Component?)": (call, index: number, child: Value) =>
        own(call).insert(index, elementOf(call.machine, child)),
      "addComponentAsFirst(Component?)": ({ self, machine }, child: Value) =>
        machine.invoke(self, "addComponentAtIndex", 0, child),
      // Vaadin 25 moves these here from HasOrderedComponents.
      ...CHILDREN,
    },
    [names.HAS_ENABLED],
  ),
  mixin(
    names.HAS_ORDERED_COMPONENTS,
    {
      "getChildren()": (call) =>
        streamOf(
          call.machine,
          own(call).children.flatMap((child) => componentOf(child) ?? []),
        ),
    },
    [names.HAS_COMPONENTS],
  ),
  mixin(names.HAS_LABEL, property("String", "Label")),
  mixin(names.HAS_PLACEHOLDER, property("String", "Placeholder")),
  mixin(names.HAS_HELPER, {
    ...property("String", "HelperText"),
    ...slot("HelperComponent", "helper"),
  }),
  mixin(names.HAS_ARIA_LABEL, {
    ...optionalAttribute("AriaLabel", "aria-label"),
    ...optionalAttribute("AriaLabelledBy", "aria-labelledby"),
  }),
  mixin(names.HAS_VALIDATION, { "setManualValidation(boolean)": () => {} }, []),
];
