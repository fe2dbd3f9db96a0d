import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { byteArray, bytesOf, charsetOf, decode, encode } from "../basics/bytes";
import { illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder, rejectingNull } from "../basics/objects";
import { wholeText } from "./sources";

const BASE_64 = "java.util.Base64";
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
type Coder = Holder<{ alphabet: string; padded: boolean }>;

/** Regroups bits, as from bytes to the sixes of Base64. A rest is kept only if `keepRest` is set. */
function regrouped(
  values: Iterable<number>,
  from: number,
  to: number,
  keepRest: boolean,
): number[] {
  const groups: number[] = [];
  let [buffer, count] = [0, 0];
  for (const value of values) {
    buffer = ((buffer << from) | value) & 0xffff;
    for (count += from; count >= to; count -= to)
      groups.push((buffer >> (count - to)) & ((1 << to) - 1));
  }
  return keepRest && count > 0 ? [...groups, (buffer << (to - count)) & ((1 << to) - 1)] : groups;
}

function toBase64({ machine, self: { value } }: Call<Coder>, bytes: Value): string {
  const text = regrouped(bytesOf(machine, bytes), 8, 6, true)
    .map((six) => value.alphabet[six])
    .join("");
  return value.padded ? text.padEnd(Math.ceil(text.length / 4) * 4, "=") : text;
}

function fromBase64({ machine, self }: Call<Coder>, source: Value): Value {
  const text = wholeText(machine, required(source));
  const sixes = Array.from(text.length % 4 === 0 ? text.replace(/==?$/, "") : text, (each) =>
    self.value.alphabet.indexOf(each),
  );
  if (sixes.includes(-1) || sixes.length % 4 === 1) illegalArgument();
  return byteArray(machine, Uint8Array.from(regrouped(sixes, 6, 8, false)));
}

function urlEncoded(text: string, charset: Value | undefined): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return text
    .replace(/[^\w.* -]+/g, (run) => Array.from(encode(run, charsetOf(charset)), escape).join(""))
    .replaceAll(" ", "+");
}

function urlDecoded(text: string, charset: Value | undefined): string {
  if (/%(?![\da-fA-F]{2})/.test(text)) illegalArgument();
  return text.replaceAll("+", " ").replace(/(?:%..)+/g, (run) =>
    decode(
      Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16)),
      charsetOf(charset),
    ),
  );
}

function coding(name: string, code: typeof urlEncoded): Methods<null> {
  return rejectingNull(
    forEachOf(["", ", Object"], (more): Methods<null> => ({
      [`${name}(String${more})`]: ({ machine }, text: string, charset?: Value) => {
        machine.allocate(text.length * 3);
        return code(text, charset);
      },
    })),
  );
}

/** Follows Base64, URLEncoder, URLDecoder and Normalizer, of JDK 17. */
export const ENCODING_CLASSES = [
  nativeClass(BASE_64, {
    statics: {
      "getEncoder|getUrlEncoder|getDecoder|getUrlDecoder()": ({ name }) =>
        new Holder(`${BASE_64}.${name.slice(-7)}`, {
          alphabet: LETTERS + (name.includes("Url") ? "-_" : "+/"),
          padded: true,
        }),
    },
  }),
  nativeClass<Coder>(`${BASE_64}.Encoder`, {
    changes: "never",
    methods: {
      "encodeToString(byte[])": toBase64,
      "encode(byte[])": (call, bytes: Value) =>
        byteArray(call.machine, encode(toBase64(call, bytes))),
      "withoutPadding()": ({ self }) =>
        new Holder(self.className, { ...self.value, padded: false }),
    },
  }),
  nativeClass<Coder>(`${BASE_64}.Decoder`, {
    changes: "never",
    methods: { "decode(Object)": fromBase64 },
  }),
  nativeClass("java.net.URLEncoder", { statics: coding("encode", urlEncoded) }),
  nativeClass("java.net.URLDecoder", { statics: coding("decode", urlDecoded) }),
  nativeClass("java.text.Normalizer.Form", {
    kind: "enum",
    enumConstants: ["NFD", "NFC", "NFKD", "NFKC"],
  }),
  nativeClass("java.text.Normalizer", {
    statics: {
      "normalize(CharSequence, Form)": ({ machine }, text: string | null, form: Value) => {
        machine.allocate(required(text).length * 3);
        return required(text).normalize(machine.text(required(form)));
      },
    },
  }),
];
