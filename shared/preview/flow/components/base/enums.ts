import {
  nativeClass,
  type ClassTable,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { decapitalise } from "../../../language/values/bean";
import type { Machine } from "../../../language/values/machine";
import type { EnumConstant, JavaObject, Value } from "../../../language/values/value";
import { vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { own } from "./members";

/** A constant, with the word that the browser knows it by. */
export type Choice = EnumConstant<string>;

export const dash = (name: string): string => name.toLowerCase().replaceAll("_", "-");

export function wordsOf(constants: string, word: (name: string) => string): Record<string, string> {
  return Object.fromEntries(
    constants.split(/\s+/).map((each) => {
      const [name = "", given = word(name)] = each.split("=");
      return [name, given];
    }),
  );
}

/** An enum from text such as `"START=flex-start TOP_END"`. A bare name stands for `top-end`. */
export function choices(name: string, constants: string, ...parents: string[]): NativeClass {
  return nativeClass<Choice>(name, {
    kind: "enum",
    implements: parents,
    enumConstants: wordsOf(constants, dash),
    methods: {
      "String getValue|getPosition|getClientName|getPropertyValue()": ({ self }) => self.data,
    },
  });
}

export const POSITIONS = `TOP_START TOP TOP_END BOTTOM_START BOTTOM BOTTOM_END
  START_TOP START START_BOTTOM END_TOP END END_BOTTOM`;

export function choiceOf(machine: Machine, enumName: string, word: unknown): Value {
  const constants = machine.classNamed(enumName).enumConstants();
  return constants.find(({ data }) => data === word) ?? null;
}

const PLACES = {
  property: {
    read: (element: Element, name: string): unknown => element.getProperty(name),
    write: (element: Element, name: string, word?: string) =>
      element.setProperty(name, word || null),
  },
  attribute: {
    read: (element: Element, name: string): unknown => element.getAttribute(name),
    write: (element: Element, name: string, word?: string) =>
      element.setAttribute(name, word ?? null),
  },
  style: {
    read: (element: Element, name: string): unknown => element.style.get(name),
    write: (element: Element, name: string, word?: string) => element.setStyle(name, word || null),
  },
};

interface ChoiceOptions {
  place?: keyof typeof PLACES;
  name?: string;
  /** The word that holds while none is set. */
  fallback?: string;
}

/** `setX` and `getX` for one of `choices`. */
export function chosen(
  javaName: string,
  enumName: string,
  { place = "property", name = decapitalise(javaName), fallback }: ChoiceOptions = {},
): Methods<JavaObject> {
  const { read, write } = PLACES[place];
  return {
    [`set${javaName}(${enumName.slice(enumName.lastIndexOf(".") + 1)})`]: (
      call,
      choice: Choice | null,
    ) => write(own(call), name, choice?.data),
    [`get${javaName}()`]: (call) =>
      choiceOf(call.machine, enumName, read(own(call), name) ?? fallback),
  };
}

/** A constant of a library's enum, as the `initial` of `kept`. */
export const constantOf =
  (enumName: string, name: string) =>
  (machine: Machine): Value =>
    machine.classNamed(enumName).constant(name);

/** An enum that differs between versions. Code for either may name any of its constants. */
export function versioned(
  name: string,
  [in24, in25]: readonly Readonly<Record<string, string>>[],
  table: ClassTable<Choice> = {},
): NativeClass {
  const namesIn = (machine: Machine): string[] =>
    Object.keys((vaadinMajor(machine) >= 25 ? in25 : in24) ?? {});
  return nativeClass<Choice>(name, {
    ...table,
    enumConstants: { ...in25, ...in24 },
    statics: {
      "Enum[] values()": ({ machine, type }) => namesIn(machine).map((each) => type.constant(each)),
    },
    methods: {
      "int ordinal()": ({ self, machine }) => namesIn(machine).indexOf(self.name),
      ...table.methods,
    },
  });
}
