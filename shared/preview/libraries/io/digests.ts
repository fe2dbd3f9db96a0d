import { md5, sha1 } from "@noble/hashes/legacy";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2";
import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import { JavaObject, type Value } from "../../language/values/value";
import { byteArray, bytesOf } from "../basics/bytes";
import { giveUp, illegalArgument, required } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";
import { bytesOfNumber } from "./binary-numbers";
import { restOf } from "./byte-buffer";

const HEX = "java.util.HexFormat";
const ALGORITHMS = new Map(
  Object.entries({
    MD5: md5,
    SHA: sha1,
    SHA1: sha1,
    SHA256: sha256,
    SHA384: sha384,
    SHA512: sha512,
  }),
);

/** It keeps the bytes until their sum is asked for. */
class Digest extends JavaObject {
  #bytes: number[] = [];

  constructor(
    className: string,
    readonly algorithm = "",
  ) {
    super(className);
  }

  get bytes(): Uint8Array {
    return Uint8Array.from(this.#bytes);
  }

  add(bytes: Uint8Array): void {
    for (const each of bytes) this.#bytes.push(each);
  }

  reset(): void {
    this.#bytes = [];
  }
}

function hashFor(algorithm: string): (bytes: Uint8Array) => Uint8Array {
  const hash = ALGORITHMS.get(algorithm.toUpperCase().replace("-", ""));
  return hash ?? giveUp(`the digest ${algorithm} is not modelled`);
}

function digest({ machine, self }: Call<Digest>, last?: Value): Value {
  if (last !== undefined) self.add(bytesOf(machine, last));
  const sum = hashFor(self.algorithm)(self.bytes);
  self.reset();
  return byteArray(machine, sum);
}

function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (const each of bytes) {
    sum ^= each;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

const UPDATING: Methods<Digest> = {
  "update(int)": ({ self }, value: number) => self.add(Uint8Array.of(value)),
  "update(ByteBuffer)": ({ machine, self }, buffer: Value) => self.add(restOf(machine, buffer)),
  ...forEachOf(["", ", int, int"], (more): Methods<Digest> => ({
    [`update(byte[]${more})`]: ({ machine, self }, bytes: Value, ...part: []) =>
      self.add(bytesOf(machine, bytes, ...part)),
  })),
  "reset()": ({ self }) => self.reset(),
};

type HexFormat = Holder<{ delimiter: string; isUpper: boolean }>;

export function hexOf(bytes: Uint8Array, delimiter = "", isUpper = false): string {
  const pairs = Array.from(bytes, (each) => each.toString(16).padStart(2, "0"));
  return pairs.map((pair) => (isUpper ? pair.toUpperCase() : pair)).join(delimiter);
}

function fromHex(digits: string, form: RegExp): number {
  return form.test(digits)
    ? parseInt(digits, 16) | 0
    : giveUp("a text that is not hexadecimal is not modelled");
}

/** Follows MessageDigest, CRC32 and HexFormat, of JDK 17. */
export const DIGEST_CLASSES = [
  nativeClass<Digest>("java.security.MessageDigest", {
    statics: {
      "getInstance(String)": ({ type }, algorithm: string) => {
        hashFor(required(algorithm));
        return new Digest(type.name, algorithm);
      },
      "isEqual(byte[], byte[])": ({ machine }, a: Value, b: Value) =>
        machine.invokeStatic("java.util.Arrays", "equals", a, b),
    },
    methods: {
      ...UPDATING,
      "digest()": digest,
      "digest(byte[])": digest,
      "clone()": ({ self }) => {
        const copy = new Digest(self.className, self.algorithm);
        copy.add(self.bytes);
        return copy;
      },
      "getAlgorithm()": ({ self }) => self.algorithm,
      "getDigestLength()": ({ self }) => hashFor(self.algorithm)(new Uint8Array()).length,
    },
  }),
  nativeClass<Digest>("java.util.zip.CRC32", {
    implements: ["java.util.zip.Checksum"],
    allocate: (_, type) => new Digest(type.name),
    methods: { ...UPDATING, "long getValue()": ({ self }) => crc32(self.bytes) },
  }),
  nativeClass<HexFormat>(HEX, {
    changes: "never",
    statics: {
      "of()": () => new Holder(HEX, { delimiter: "", isUpper: false }),
      "ofDelimiter(String)": (_, delimiter: string) =>
        new Holder(HEX, { delimiter: required(delimiter), isUpper: false }),
      "fromHexDigits(CharSequence)": (_, digits: string) =>
        fromHex(required(digits), /^[\da-f]{1,8}$/i),
    },
    methods: {
      "withUpperCase|withLowerCase()": ({ self, name }) =>
        new Holder(HEX, { ...self.value, isUpper: name === "withUpperCase" }),
      "formatHex(byte[])": ({ machine, self: { value } }, bytes: Value) =>
        hexOf(bytesOf(machine, bytes), value.delimiter, value.isUpper),
      "parseHex(CharSequence)": ({ machine, self: { value } }, text: string) => {
        const pairs =
          value.delimiter && text ? text.split(value.delimiter) : (text.match(/..?/gs) ?? []);
        if (pairs.some(({ length }) => length !== 2)) illegalArgument();
        return byteArray(
          machine,
          Uint8Array.from(pairs, (pair) => fromHex(pair, /^[\da-f]{2}$/i)),
        );
      },
      ...forEachOf(["byte", "short", "char", "int", "long"], (type): Methods<HexFormat> => ({
        [`toHexDigits(${type})`]: ({ self }, value: number) =>
          hexOf(bytesOfNumber(type, value), "", self.value.isUpper),
      })),
    },
  }),
];
