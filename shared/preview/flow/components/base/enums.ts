import {
  nativeClass,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { decapitalise } from "../../../language/values/bean";
import type { Machine } from "../../../language/values/machine";
import type { EnumConstant, JavaObject, Value } from "../../../language/values/value";
import { inComponent } from "../../core/names";
import { vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { own } from "./members";

/** A constant, with the word that the browser knows it by. */
export type Choice = EnumConstant<string>;

const dash = (name: string): string => name.toLowerCase().replaceAll("_", "-");

function wordsOf(constants: string, word: (name: string) => string): Record<string, string> {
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
    methods: { "String getValue|getPosition|getClientName()": ({ self }) => self.data },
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
    write: (element: Element, name: string, word?: string) => element.setProperty(name, word),
  },
  attribute: {
    read: (element: Element, name: string): unknown => element.getAttribute(name),
    write: (element: Element, name: string, word?: string) =>
      element.setAttribute(name, word ?? null),
  },
  style: {
    read: (element: Element, name: string): unknown => element.style.get(name),
    write: (element: Element, name: string, word?: string) => element.setStyle(name, word ?? null),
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

export const THEME_VARIANT = inComponent("shared.ThemeVariant");

interface Variants {
  /** Without their prefix, as for `choices`. */
  lumo?: string;
  /** Vaadin 25 has dropped these, and added the others. */
  material?: string;
  aura?: string;
  plain?: string;
}

/** The enum of a component's theme variants, such as `button.ButtonVariant`. */
export function variants(name: string, groups: Variants): NativeClass {
  const constants = Object.entries<string>({ ...groups }).map(([group, names]) => {
    const prefix = group === "plain" ? "" : `${group.toUpperCase()}_`;
    return Object.entries(wordsOf(names, dash)).map(([each, word]) => [prefix + each, word]);
  });
  const isOffered = (machine: Machine, { name: constant }: EnumConstant): boolean =>
    vaadinMajor(machine) >= 25
      ? !constant.startsWith("MATERIAL_")
      : /^(LUMO|MATERIAL)_/.test(constant);
  return nativeClass<Choice>(inComponent(name), {
    kind: "enum",
    implements: [THEME_VARIANT],
    enumConstants: Object.fromEntries(constants.flat()) as Record<string, string>,
    statics: {
      "Enum[] values()": ({ machine, type }) =>
        type.enumConstants().filter((constant) => isOffered(machine, constant)),
    },
    methods: { "String getVariantName()": ({ self }) => self.data },
  });
}

const ALIGNMENTS = "ALIGN_LEFT ALIGN_CENTER ALIGN_RIGHT";

/** The variants that every field with a text input has. */
export const INPUT_VARIANTS: Variants = {
  lumo: `SMALL ${ALIGNMENTS} HELPER_ABOVE_FIELD`,
  material: "ALWAYS_FLOAT_LABEL",
  aura: `${ALIGNMENTS} ALIGN_START ALIGN_END HELPER_ABOVE_FIELD`,
  plain: `${ALIGNMENTS} ALIGN_START ALIGN_END HELPER_ABOVE=helper-above-field SMALL`,
};
