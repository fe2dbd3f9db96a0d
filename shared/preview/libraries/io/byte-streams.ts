import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { byte, byteArray, bytesOf, charsetOf, decode } from "../basics/bytes";
import { fail, illegalArgument, required } from "../basics/failures";
import { asNumber, forEachOf, Holder, stateOf } from "../basics/objects";
import { ByteSource, checkPart, wholeBytes } from "./sources";

const BUFFER_SIZE = 8192;
const CLOSEABLE = ["java.io.Closeable"];

/** A stream that hands its work to another. */
export class Filter extends JavaObject {
  inner: Value = null;
  held: number[] = [];
  /** How many bytes it holds back until it is flushed. */
  capacity = 0;

  override alsoChangedBy(): JavaObject | undefined {
    return this.inner instanceof JavaObject ? this.inner : undefined;
  }
}

const lengthOf = (array: Value): number => stateOf(array, JavaArray).items.length;

function readSome(machine: Machine, stream: Value, most: number): Uint8Array {
  const [all, buffer] = [[] as number[], byteArray(machine, new Uint8Array(Math.min(most, 1024)))];
  while (all.length < most) {
    const wanted = Math.min(most - all.length, buffer.items.length);
    const count = asNumber(machine.invoke(stream, "read", buffer, 0, wanted));
    if (count < 0) break;
    all.push(...bytesOf(machine, buffer, 0, count));
  }
  return Uint8Array.from(all);
}

/** Runs one method on whatever is behind a filter. */
function forwarding(...keys: string[]): Methods<Filter> {
  return forEachOf(keys, (key) => ({
    [key]: ({ machine, self, name }: Call<Filter>, ...args: Value[]) =>
      machine.invoke(required(self.inner), name, ...args),
  }));
}

function drain(machine: Machine, filter: Filter): void {
  const bytes = byteArray(machine, Uint8Array.from(filter.held.splice(0)));
  if (bytes.items.length > 0) machine.invoke(filter.inner, "write", bytes, 0, bytes.items.length);
}

function buffer({ machine, self }: Call<Filter>, bytes: Uint8Array): void {
  if (self.held.length + bytes.length > self.capacity) drain(machine, self);
  machine.allocate(bytes.length);
  for (const each of bytes) self.held.push(each);
  if (bytes.length >= self.capacity) drain(machine, self);
}

export const BUFFERING: Methods<Filter> = {
  "write(int)": (call, value: number) => buffer(call, Uint8Array.of(value)),
  "write(byte[], int, int)": (call, bytes: Value, from: number, count: number) =>
    buffer(call, partOf(call.machine, bytes, from, count)),
};

function partOf(machine: Machine, bytes: Value, from: number, count: number): Uint8Array {
  checkPart(lengthOf(bytes), from, count);
  return bytesOf(machine, bytes, from, count);
}

function pushBack({ held, capacity }: Filter, bytes: Uint8Array): void {
  if (held.length + bytes.length > capacity)
    fail("java.io.IOException", "Push back buffer is full");
  held.unshift(...bytes);
}

function collect({ machine, self }: Call<Holder<number[]>>, bytes: Uint8Array): void {
  machine.allocate(bytes.length);
  for (const each of bytes) self.value.push(each);
}

export const READING_BYTES: Methods<ByteSource> = {
  "read()": ({ self }) => self.take(1)[0] ?? -1,
  "read(byte[], int, int)": ({ machine, self }, target: Value, from: number, count: number) => {
    const { items } = stateOf(target, JavaArray);
    checkPart(items.length, from, count);
    if (self.position >= self.bytes.length) return -1;
    const taken = self.take(count);
    machine.step(taken.length >> 3);
    taken.forEach((each, index) => (items[from + index] = byte(each)));
    return taken.length;
  },
  "available()": ({ self }) => self.bytes.length - self.position,
  "readAllBytes()": ({ machine, self }) => byteArray(machine, self.take()),
};

/** Follows the streams of bytes in java.io, of JDK 17. */
export const BYTE_STREAM_CLASSES = [
  nativeClass("java.io.Flushable", { kind: "interface" }),
  nativeClass("java.io.InputStream", {
    implements: CLOSEABLE,
    statics: { "nullInputStream()": () => new ByteSource(new Uint8Array()) },
    methods: {
      "close()": () => {},
      "mark(int)": () => {},
      "markSupported()": () => false,
      "reset()": () => fail("java.io.IOException", "mark/reset not supported"),
      "available()": () => 0,
      "read(byte[])": ({ machine, self }, target: Value) =>
        machine.invoke(self, "read", target, 0, lengthOf(target)),
      "read(byte[], int, int)": ({ machine, self }, target: Value, from: number, count: number) => {
        checkPart(lengthOf(target), from, count);
        for (let done = 0; done < count; done++) {
          const next = asNumber(machine.invoke(self, "read"));
          if (next < 0) return done || -1;
          stateOf(target, JavaArray).items[from + done] = byte(next);
        }
        return count;
      },
      "readAllBytes()": ({ machine, self }) =>
        byteArray(machine, readSome(machine, self, Infinity)),
      "readNBytes(int)": ({ machine, self }, count: number) =>
        byteArray(machine, readSome(machine, self, count < 0 ? illegalArgument() : count)),
      "long skip(long)": ({ machine, self }, count: bigint) =>
        count > 0 ? readSome(machine, self, Number(count)).length : 0,
      "long transferTo(OutputStream)": ({ machine, self }, target: Value) => {
        const bytes = byteArray(machine, wholeBytes(machine, self));
        machine.invoke(target, "write", bytes, 0, bytes.items.length);
        return bytes.items.length;
      },
    },
  }),
  nativeClass<ByteSource>("java.io.ByteArrayInputStream", {
    extends: "java.io.InputStream",
    allocate: () => new ByteSource(new Uint8Array()),
    constructors: {
      "(byte[])": ({ machine, self }, bytes: Value) => void (self.bytes = bytesOf(machine, bytes)),
      "(byte[], int, int)": ({ machine, self }, bytes: Value, from: number, count: number) =>
        void (self.bytes = bytesOf(machine, bytes).subarray(from, from + count)),
    },
    methods: {
      ...READING_BYTES,
      "markSupported()": () => true,
      "mark(int)": ({ self }) => void (self.marked = self.position),
      "reset()": ({ self }) => void (self.position = self.marked),
    },
  }),
  nativeClass<Filter>("java.io.FilterInputStream", {
    extends: "java.io.InputStream",
    allocate: (_, type) => new Filter(type.name),
    constructors: { "(InputStream)": ({ self }, inner: Value) => void (self.inner = inner) },
    fields: { in: (self) => self.inner },
    setters: { in: (self, inner) => void (self.inner = inner) },
    methods: forwarding(
      "read|available|close|reset|markSupported()",
      "mark(int)",
      "read(byte[], int, int)",
      "long skip(long)",
    ),
  }),
  nativeClass<Filter>("java.io.BufferedInputStream", {
    extends: "java.io.FilterInputStream",
    // All is in memory, so it reads ahead to the end, which lets it mark any place.
    constructors: forEachOf(["", ", int"], (more): Methods<Filter> => ({
      [`(InputStream${more})`]: ({ machine, self }, inner: Value) =>
        void (self.inner =
          inner instanceof ByteSource ? inner : new ByteSource(wholeBytes(machine, inner))),
    })),
  }),
  nativeClass<Filter>("java.io.PushbackInputStream", {
    extends: "java.io.FilterInputStream",
    constructors: forEachOf(["", ", int"], (more): Methods<Filter> => ({
      [`(InputStream${more})`]: ({ self }, inner: Value, capacity: number = 1) =>
        void Object.assign(self, { inner, capacity: capacity > 0 ? capacity : illegalArgument() }),
    })),
    methods: {
      "read()": ({ machine, self }) => self.held.shift() ?? machine.invoke(self.inner, "read"),
      "read(byte[], int, int)": ({ machine, self }, target: Value, from: number, count: number) => {
        checkPart(lengthOf(target), from, count);
        const held = self.held.splice(0, count);
        held.forEach((each, at) => (stateOf(target, JavaArray).items[from + at] = byte(each)));
        if (held.length === count) return count;
        const more = machine.invoke(
          self.inner,
          "read",
          target,
          from + held.length,
          count - held.length,
        );
        return asNumber(more) < 0 ? held.length || -1 : held.length + asNumber(more);
      },
      "unread(int)": ({ self }, value: number) => pushBack(self, Uint8Array.of(value)),
      "unread(byte[])": ({ machine, self }, bytes: Value) =>
        pushBack(self, bytesOf(machine, bytes)),
      "unread(byte[], int, int)": ({ machine, self }, bytes: Value, from: number, count: number) =>
        pushBack(self, partOf(machine, bytes, from, count)),
      "available()": ({ machine, self }) =>
        self.held.length + asNumber(machine.invoke(self.inner, "available")),
      "long skip(long)": ({ machine, self }, count: bigint) =>
        count > 0 ? readSome(machine, self, Number(count)).length : 0,
      "markSupported()": () => false,
    },
  }),
  nativeClass("java.io.OutputStream", {
    implements: [...CLOSEABLE, "java.io.Flushable"],
    methods: {
      "close|flush()": () => {},
      "write(byte[])": ({ machine, self }, bytes: Value) =>
        void machine.invoke(self, "write", bytes, 0, lengthOf(bytes)),
      "write(byte[], int, int)": ({ machine, self }, bytes: Value, from: number, count: number) => {
        for (const each of partOf(machine, bytes, from, count))
          machine.invoke(self, "write", byte(each).value);
      },
    },
  }),
  nativeClass<Holder<number[]>>("java.io.ByteArrayOutputStream", {
    extends: "java.io.OutputStream",
    allocate: (_, type) => new Holder(type.name, []),
    constructors: { "()": () => {}, "(int)": () => {} },
    methods: {
      "write(int)": (call, value: number) => collect(call, Uint8Array.of(value)),
      "writeBytes(byte[])": (call, bytes: Value) => collect(call, bytesOf(call.machine, bytes)),
      "write(byte[], int, int)": (call, bytes: Value, from: number, count: number) =>
        collect(call, partOf(call.machine, bytes, from, count)),
      "writeTo(OutputStream)": ({ machine, self }, target: Value) =>
        void machine.invoke(target, "write", byteArray(machine, Uint8Array.from(self.value))),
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
  nativeClass<Filter>("java.io.FilterOutputStream", {
    extends: "java.io.OutputStream",
    allocate: (_, type) => new Filter(type.name),
    constructors: { "(OutputStream)": ({ self }, inner: Value) => void (self.inner = inner) },
    fields: { out: (self) => self.inner },
    setters: { out: (self, inner) => void (self.inner = inner) },
    methods: {
      ...forwarding("write(int)"),
      "flush()": ({ machine, self }) => {
        drain(machine, self);
        if (self.inner !== null) machine.invoke(self.inner, "flush");
      },
      "close()": ({ machine, self }) => {
        machine.invoke(self, "flush");
        if (self.inner !== null) machine.invoke(self.inner, "close");
      },
    },
  }),
  nativeClass<Filter>("java.io.BufferedOutputStream", {
    extends: "java.io.FilterOutputStream",
    constructors: forEachOf(["", ", int"], (more): Methods<Filter> => ({
      [`(OutputStream${more})`]: ({ self }, inner: Value, capacity: number = BUFFER_SIZE) =>
        void Object.assign(self, { inner, capacity: capacity > 0 ? capacity : illegalArgument() }),
    })),
    methods: BUFFERING,
  }),
];
