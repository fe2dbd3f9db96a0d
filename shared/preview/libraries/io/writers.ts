import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { char, JavaArray, JavaObject, type Value } from "../../language/values/value";
import { byteArray, type Charset, charsetOf, encode, textOfChars } from "../basics/bytes";
import { required } from "../basics/failures";
import { logOf } from "../basics/log";
import { forEachOf, Holder } from "../basics/objects";
import { defaultLocale, localeOf } from "../locales/locale";
import { append } from "../text/builder-classes";
import { formatText } from "../text/formatter";
import { between, unitsIn } from "../text/texts";
import { BUFFERING, Filter } from "./byte-streams";

const BUFFER_SIZE = 8192;
const CONSOLE = "java.lang.System.Console";

/** A writer that hands its text on: to another writer, or with a charset to a stream. */
class Pipe extends JavaObject {
  inner: Value = null;
  charset: Charset | undefined;
  held = "";
  capacity = 0;
  flushesLines = false;

  override alsoChangedBy(): JavaObject | undefined {
    return this.inner instanceof JavaObject ? this.inner : undefined;
  }
}

class PrintStream extends Filter {
  charset: Charset = "UTF-8";
  flushesLines = false;
}

function send(machine: Machine, inner: Value, text: string, charset: Charset | undefined): void {
  if (text === "") return;
  machine.invoke(inner, "write", charset ? byteArray(machine, encode(text, charset)) : text);
}

function drain({ machine, self }: Call<Pipe>): void {
  const { held } = self;
  self.held = "";
  send(machine, self.inner, held, self.charset);
}

function put(call: Call<JavaObject>, text: string): void {
  const { machine, self } = call;
  if (self instanceof PrintStream) return send(machine, self.inner, text, self.charset);
  if (self instanceof Holder) return append({ ...call, self }, text);
  machine.allocate(text.length);
  if (self instanceof Pipe) {
    self.held += text;
    if (self.held.length >= self.capacity) drain({ ...call, self });
  } else {
    machine.invoke(self, "write", new JavaArray("char", unitsIn(text).map(char)), 0, text.length);
  }
}

const APPENDING: Methods<JavaObject> = {
  "this append(CharSequence)": (call, text: string | null) => put(call, text ?? "null"),
  "this append(char)": (call, unit: number) => put(call, String.fromCharCode(unit)),
  "this append(CharSequence, int, int)": (call, text: string | null, from: number, to: number) =>
    put(call, between(text ?? "null", from, to)),
};

const WRITING_CHARS: Methods<JavaObject> = {
  "write(char[], int, int)": (call, chars: Value, from: number, count: number) =>
    put(call, textOfChars(call.machine, chars, from, count)),
};

function print(call: Call<Pipe | PrintStream>, text: () => string): void {
  const { machine, self, name } = call;
  if (self.inner === null) return logOf(machine).print(text, name === "println");
  put(call, text() + (name === "println" ? "\n" : ""));
  if (self.flushesLines && name !== "print") machine.invoke(self, "flush");
}

const PRINTING: Methods<Pipe | PrintStream> = {
  "println()": (call) => print(call, () => ""),
  "print|println(Object?)": (call, value: Value) => print(call, () => call.machine.text(value)),
  "print|println(char[])": (call, chars: Value) =>
    print(call, () => textOfChars(call.machine, chars)),
  "this printf|format(Object?, Object?...)": (call, first: Value, rest: Value[]) =>
    print(call, () => {
      const [locale, template, args] =
        typeof known(first) === "string"
          ? [defaultLocale(), first, rest]
          : [localeOf(first ?? undefined), rest[0] ?? null, rest.slice(1)];
      return formatText(call.machine, locale, call.machine.text(required(template)), args);
    }),
  "checkError()": ({ machine, self }) => (machine.invoke(self, "flush"), false),
};

const PIPE = {
  extends: "java.io.Writer",
  allocate: (_: unknown, type: { name: string }) => new Pipe(type.name),
};
const PIPING: Methods<Pipe> = {
  ...WRITING_CHARS,
  "flush|close()": (call) => {
    drain(call);
    if (call.self.inner !== null) call.machine.invoke(call.self.inner, call.name);
  },
};

function over<Self extends Pipe | PrintStream>(
  { self }: Call<Self>,
  inner: Value,
  settings: Partial<Pipe>,
): void {
  Object.assign(self, { inner: required(inner), ...settings });
}

/** Follows the writers of java.io, and its PrintStream, of JDK 17. */
export const WRITER_CLASSES = [
  nativeClass("java.io.Writer", {
    implements: ["java.lang.Appendable", "java.io.Closeable", "java.io.Flushable"],
    methods: {
      ...APPENDING,
      "close|flush()": () => {},
      "write(int)": (call, unit: number) => put(call, String.fromCharCode(unit)),
      "write(String)": (call, text: string | null) => put(call, required(text)),
      "write(char[])": (call, chars: Value) => put(call, textOfChars(call.machine, chars)),
      "write(String, int, int)": (call, text: string | null, from: number, count: number) =>
        put(call, between(required(text), from, from + count)),
    },
  }),
  nativeClass<Holder<string>>("java.io.StringWriter", {
    extends: "java.io.Writer",
    allocate: (_, type) => new Holder(type.name, ""),
    constructors: { "()": () => {}, "(int)": () => {} },
    methods: {
      ...WRITING_CHARS,
      "write(String)": (call, text: string | null) => put(call, text ?? "null"),
      "toString()": ({ self }) => self.value,
    },
  }),
  nativeClass<Pipe>("java.io.OutputStreamWriter", {
    ...PIPE,
    constructors: forEachOf(["", ", Object"], (more): Methods<Pipe> => ({
      [`(OutputStream${more})`]: (call, inner: Value, charset?: Value) =>
        over(call, inner, { charset: charsetOf(charset), capacity: BUFFER_SIZE }),
    })),
    methods: PIPING,
  }),
  nativeClass<Pipe>("java.io.BufferedWriter", {
    ...PIPE,
    constructors: forEachOf(["", ", int"], (more): Methods<Pipe> => ({
      [`(Writer${more})`]: (call, inner: Value, capacity: number = BUFFER_SIZE) =>
        over(call, inner, { capacity }),
    })),
    methods: { ...PIPING, "newLine()": (call) => put(call, "\n") },
  }),
  nativeClass<Pipe>("java.io.PrintWriter", {
    ...PIPE,
    constructors: {
      ...forEachOf(["", ", boolean"], (more): Methods<Pipe> => ({
        [`(Writer${more})`]: (call, inner: Value, flushesLines: boolean = false) =>
          over(call, inner, { flushesLines }),
      })),
      ...forEachOf(["String", "File"], (file): Methods<Pipe> => ({
        [`(${file}, Object...)`]: (call, place: Value, [charset]: Value[]) =>
          over(call, known(call.machine.create("java.io.FileOutputStream", place)), {
            charset: charsetOf(charset),
            capacity: BUFFER_SIZE,
          }),
      })),
      ...forEachOf(["", ", boolean", ", boolean, Charset"], (more): Methods<Pipe> => ({
        [`(OutputStream${more})`]: (call, inner: Value, flushesLines = false, charset?: Value) =>
          over(call, inner, { flushesLines, charset: charsetOf(charset), capacity: BUFFER_SIZE }),
      })),
    },
    methods: { ...PIPING, ...PRINTING },
  }),
  nativeClass<PrintStream>("java.io.PrintStream", {
    extends: "java.io.FilterOutputStream",
    implements: ["java.lang.Appendable"],
    allocate: (_, type) => new PrintStream(type.name),
    constructors: forEachOf(
      ["", ", boolean", ", boolean, Object"],
      (more): Methods<PrintStream> => ({
        [`(OutputStream${more})`]: (call, inner: Value, flushesLines = false, charset?: Value) =>
          over(call, inner, { flushesLines, charset: charsetOf(charset) }),
      }),
    ),
    methods: { ...APPENDING, ...BUFFERING, ...PRINTING },
  }),
  nativeClass(CONSOLE, {
    extends: "java.io.PrintStream",
    changes: "never",
    methods: {
      "this append(CharSequence?)": ({ machine }, text: Value) =>
        logOf(machine).print(() => machine.text(text), false),
      "write(int)": ({ machine }, unit: number) =>
        logOf(machine).print(() => String.fromCharCode(unit), false),
    },
  }),
];

export function newConsole(): JavaObject {
  return new PrintStream(CONSOLE);
}
