import { nativeClass } from "../../language/library/native-class";
import { EnumConstant, JavaObject, type Value } from "../../language/values/value";
import type { DomListener } from "../../protocol/update";
import { listOf } from "./java-values";
import { inComponent } from "./names";

const KEY = inComponent("Key");

/** The keys whose names in the browser do not follow from the constant's. */
const NAMES: Readonly<Record<string, string[]>> = {
  ALT: ["Alt", "AltLeft"],
  ALT_GRAPH: ["AltGraph", "AltRight"],
  CONTROL: ["Control", "ControlLeft", "ControlRight"],
  SHIFT: ["Shift", "ShiftLeft", "ShiftRight"],
  SPACE: [" ", "Space"],
  DELETE: ["Delete", "Del"],
  ESCAPE: ["Escape", "Esc"],
};

function browserNames(constant: string): string[] {
  const name = constant
    .toLowerCase()
    .replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());
  return NAMES[constant] ?? [name];
}

export class Key extends JavaObject {
  constructor(readonly names: string[]) {
    super(KEY);
  }
}

/** The names of a `Key` or a `KeyModifier`. */
export function keyNames(key: Value): string[] {
  if (key instanceof EnumConstant) return browserNames(key.name);
  return key instanceof Key ? key.names : [];
}

/** What the browser needs to tell a key with its modifiers. */
export function keyFilter(
  key: Value,
  modifiers: readonly Value[],
): NonNullable<DomListener["key"]> {
  const held = modifiers.flatMap((modifier) => keyNames(modifier).slice(0, 1));
  return { keys: keyNames(key), modifiers: [...new Set(held)].toSorted() };
}

export const MODIFIERS = ["SHIFT", "CONTROL", "ALT", "ALT_GRAPH", "META"];

export const KEYS = [
  nativeClass(KEY, {
    kind: "interface",
    changes: "never",
    constant: (name) => new Key(browserNames(name)),
    statics: {
      "Key of(String, String...)": (_, name: string, others: string[]) =>
        new Key([name, ...others]),
      "boolean isModifier(Key)": (_, key: Value) =>
        MODIFIERS.some((name) => browserNames(name)[0] === keyNames(key)[0]),
    },
    methods: {
      "getKeys()": ({ self, machine }) => listOf(machine, keyNames(self)),
      "boolean matches(String)": ({ self }, name: string) => keyNames(self).includes(name),
      "boolean equals(Object)": ({ self }, other: Value) =>
        keyNames(self).some((name) => keyNames(other).includes(name)),
    },
  }),
  nativeClass(inComponent("KeyModifier"), {
    kind: "enum",
    implements: [KEY],
    enumConstants: MODIFIERS,
  }),
  nativeClass(inComponent("KeyLocation"), {
    kind: "enum",
    enumConstants: ["STANDARD", "LEFT", "RIGHT", "NUMPAD"],
  }),
];
