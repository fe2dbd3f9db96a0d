import { type Call, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { textOfChars } from "../basics/bytes";
import { required } from "../basics/failures";
import { Holder, joined, mapMethods, rejectingNull } from "../basics/objects";
import { READING, SEARCHING } from "./string-class";
import { between, compareTexts, repeated, textOfPoint, unitAt } from "./texts";

type Builder = Holder<string>;

export function append({ machine, self }: Call<Builder>, text: string): void {
  machine.allocate(text.length);
  self.value += text;
}

function splice({ machine, self }: Call<Builder>, from: number, to: number, text = ""): void {
  const end = Math.min(to, self.value.length);
  between(self.value, from, end);
  machine.allocate(text.length);
  machine.step(self.value.length >> 6);
  self.value = self.value.slice(0, from) + text + self.value.slice(end);
}

function spliceOne(call: Call<Builder>, index: number, text: string): void {
  unitAt(call.self.value, index);
  splice(call, index, index + 1, text);
}

function builderClass(name: string): NativeClass {
  return nativeClass<Builder>(name, {
    implements: [
      "java.lang.CharSequence",
      "java.lang.Appendable",
      "java.lang.Comparable",
      "java.io.Serializable",
    ],
    allocate: () => new Holder(name, ""),
    constructors: {
      "()": () => {},
      "(int)": () => {},
      "(CharSequence)": (call, text: string | null) => append(call, required(text)),
    },
    methods: {
      ...mapMethods<string, Builder>({ ...READING, ...SEARCHING }, (method) => (call, ...args) => {
        if (call.name !== "length") call.machine.step(call.self.value.length >> 8);
        return method({ ...call, self: call.self.value }, ...args);
      }),
      "this append(Object)": (call, value: Value) => append(call, call.machine.text(value)),
      "this append(char[])": (call, chars: Value) => append(call, textOfChars(call.machine, chars)),
      "this append(CharSequence, int, int)": (
        call,
        text: string | null,
        from: number,
        to: number,
      ) => append(call, between(text ?? "null", from, to)),
      "this append(char[], int, int)": (call, chars: Value, from: number, count: number) =>
        append(call, textOfChars(call.machine, chars, from, count)),
      "this repeat(CharSequence, int)": (call, text: string | null, count: number) =>
        append(call, repeated(call.machine, text ?? "null", count)),
      "this repeat(int, int)": (call, point: number, count: number) =>
        append(call, repeated(call.machine, textOfPoint(point), count)),
      "this appendCodePoint(int)": (call, point: number) => append(call, textOfPoint(point)),
      "this insert(int, Object)": (call, index: number, value: Value) =>
        splice(call, index, index, call.machine.text(value)),
      "this insert(int, char[])": (call, index: number, chars: Value) =>
        splice(call, index, index, textOfChars(call.machine, chars)),
      "this delete(int, int)": (call, from: number, to: number) => splice(call, from, to),
      "this replace(int, int, String)": (call, from: number, to: number, text: string | null) =>
        splice(call, from, to, required(text)),
      "this deleteCharAt(int)": (call, index: number) => spliceOne(call, index, ""),
      "setCharAt(int, char)": (call, index: number, unit: number) =>
        spliceOne(call, index, String.fromCharCode(unit)),
      "setLength(int)": (call, length: number) => {
        const missing = length - call.self.value.length;
        if (missing > 0) append(call, repeated(call.machine, "\0", missing));
        else splice(call, length, Infinity);
      },
      "ensureCapacity(int)": () => {},
      "trimToSize()": () => {},
      "this reverse()": ({ machine, self }) => {
        machine.allocate(self.value.length);
        self.value = Array.from(self.value).reverse().join("");
      },
      "compareTo(CharSequence)": ({ self }, other: string) => compareTexts(self.value, other),
    },
  });
}

interface Joiner {
  separator: string;
  prefix: string;
  suffix: string;
  empty?: string;
  parts: string[];
}

function joinerText({ machine, self: { value } }: Call<Holder<Joiner>>): string {
  if (value.parts.length === 0 && value.empty !== undefined) return value.empty;
  return value.prefix + joined(machine, value.parts, value.separator) + value.suffix;
}

/** Follows StringBuilder, StringBuffer and StringJoiner, of JDK 17, with `repeat` of JDK 21. */
export const BUILDER_CLASSES = [
  nativeClass("java.lang.Appendable", { kind: "interface" }),
  builderClass("java.lang.StringBuilder"),
  builderClass("java.lang.StringBuffer"),
  nativeClass<Holder<Joiner>>("java.util.StringJoiner", {
    constructors: rejectingNull({
      "(CharSequence)": ({ type }, separator: string) =>
        new Holder(type.name, { separator, prefix: "", suffix: "", parts: [] }),
      "(CharSequence, CharSequence, CharSequence)": (
        { type },
        separator: string,
        prefix: string,
        suffix: string,
      ) => new Holder(type.name, { separator, prefix, suffix, parts: [] }),
    }),
    methods: {
      "this add(CharSequence)": ({ machine, self }, text: string | null) => {
        machine.allocate(1);
        self.value.parts.push(text ?? "null");
      },
      "this merge(StringJoiner)": ({ machine, self }, { value: other }: Holder<Joiner>) => {
        if (other.parts.length > 0)
          self.value.parts.push(joined(machine, other.parts, other.separator));
      },
      "this setEmptyValue(CharSequence)": ({ self }, text: string) =>
        void (self.value.empty = text),
      "toString()": joinerText,
      "length()": (call) => joinerText(call).length,
    },
  }),
];
