import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { EnumConstant, JavaArray, JavaObject, type Value } from "../../language/values/value";
import { byte, byteArray, bytesOf } from "../basics/bytes";
import { fail, illegalArgument } from "../basics/failures";
import { forEachOf, stateOf } from "../basics/objects";
import { bytesOfNumber, numberOfBytes, WIDTHS } from "./binary-numbers";
import { checkPart } from "./sources";

const ORDER = "java.nio.ByteOrder";

export class ByteBuffer extends JavaObject {
  position = 0;
  limit: number;
  marked = -1;
  isLittleEndian = false;

  constructor(
    readonly array: JavaArray,
    readonly offset = 0,
    readonly capacity = array.items.length,
  ) {
    super("java.nio.ByteBuffer");
    this.limit = capacity;
  }

  get remaining(): number {
    return this.limit - this.position;
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return name.startsWith("put") ? this.array : name.startsWith("get") ? this : undefined;
  }

  /** From the position, which moves on, unless a place is given. */
  read(machine: Machine, count: number, at?: number): Uint8Array {
    return bytesOf(machine, this.array, this.claim(count, at, "Underflow"), count);
  }

  write(machine: Machine, bytes: Uint8Array, at?: number): void {
    const start = this.claim(bytes.length, at, "Overflow");
    machine.step(bytes.length >> 3);
    bytes.forEach((each, index) => (this.array.items[start + index] = byte(each)));
  }

  move(position: number, limit: number): void {
    if (limit < 0 || limit > this.capacity || position < 0 || position > limit) illegalArgument();
    Object.assign(this, { position, limit, marked: this.marked > position ? -1 : this.marked });
  }

  private claim(count: number, at: number | undefined, excess: string): number {
    if (at !== undefined) checkPart(this.limit, at, count);
    else if (count > this.remaining) fail(`java.nio.Buffer${excess}Exception`, null);
    else this.position += count;
    return this.offset + (at ?? this.position - count);
  }
}

/** The rest of a buffer, which is thereby used up. */
export function restOf(machine: Machine, value: Value): Uint8Array {
  const buffer = stateOf(value, ByteBuffer);
  machine.trust(buffer);
  return buffer.read(machine, buffer.remaining);
}

const NUMBERS = forEachOf(Object.entries(WIDTHS), ([type, width]): Methods<ByteBuffer> => {
  const noun = type === "byte" ? "" : type.charAt(0).toUpperCase() + type.slice(1);
  const get = ({ machine, self }: Call<ByteBuffer>, at?: number): number | bigint =>
    numberOfBytes(type, self.read(machine, width, at), self.isLittleEndian);
  const put = ({ machine, self }: Call<ByteBuffer>, value: number, at?: number): void =>
    self.write(machine, bytesOfNumber(type, value, self.isLittleEndian), at);
  return {
    [`${type} get${noun}()`]: get,
    [`${type} get${noun}(int)`]: get,
    [`this put${noun}(${type})`]: put,
    [`this put${noun}(int, ${type})`]: (call, at: number, value: number) => put(call, value, at),
  };
});

const ARRAYS = forEachOf(["", ", int, int"], (more): Methods<ByteBuffer> => ({
  [`this put(byte[]${more})`]: ({ machine, self }, bytes: Value, ...part: []) =>
    self.write(machine, bytesOf(machine, bytes, ...part)),
  [`this get(byte[]${more})`]: (
    { machine, self },
    { items }: JavaArray,
    from = 0,
    count = items.length,
  ) => {
    checkPart(items.length, from, count);
    self.read(machine, count).forEach((each, index) => (items[from + index] = byte(each)));
  },
}));

function rewound(self: ByteBuffer, limit: number): void {
  self.move(0, limit);
  self.marked = -1;
}

/** Follows java.nio.ByteBuffer, of JDK 17, for buffers over an array. */
export const BUFFER_CLASSES = [
  nativeClass(ORDER, {
    changes: "never",
    constants: Object.fromEntries(
      ["BIG_ENDIAN", "LITTLE_ENDIAN"].map((name) => [
        name,
        () => Object.assign(new EnumConstant(ORDER), { name }),
      ]),
    ),
  }),
  nativeClass("java.nio.Buffer", {}),
  nativeClass<ByteBuffer>("java.nio.ByteBuffer", {
    extends: "java.nio.Buffer",
    statics: {
      "allocate(int)": ({ machine }, capacity: number) => {
        machine.allocate(capacity < 0 ? illegalArgument() : capacity);
        return new ByteBuffer(byteArray(machine, new Uint8Array(capacity)));
      },
      "wrap(byte[])": (_, bytes: Value) => new ByteBuffer(stateOf(bytes, JavaArray)),
      "wrap(byte[], int, int)": (_, bytes: JavaArray, position: number, count: number) => {
        checkPart(bytes.items.length, position, count);
        return Object.assign(new ByteBuffer(bytes), { position, limit: position + count });
      },
    },
    methods: {
      ...NUMBERS,
      ...ARRAYS,
      "this put(ByteBuffer)": ({ machine, self }, other: Value) =>
        self.write(machine, restOf(machine, other)),
      "array()": ({ self }) => self.array,
      "arrayOffset()": ({ self }) => self.offset,
      "hasArray()": () => true,
      "hasRemaining()": ({ self }) => self.remaining > 0,
      "position|limit|capacity|remaining()": ({ self, name }) => self[name as "position"],
      "this position(int)": ({ self }, position: number) => self.move(position, self.limit),
      "this limit(int)": ({ self }, limit: number) =>
        self.move(Math.min(self.position, limit), limit),
      "this flip()": ({ self }) => rewound(self, self.position),
      "this rewind()": ({ self }) => rewound(self, self.limit),
      "this clear()": ({ self }) => rewound(self, self.capacity),
      "this mark()": ({ self }) => void (self.marked = self.position),
      "this reset()": ({ self }) =>
        void (self.position =
          self.marked < 0 ? fail("java.nio.InvalidMarkException", null) : self.marked),
      "this order(ByteOrder)": ({ self }, order: EnumConstant) =>
        void (self.isLittleEndian = order.name === "LITTLE_ENDIAN"),
      "slice()": ({ self }) =>
        new ByteBuffer(self.array, self.offset + self.position, self.remaining),
      "equals(Object)": ({ machine, self }, other: Value) => {
        const rest = (each: ByteBuffer): string =>
          each.read(machine, each.remaining, each.position).join();
        return other instanceof ByteBuffer && rest(self) === rest(other);
      },
      "toString()": ({ self }) =>
        `java.nio.HeapByteBuffer[pos=${self.position} lim=${self.limit} cap=${self.capacity}]`,
    },
  }),
];
