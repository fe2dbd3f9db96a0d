import { nativeClass } from "../../language/library/native-class";
import { EnumConstant, type Value } from "../../language/values/value";
import type { JsonObject } from "../../protocol/json";
import { Bean, beanClass } from "../components/base/texts";
import { inComponent } from "../core/names";
import { callFunction } from "../core/scripts";
import type { Element } from "../dom/element";

const OPTIONS = inComponent("ScrollOptions");
const SINGLE = inComponent("ScrollIntoViewOption");
const ALIGNMENTS = ["START", "CENTER", "END", "NEAREST"];
const BEHAVIORS = ["AUTO", "SMOOTH"];

/** It takes a `ScrollOptions`, or from Vaadin 25 on a constant for each option. */
export function scrollIntoView(element: Element, given: readonly Value[] | null): void {
  const options: JsonObject = {};
  const entries = (given ?? []).flatMap((each): [string, Value][] => {
    if (each instanceof Bean) return [...each.values];
    return each instanceof EnumConstant ? [[each.className.replace(/.*\./, ""), each]] : [];
  });
  for (const [name, value] of entries)
    if (value instanceof EnumConstant) options[name.toLowerCase()] = value.name.toLowerCase();
  callFunction(element, "scrollIntoView", options);
}

/** Follows `ScrollOptions`, as in Flow 24.9 and 25.3. */
export const SCROLL_OPTIONS = [
  beanClass(OPTIONS, "Behavior:Behavior Alignment:Block Alignment:Inline", {
    constructors: {
      "(Object...)": ({ self }, given: Value[]) =>
        ["behavior", "block", "inline"].forEach((name, at) => self.set(name, given[at] ?? null)),
    },
  }),
  ...Object.entries({
    [`${OPTIONS}.Behavior`]: BEHAVIORS,
    [`${OPTIONS}.Alignment`]: ALIGNMENTS,
    [`${SINGLE}.Behavior`]: BEHAVIORS,
    [`${SINGLE}.Block`]: ALIGNMENTS,
    [`${SINGLE}.Inline`]: ALIGNMENTS,
  }).map(([name, enumConstants]) => nativeClass(name, { kind: "enum", enumConstants })),
  nativeClass(SINGLE, { kind: "interface" }),
];
