import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, numberOf, Scalar, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "./failures";
import { asNumber, Holder, stateOf } from "./objects";

export const CHARSETS = [
  "UTF-8",
  "ISO-8859-1",
  "US-ASCII",
  "UTF-16",
  "UTF-16BE",
  "UTF-16LE",
] as const;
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
  if (charset.startsWith("UTF-16")) {
    const units =
      (charset === "UTF-16" && text ? "\ufeff" : "") + text.replace(/\p{Cs}/gu, "\ufffd");
    const view = new DataView(new ArrayBuffer(2 * units.length));
    for (let at = 0; at < units.length; at++)
      view.setUint16(2 * at, units.charCodeAt(at), charset === "UTF-16LE");
    return new Uint8Array(view.buffer);
  }
  const limit = charset === "US-ASCII" ? 0x7f : 0xff;
  return Uint8Array.from(text, (each) => (each.charCodeAt(0) > limit ? 63 : each.charCodeAt(0)));
}

export function decode(bytes: Uint8Array, charset: Charset = "UTF-8"): string {
  if (charset === "UTF-16")
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-16be").decode(
      bytes,
    );
  if (charset.startsWith("UTF")) return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  const read = (unit: number): number => (unit > 0x7f && charset === "US-ASCII" ? 0xfffd : unit);
  return Array.from(bytes, (unit) => String.fromCharCode(read(unit))).join("");
}

export function byte(value: number): Scalar {
  return new Scalar("byte", (value << 24) >> 24);
}

export function byteArray(machine: Machine, bytes: Uint8Array): JavaArray {
  machine.allocate(bytes.length);
  return new JavaArray("byte", Array.from(bytes, byte));
}

/** A part of an array. A parser asks for many short ones of a long buffer. */
type Part = [from: number, count: number] | [];

/** The elements of a `byte[]` or a `char[]`. */
function unitsOf(machine: Machine, value: Value, part: Part): number[] {
  const array = stateOf(value, JavaArray);
  const [from = 0, count = array.items.length] = part;
  if (from < 0 || count < 0 || from + count > array.items.length)
    fail("StringIndexOutOfBoundsException");
  machine.trust(array);
  machine.allocate(count);
  return array.items.slice(from, from + count).map((item) => numberOf(item) ?? asNumber(item));
}

export function bytesOf(machine: Machine, array: Value, ...part: Part): Uint8Array {
  return Uint8Array.from(unitsOf(machine, array, part));
}

export function textOfChars(machine: Machine, array: Value, ...part: Part): string {
  return unitsOf(machine, array, part)
    .map((unit) => String.fromCharCode(unit))
    .join("");
}
