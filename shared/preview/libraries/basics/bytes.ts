import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, numberOf, Scalar, type Value } from "../../language/values/value";
import { giveUp, required } from "./failures";
import { asNumber, Holder, stateOf } from "./objects";

export const CHARSETS = ["UTF-8", "ISO-8859-1", "US-ASCII"] as const;
export type Charset = (typeof CHARSETS)[number];

/** From a `Charset` or its name. Left out, it is UTF-8. */
export function charsetOf(value: Value | undefined): Charset {
  if (value === undefined) return "UTF-8";
  const name = required(value instanceof JavaObject ? stateOf(value, Holder<Value>).value : value);
  const plain = (text: string): string => text.toUpperCase().replace(/\W|_|^US/g, "");
  const found = CHARSETS.find((each) => typeof name === "string" && plain(each) === plain(name));
  return found ?? giveUp("this charset is not modelled");
}

export function encode(text: string, charset: Charset = "UTF-8"): Uint8Array {
  if (charset === "UTF-8") return new TextEncoder().encode(text.replace(/\p{Cs}/gu, "?"));
  const limit = charset === "US-ASCII" ? 0x7f : 0xff;
  return Uint8Array.from(text, (each) => (each.charCodeAt(0) > limit ? 63 : each.charCodeAt(0)));
}

export function decode(bytes: Uint8Array, charset: Charset = "UTF-8"): string {
  if (charset === "UTF-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const read = (byte: number): number => (byte > 0x7f && charset === "US-ASCII" ? 0xfffd : byte);
  return Array.from(bytes, (byte) => String.fromCharCode(read(byte))).join("");
}

export function byteArray(machine: Machine, bytes: Uint8Array): JavaArray {
  machine.allocate(bytes.length);
  return new JavaArray(
    "byte",
    Array.from(bytes, (byte) => new Scalar("byte", (byte << 24) >> 24)),
  );
}

/** The elements of a `byte[]` or a `char[]`. */
function unitsOf(machine: Machine, value: Value): number[] {
  const array = stateOf(value, JavaArray);
  machine.trust(array);
  machine.allocate(array.items.length);
  return array.items.map((item) => numberOf(item) ?? asNumber(item));
}

export function bytesOf(machine: Machine, array: Value): Uint8Array {
  return Uint8Array.from(unitsOf(machine, array));
}

export function textOfChars(machine: Machine, array: Value): string {
  return unitsOf(machine, array)
    .map((unit) => String.fromCharCode(unit))
    .join("");
}
