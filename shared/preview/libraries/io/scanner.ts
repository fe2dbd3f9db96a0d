import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { charsetOf } from "../basics/bytes";
import { fail, giveUp, illegalState, noSuchElement, required } from "../basics/failures";
import { forEachOf } from "../basics/objects";
import { JavaStream } from "../basics/stream";
import { searchIn } from "../regex/patterns";
import { wholeText } from "./sources";

const LINE = /([^\n\r\u2028\u2029\u0085]*)(?:\r\n|.|$)/sy;
const WHOLE = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)$/;
const FRACTION = /^[-+]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

class Scanner extends JavaObject {
  text = "";
  position = 0;
  delimiter = "\\p{javaWhitespace}+";
  isClosed = false;

  /** Where the next token starts and ends. */
  token(machine: Machine): [number, number] | undefined {
    if (this.isClosed) illegalState("Scanner closed");
    const search = searchIn(machine, this.delimiter, this.text);
    search.isAnchoring = false;
    const [, start = this.position] = search.at(this.position) ?? [];
    if (start >= this.text.length) return undefined;
    const first = search.from(start);
    const [end = this.text.length] = (first?.[1] === start ? search.from(start + 1) : first) ?? [];
    return [start, end];
  }

  peek(machine: Machine): string | undefined {
    const token = this.token(machine);
    return token && this.text.slice(...token);
  }

  next(machine: Machine): string {
    const [start, end] = this.token(machine) ?? noSuchElement(null);
    this.position = end;
    return this.text.slice(start, end);
  }
}

function whole(bits: number): (token: string) => Value | undefined {
  return (token) => {
    const value = WHOLE.test(token) ? BigInt(token.replace(/[+,]/g, "")) : undefined;
    if (value === undefined || BigInt.asIntN(bits, value) !== value) return undefined;
    return bits === 64 ? value : Number(value);
  };
}

/** Each gives undefined for a token that is no such value. */
const READERS: Readonly<Record<string, (token: string) => Value | undefined>> = {
  Int: whole(32),
  Long: whole(64),
  Boolean: (token) => (/^(true|false)$/i.test(token) ? token.length === 4 : undefined),
  Double: (token) => {
    if (/NaN|Infinity|∞|0x/.test(token)) giveUp("scanning this number is not modelled");
    return FRACTION.test(token) ? Number(token.replaceAll(",", "")) : undefined;
  },
};

const VALUES = forEachOf(Object.entries(READERS), ([noun, read]): Methods<Scanner> => ({
  [`hasNext${noun}()`]: ({ machine, self }) => read(self.peek(machine) ?? "") !== undefined,
  [`${noun.toLowerCase()} next${noun}()`]: ({ machine, self }) => {
    const value = read(self.peek(machine) ?? noSuchElement(null));
    if (value === undefined) fail("java.util.InputMismatchException");
    self.next(machine);
    return value;
  },
}));

function start({ machine, self }: Call<Scanner>, source: Value, [charset]: Value[]): void {
  const isFile = ["java.io.File", "java.nio.file.Path"].some((name) =>
    machine.isInstance(source, name),
  );
  const stream = isFile ? known(machine.create("java.io.FileInputStream", source)) : source;
  self.text = wholeText(machine, required(stream), charsetOf(charset));
}

/** Follows java.util.Scanner, of JDK 17, in the server's locale. */
export const SCANNER = nativeClass<Scanner>("java.util.Scanner", {
  implements: ["java.util.Iterator", "java.io.Closeable"],
  allocate: (_, type) => new Scanner(type.name),
  constructors: { "(Object, Object...)": start },
  methods: {
    ...VALUES,
    "hasNext()": ({ machine, self }) => self.token(machine) !== undefined,
    "String next()": ({ machine, self }) => self.next(machine),
    "hasNextLine()": ({ self }) => self.position < self.text.length,
    "String nextLine()": ({ self }) => {
      if (self.position >= self.text.length) noSuchElement("No line found");
      LINE.lastIndex = self.position;
      const line = LINE.exec(self.text)?.[1];
      self.position = LINE.lastIndex;
      return line;
    },
    "this useDelimiter(String)": ({ self }, pattern: string | null) =>
      void (self.delimiter = required(pattern)),
    "Stream<String> tokens()": ({ machine, self }) =>
      new JavaStream(
        function* () {
          while (self.token(machine)) yield self.next(machine);
        },
        "",
        [self],
      ),
    "close()": ({ self }) => void (self.isClosed = true),
  },
});
