import { nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { byteArray, type Charset, CHARSETS, charsetOf, decode, encode } from "../basics/bytes";
import { required } from "../basics/failures";
import { Holder, textHash } from "../basics/objects";
import { ByteBuffer, restOf } from "./byte-buffer";

const CHARSET = "java.nio.charset.Charset";
const CHARACTERS = "java.nio.CharBuffer";
const ENCODER = "java.nio.charset.CharsetEncoder";

function canEncode(text: string, charset: Charset): boolean {
  return decode(encode(text, charset), charset) === text;
}

/** Follows java.nio.charset, of JDK 17. */
export const CHARSET_CLASSES = [
  nativeClass<Holder<Charset>>(CHARSET, {
    changes: "never",
    statics: {
      "forName(String)": (_, name: string) => new Holder(CHARSET, charsetOf(name)),
      "isSupported(String)": (_, name: string) => CHARSETS.includes(charsetOf(name)),
      "defaultCharset()": () => new Holder(CHARSET, charsetOf(undefined)),
    },
    methods: {
      "name|displayName|toString()": ({ self }) => self.value,
      "hashCode()": ({ self }) => textHash(self.value),
      "equals(Object)": ({ self }, other: Value) =>
        other instanceof Holder && other.value === self.value,
      "canEncode()": () => true,
      "encode(String)": ({ machine, self }, text: string | null) =>
        new ByteBuffer(byteArray(machine, encode(required(text), self.value))),
      "decode(ByteBuffer)": ({ machine, self }, bytes: Value) =>
        new Holder(CHARACTERS, decode(restOf(machine, bytes), self.value)),
      "newEncoder()": ({ self }) => new Holder(ENCODER, self.value),
    },
  }),
  nativeClass<Holder<Charset>>(ENCODER, {
    changes: "never",
    methods: {
      "charset()": ({ self }) => new Holder(CHARSET, self.value),
      "canEncode(char)": ({ self }, unit: number) =>
        canEncode(String.fromCharCode(unit), self.value),
      "canEncode(CharSequence)": ({ self }, text: string | null) =>
        canEncode(required(text), self.value),
    },
  }),
  nativeClass<Holder<string>>(CHARACTERS, {
    implements: ["java.lang.CharSequence"],
    methods: { "toString()": ({ self }) => self.value },
  }),
  nativeClass("java.nio.charset.StandardCharsets", {
    constants: Object.fromEntries(
      CHARSETS.map((name) => [name.replaceAll("-", "_"), () => new Holder(CHARSET, name)]),
    ),
  }),
];
