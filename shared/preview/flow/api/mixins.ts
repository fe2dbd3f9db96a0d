import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { EnumConstant, JavaObject, Unknown, Value } from "../../language/values/value";
import { containing } from "../components/base/containing";
import { choiceOf } from "../components/base/enums";
import { byComponent, cssSize, optional, own } from "../components/base/members";
import { elementOf } from "../core/component";
import { dashed, nonNull, optionalOf } from "../core/java-values";
import * as names from "../core/names";
import { given, refuse } from "../core/refusals";
import { mixin, property, slot } from "../core/tables";
import { vaadinMajor } from "../core/turn";
import type { WordList } from "../dom/element";
import { cssName, words } from "../dom/style-text";
import { StyleView, WordsView } from "./element-views";

const { inComponent } = names;

const UNITS = {
  PERCENTAGE: "%",
  PIXELS: "px",
  REM: "rem",
  EM: "em",
  VW: "vw",
  VH: "vh",
  VMIN: "vmin",
  VMAX: "vmax",
  POINTS: "pt",
  PICAS: "pc",
  EX: "ex",
  MM: "mm",
  CH: "ch",
  CM: "cm",
  INCH: "in",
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
    ) => machine.invoke(self, `set${javaName}`, cssSize(machine, size, given(unit, "Unit"))),
    [`String get${javaName}()`]: (call) => own(call).style.get(name) ?? null,
  };
}

function fill(call: Call<JavaObject>, ...sides: string[]): void {
  for (const side of sides) {
    call.machine.invoke(call.self, `set${side}`, "100%");
    own(call).setAttribute(`data-${side.toLowerCase()}-full`, true);
  }
}

function unitAtEnd(machine: Machine, size: string | null): EnumConstant<string> | undefined {
  const units = machine.classNamed(inComponent("Unit")).enumConstants() as EnumConstant<string>[];
  return units.find(({ data }) => size?.endsWith(data));
}

const unitIn = (machine: Machine, size: string | null): Value =>
  optionalOf(machine, unitAtEnd(machine, size));

function unitOf(call: Call<JavaObject>, side: string): Value {
  return unitIn(call.machine, own(call).style.get(side) ?? "");
}

function wordList(list: WordList, noun: string): Methods<JavaObject> {
  // Flow's default methods all go through the list's getter, which a class may override.
  const onList = ({ machine, self }: Call<JavaObject>, method: string, ...args: Value[]): Value =>
    machine.invoke(machine.invoke(self, `get${noun}s`), method, ...args);
  const toggleAll = (call: Call<JavaObject>, all: (string | null)[]): void => {
    const method = call.name.startsWith("add") ? "add" : "remove";
    const splits = list === "class" || vaadinMajor(call.machine) >= 25;
    for (const each of all) {
      if (splits && !each?.trim()) refuse(`A ${list} name cannot be null or empty`);
      for (const name of splits ? words(each) : [each]) onList(call, method, name);
    }
  };
  return {
    [`add${noun}(String)`]: (call, name: string) => void onList(call, "add", name),
    [`boolean remove${noun}(String)`]: (call, name: string) => onList(call, "remove", name),
    [`add${noun}s|remove${noun}s(String...)`]: toggleAll,
    [`set${noun}(String)`]: (call, all: string | null) =>
      own(call).setAttribute(list, list === "theme" ? given(all) : all),
    [`set${noun}(String, boolean)`]: (call, name: string, on: boolean) =>
      void onList(call, "set", name, on),
    [`String get${noun}()`]: (call) => own(call).getAttribute(list),
    [`boolean has${noun}(String)`]: (call, name: string) => onList(call, "contains", name),
    [`get${noun}s()`]: (call) => new WordsView(own(call), list),
  };
}

/** Follows `HasSize`, `HasStyle`, `HasComponents` and their like, as in Flow 24.9 and 25.3. */
export const MIXINS = [
  mixin(names.HAS_ELEMENT, {}, []),
  nativeClass<EnumConstant<string>>(inComponent("Unit"), {
    kind: "enum",
    enumConstants: UNITS,
    statics: {
      "getUnitFromSymbol(String)": ({ machine, type }, symbol: string | null) =>
        choiceOf(machine, type.name, symbol) ?? type.constant("PIXELS"),
      "getUnit(String)": ({ machine }, size: string | null) => unitIn(machine, size),
      "float getSize(String)": ({ machine }, size: string | null) => {
        const unit = unitAtEnd(machine, size) ?? refuse(`The size '${size}' has no unit`);
        const number = size?.slice(0, -unit.data.length) || "0";
        return machine.invokeStatic("java.lang.Float", "parseFloat", number);
      },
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
      own(call).setStyle("white-space", dashed(nonNull(value))),
    "getWhiteSpace()": (call) =>
      call.machine
        .classNamed(`${names.HAS_TEXT}.WhiteSpace`)
        .enumConstants()
        .find((each) => dashed(each) === (own(call).style.get("white-space") ?? "normal")) ?? null,
  }),
  nativeClass(`${names.HAS_TEXT}.WhiteSpace`, {
    kind: "enum",
    enumConstants: "NORMAL NOWRAP PRE PRE_WRAP PRE_LINE BREAK_SPACES INHERIT INITIAL".split(" "),
    methods: {
      "String toString()": ({ self }) =>
        (self as EnumConstant).name.toLowerCase().replaceAll("_", "-"),
    },
  }),
  mixin(names.HAS_ENABLED, {
    "setEnabled(boolean)": (call, enabled: boolean) => void (own(call).enabled = enabled),
    "boolean isEnabled()": (call) => own(call).enabledInTree,
  }),
  mixin(names.HAS_COMPONENTS, containing(own), [names.HAS_ENABLED]),
  mixin(names.HAS_ORDERED_COMPONENTS, {}, [names.HAS_COMPONENTS]),
  mixin(names.HAS_LABEL, property("String", "Label")),
  mixin(names.HAS_PLACEHOLDER, property("String", "Placeholder", { onNull: "blank" })),
  mixin(names.HAS_HELPER, {
    ...property("String", "HelperText"),
    ...slot("HelperComponent", "helper"),
    "setHelperComponent(Component?)": (call, helper: Value) => {
      own(call).slotted("helper")[0]?.remove();
      if (helper === null) return;
      elementOf(call.machine, helper).setAttribute("slot", "helper");
      own(call).append(elementOf(call.machine, helper));
    },
  }),
  mixin(names.HAS_ARIA_LABEL, {
    ...optional("attribute", "AriaLabel", "aria-label"),
    ...optional("attribute", "AriaLabelledBy", "aria-labelledby"),
    ...byComponent("AriaLabelledBy"),
  }),
  mixin(names.HAS_VALIDATION, { "setManualValidation(boolean)": () => {} }, []),
];
