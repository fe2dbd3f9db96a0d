import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { byteArray, bytesOf, decode, encode } from "../basics/bytes";
import { fail, giveUp, required } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import type { Filter } from "./byte-streams";

/** In bytes. */
export const WIDTHS: Readonly<Record<string, number>> = {
  byte: 1,
  short: 2,
  char: 2,
  int: 4,
  long: 8,
  float: 4,
  double: 8,
};
const IN_A_VIEW = {
  byte: "Int8",
  short: "Int16",
  char: "Uint16",
  int: "Int32",
  long: "BigInt64",
  float: "Float32",
  double: "Float64",
};

export function bytesOfNumber(type: string, value: number, isLittleEndian = false): Uint8Array {
  const bytes = new Uint8Array(WIDTHS[type] ?? 0);
  const setter = `set${IN_A_VIEW[type as "int"]}` as "setInt32";
  new DataView(bytes.buffer)[setter](0, value, isLittleEndian);
  return bytes;
}

export function numberOfBytes(
  type: string,
  bytes: Uint8Array,
  isLittleEndian = false,
): number | bigint {
  const getter = `get${IN_A_VIEW[type as "int"]}` as "getInt32";
  return new DataView(bytes.buffer, bytes.byteOffset)[getter](0, isLittleEndian);
}

function send(machine: Machine, { inner }: Filter, bytes: Uint8Array): void {
  machine.invoke(inner, "write", byteArray(machine, bytes), 0, bytes.length);
}

function receive(machine: Machine, { inner }: Filter, count: number): Uint8Array {
  const bytes = bytesOf(machine, machine.invoke(inner, "readNBytes", count));
  return bytes.length < count ? fail("java.io.EOFException") : bytes;
}

/** These streams have a form of UTF-8 of their own, which differs in such characters. */
function plain(text: string): string {
  return /[\0\ud800-\udfff\ufffd]/.test(text) || text.length > 20_000
    ? giveUp("this text is not modelled in a data stream")
    : text;
}

const TYPES = Object.entries(WIDTHS).map(([type, width]) => ({
  type,
  width,
  noun: type.charAt(0).toUpperCase() + type.slice(1),
}));

/** Follows DataInputStream and DataOutputStream, of JDK 17. */
export const DATA_STREAM_CLASSES = [
  nativeClass<Filter>("java.io.DataOutputStream", {
    extends: "java.io.FilterOutputStream",
    constructors: { "(OutputStream)": ({ self }, inner: Value) => void (self.inner = inner) },
    methods: {
      ...forEachOf(TYPES, ({ type, width, noun }): Methods<Filter> => ({
        [`write${noun}(${width < 4 ? "int" : type})`]: ({ machine, self }, value: number) =>
          send(machine, self, bytesOfNumber(type, value)),
      })),
      "writeBoolean(boolean)": ({ machine, self }, value: boolean) =>
        send(machine, self, Uint8Array.of(Number(value))),
      "writeUTF(String)": ({ machine, self }, text: string | null) => {
        const bytes = encode(plain(required(text)));
        send(machine, self, Uint8Array.of(...bytesOfNumber("char", bytes.length), ...bytes));
      },
    },
  }),
  nativeClass<Filter>("java.io.DataInputStream", {
    extends: "java.io.FilterInputStream",
    constructors: { "(InputStream)": ({ self }, inner: Value) => void (self.inner = inner) },
    methods: {
      ...forEachOf(TYPES, ({ type, width, noun }): Methods<Filter> => ({
        [`${type} read${noun}()`]: ({ machine, self }) =>
          numberOfBytes(type, receive(machine, self, width)),
      })),
      "readBoolean()": ({ machine, self }) => receive(machine, self, 1)[0] !== 0,
      "readUTF()": ({ machine, self }) =>
        plain(
          decode(receive(machine, self, Number(numberOfBytes("char", receive(machine, self, 2))))),
        ),
    },
  }),
];
