import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import { JavaArray, type JavaObject, Scalar, type Value } from "../../language/values/value";
import { byteArray, bytesOf, CHARSETS, charsetOf, decode } from "../basics/bytes";
import { required } from "../basics/failures";
import { forEachOf, Holder, stateOf } from "../basics/objects";
import { streamOf } from "../basics/stream";
import { append, appendedText } from "../text/builder-classes";
import { linesOf } from "../text/texts";
import { ByteSource, TextSource, wholeBytes, wholeText } from "./sources";

const CHARSET = "java.nio.charset.Charset";
const CLOSEABLE = { implements: ["java.io.Closeable"] };
const CLOSING: Methods<JavaObject> = { "close|flush()": () => {} };

function readInto({ machine, self }: Call<ByteSource>, target: Value): number {
  const { items } = stateOf(target, JavaArray);
  const taken = self.take(items.length);
  machine.step(taken.length >> 3);
  taken.forEach((byte, index) => (items[index] = new Scalar("byte", (byte << 24) >> 24)));
  return taken.length === 0 && items.length > 0 ? -1 : taken.length;
}

function reader({ machine, type }: Call<unknown>, source: Value, charset?: Value): TextSource {
  return new TextSource(type.name, wholeText(machine, required(source), charsetOf(charset)));
}

function readLine({ self }: Call<TextSource>): string | null {
  if (self.position >= self.text.length) return null;
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  pattern.lastIndex = self.position;
  const line = pattern.exec(self.text)?.[1] ?? "";
  self.position = pattern.lastIndex;
  return line;
}

function write({ machine, self }: Call<Holder<number[]>>, bytes: Uint8Array): void {
  machine.allocate(bytes.length);
  for (const byte of bytes) self.value.push(byte);
}

export const IO_CLASSES = [
  nativeClass<Holder<string>>(CHARSET, {
    changes: "never",
    statics: {
      "forName(String)": (_, name: string) => new Holder(CHARSET, charsetOf(name)),
      "defaultCharset()": () => new Holder(CHARSET, charsetOf(undefined)),
    },
    methods: {
      "name|displayName|toString()": ({ self }) => self.value,
      "equals(Object)": ({ self }, other: Value) =>
        other instanceof Holder && other.value === self.value,
    },
  }),
  nativeClass("java.nio.charset.StandardCharsets", {
    constants: Object.fromEntries(
      CHARSETS.map((name) => [name.replaceAll("-", "_"), () => new Holder(CHARSET, name)]),
    ),
  }),
  nativeClass("java.io.InputStream", { ...CLOSEABLE, methods: CLOSING }),
  nativeClass<ByteSource>("java.io.ByteArrayInputStream", {
    extends: "java.io.InputStream",
    constructors: {
      "(byte[])": ({ machine }, bytes: Value) => new ByteSource(bytesOf(machine, bytes)),
    },
    methods: {
      "read()": ({ self }) => self.take(1)[0] ?? -1,
      "read(byte[])": readInto,
      "available()": ({ self }) => self.bytes.length - self.position,
      "readAllBytes()": ({ machine, self }) => byteArray(machine, self.take()),
      "long transferTo(OutputStream)": ({ machine, self }, target: Value) => {
        const bytes = byteArray(machine, wholeBytes(machine, self));
        machine.invoke(target, "write", bytes);
        return bytes.items.length;
      },
    },
  }),
  nativeClass("java.io.OutputStream", { ...CLOSEABLE, methods: CLOSING }),
  nativeClass<Holder<number[]>>("java.io.ByteArrayOutputStream", {
    extends: "java.io.OutputStream",
    allocate: (_, type) => new Holder(type.name, []),
    constructors: { "()": () => {}, "(int)": () => {} },
    methods: {
      "write(int)": (call, byte: number) => write(call, Uint8Array.of(byte)),
      "write|writeBytes(byte[])": (call, bytes: Value) => write(call, bytesOf(call.machine, bytes)),
      "write(byte[], int, int)": (call, bytes: Value, from: number, count: number) =>
        write(call, bytesOf(call.machine, bytes).subarray(from, from + count)),
      "size()": ({ self }) => self.value.length,
      "reset()": ({ self }) => void (self.value = []),
      "toByteArray()": ({ machine, self }) => byteArray(machine, Uint8Array.from(self.value)),
      ...forEachOf(["", "Object"], (parameter): Methods<Holder<number[]>> => ({
        [`toString(${parameter})`]: ({ machine, self }, charset?: Value) => {
          machine.allocate(self.value.length);
          return decode(Uint8Array.from(self.value), charsetOf(charset));
        },
      })),
    },
  }),
  nativeClass("java.io.Reader", { ...CLOSEABLE, methods: CLOSING }),
  ...["StringReader", "InputStreamReader", "BufferedReader"].map((name) =>
    nativeClass<TextSource>(`java.io.${name}`, {
      extends: "java.io.Reader",
      constructors: { "(Object)": reader, "(InputStream, Object)": reader },
      methods: {
        "read()": ({ self }) =>
          self.position < self.text.length ? self.text.charCodeAt(self.position++) : -1,
        "readLine()": readLine,
        "lines()": ({ machine, self }) => streamOf(linesOf(wholeText(machine, self))),
      },
    }),
  ),
  nativeClass("java.io.Writer", { ...CLOSEABLE, methods: CLOSING }),
  nativeClass<Holder<string>>("java.io.StringWriter", {
    extends: "java.io.Writer",
    allocate: (_, type) => new Holder(type.name, ""),
    methods: {
      "this write|append(Object)": (call, value: Value) =>
        append(call, appendedText(call.machine, value)),
      "write(int)": (call, unit: number) => append(call, String.fromCharCode(unit)),
      "toString()": ({ self }) => self.value,
    },
  }),
];
