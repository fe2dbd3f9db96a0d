import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import { char, JavaArray, type Value } from "../../language/values/value";
import { charsetOf } from "../basics/bytes";
import { fail, illegalArgument, required } from "../basics/failures";
import { asNumber, forEachOf, stateOf } from "../basics/objects";
import { streamOf } from "../basics/stream";
import { linesOf } from "../text/texts";
import { checkPart, TextSource, wholeText } from "./sources";

function fill({ machine, self }: Call<TextSource>, source: Value, charset?: Value): void {
  self.text = wholeText(machine, required(source), charsetOf(charset));
}

function readLine({ self }: Call<TextSource>): string | null {
  if (self.position >= self.text.length) return null;
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  pattern.lastIndex = self.position;
  const line = pattern.exec(self.text)?.[1] ?? "";
  self.position = pattern.lastIndex;
  return line;
}

const OF_TEXT: Methods<TextSource> = {
  "read()": ({ self }) =>
    self.position < self.text.length ? self.text.charCodeAt(self.position++) : -1,
  "read(char[], int, int)": ({ machine, self }, target: Value, from: number, count: number) => {
    const { items } = stateOf(target, JavaArray);
    checkPart(items.length, from, count);
    const taken = Math.min(count, self.text.length - self.position);
    machine.step(taken >> 3);
    for (let at = 0; at < taken; at++)
      items[from + at] = char(self.text.charCodeAt(self.position++));
    return taken === 0 && count > 0 ? -1 : taken;
  },
  "long skip(long)": ({ self }, count: bigint) => {
    const skipped = Math.min(Number(count), self.text.length - self.position);
    self.position += skipped < 0 ? illegalArgument() : skipped;
    return skipped;
  },
  "ready()": ({ self }) => self.position < self.text.length,
};

const MARKING: Methods<TextSource> = {
  "markSupported()": () => true,
  "mark(int)": ({ self }) => void (self.marked = self.position),
  "reset()": ({ self }) => void (self.position = self.marked),
};

const TEXT_READER = {
  extends: "java.io.Reader",
  allocate: (_: unknown, type: { name: string }) => new TextSource(type.name, ""),
};

/** Follows the readers of java.io, of JDK 17. Each reads its source to the end when it is made. */
export const READER_CLASSES = [
  nativeClass("java.lang.Readable", { kind: "interface" }),
  nativeClass("java.io.Reader", {
    implements: ["java.lang.Readable", "java.io.Closeable"],
    methods: {
      "close()": () => {},
      "ready|markSupported()": () => false,
      "mark(int)": () => fail("java.io.IOException", "mark() not supported"),
      "reset()": () => fail("java.io.IOException", "reset() not supported"),
      "read()": ({ machine, self }) => {
        const one = new JavaArray("char", [char(0)]);
        const count = asNumber(machine.invoke(self, "read", one, 0, 1));
        return count < 0 ? -1 : asNumber(one.items[0] ?? null);
      },
      "read(char[])": ({ machine, self }, target: Value) =>
        machine.invoke(self, "read", target, 0, stateOf(target, JavaArray).items.length),
      "long transferTo(Writer)": ({ machine, self }, target: Value) => {
        const text = wholeText(machine, self);
        machine.invoke(target, "write", text);
        return text.length;
      },
    },
  }),
  nativeClass<TextSource>("java.io.StringReader", {
    ...TEXT_READER,
    constructors: { "(String)": fill },
    methods: { ...OF_TEXT, ...MARKING, "ready()": () => true },
  }),
  nativeClass<TextSource>("java.io.InputStreamReader", {
    ...TEXT_READER,
    constructors: { "(InputStream)": fill, "(InputStream, Object)": fill },
    methods: OF_TEXT,
  }),
  nativeClass<TextSource>("java.io.BufferedReader", {
    ...TEXT_READER,
    constructors: forEachOf(["", ", int"], (more): Methods<TextSource> => ({
      [`(Reader${more})`]: (call, source: Value) => fill(call, source),
    })),
    methods: {
      ...OF_TEXT,
      ...MARKING,
      "readLine()": readLine,
      "lines()": ({ machine, self }) => streamOf(linesOf(wholeText(machine, self))),
    },
  }),
  nativeClass<TextSource>("java.io.LineNumberReader", {
    extends: "java.io.BufferedReader",
    constructors: {
      "(Reader)": (call, source: Value) => {
        fill(call, source);
        call.self.text = call.self.text.replace(/\r\n?/g, "\n");
      },
    },
  }),
];
