import { nativeClass } from "../../language/library/native-class";
import { double, JavaObject, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import { wholeText } from "./sources";

const [END, END_OF_LINE, NUMBER, WORD, NOTHING] = [-1, 10, -2, -3, -4];
type Role = "space" | "digit" | "letter" | "quote" | "comment";

class Tokenizer extends JavaObject {
  readonly roles = Array.from({ length: 256 }, () => new Set<Role>());
  kind = NOTHING;
  word: string | null = null;
  number = 0;
  line = 1;
  tellsLines = false;
  isPushedBack = false;
  private at = 0;

  constructor(private readonly text: string) {
    super("java.io.StreamTokenizer");
  }

  /** A letter's and a digit's roles are added to a character's others. Any other replaces them. */
  give(role: Role | undefined, from: number, to = from): void {
    for (const roles of this.roles.slice(Math.max(from, 0), to + 1)) {
      if (role !== "letter" && role !== "digit") roles.clear();
      if (role) roles.add(role);
    }
  }

  parseNumbers(): void {
    this.give("digit", 48, 57);
    this.give("digit", 45, 46);
  }

  next(): number {
    this.word = null;
    while (this.at < this.text.length) {
      if (this.is("space")) {
        const lineEnd = this.take(/\r\n?|\n/y);
        if (!lineEnd) this.at++;
        else if ((this.line++, this.tellsLines)) return END_OF_LINE;
      } else if (this.is("digit")) {
        const digits = this.take(/-?(?=[\d.])\d*\.?\d*/y);
        if (!digits) break;
        this.number = Number(digits.replace(/^-?/, "$&0"));
        return NUMBER;
      } else if (this.is("letter")) {
        const start = this.at;
        while (this.is("letter") || this.is("digit")) this.at++;
        this.word = this.text.slice(start, this.at);
        return WORD;
      } else if (this.is("quote")) {
        return this.quoted();
      } else if (this.is("comment")) {
        this.take(/[^][^\r\n]*/y);
      } else break;
    }
    return this.at < this.text.length ? this.text.charCodeAt(this.at++) : END;
  }

  private quoted(): number {
    const quote = this.text.charAt(this.at++);
    const start = this.at;
    while (!["", quote, "\r", "\n"].includes(this.text.charAt(this.at))) this.at++;
    this.word = this.text.slice(start, this.at);
    if (this.word.includes("\\")) giveUp("escapes in a StreamTokenizer are not modelled");
    if (this.text.charAt(this.at) === quote) this.at++;
    return quote.charCodeAt(0);
  }

  private is(role: Role): boolean {
    if (this.at >= this.text.length) return false;
    return this.roles[this.text.charCodeAt(this.at)]?.has(role) ?? role === "letter";
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }
}

/** Follows java.io.StreamTokenizer, of JDK 17, without C's comments. */
export const STREAM_TOKENIZER = nativeClass<Tokenizer>("java.io.StreamTokenizer", {
  constants: { TT_EOF: END, TT_EOL: END_OF_LINE, TT_NUMBER: NUMBER, TT_WORD: WORD },
  constructors: {
    "(Reader)": ({ machine }, reader: Value) => {
      const made = new Tokenizer(wholeText(machine, required(reader)));
      for (const [from = 0, to] of [
        [97, 122],
        [65, 90],
        [160, 255],
      ])
        made.give("letter", from, to);
      made.give("space", 0, 32);
      made.give("comment", 47);
      for (const quote of [34, 39]) made.give("quote", quote);
      made.parseNumbers();
      return made;
    },
  },
  fields: {
    ttype: (self) => self.kind,
    sval: (self) => self.word,
    nval: (self) => double(self.number),
  },
  methods: {
    "resetSyntax()": ({ self }) => self.give(undefined, 0, 255),
    "wordChars(int, int)": ({ self }, from: number, to: number) => self.give("letter", from, to),
    "whitespaceChars(int, int)": ({ self }, from: number, to: number) =>
      self.give("space", from, to),
    "ordinaryChars(int, int)": ({ self }, from: number, to: number) =>
      self.give(undefined, from, to),
    "ordinaryChar(int)": ({ self }, unit: number) => self.give(undefined, unit),
    "commentChar(int)": ({ self }, unit: number) => self.give("comment", unit),
    "quoteChar(int)": ({ self }, unit: number) => self.give("quote", unit),
    "parseNumbers()": ({ self }) => self.parseNumbers(),
    "eolIsSignificant(boolean)": ({ self }, tells: boolean) => void (self.tellsLines = tells),
    "lineno()": ({ self }) => self.line,
    "pushBack()": ({ self }) => void (self.isPushedBack = self.kind !== NOTHING),
    "nextToken()": ({ self }) => {
      if (!self.isPushedBack) self.kind = self.next();
      self.isPushedBack = false;
      return self.kind;
    },
  },
});
