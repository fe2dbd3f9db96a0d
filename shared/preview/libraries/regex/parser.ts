import { giveUp } from "../basics/failures";
import { type CharacterTest, ignoringCase, isLineEnd, property, SHORTHANDS } from "./characters";
import { type Anchor, FLAGS, type Regex, type RegexNode } from "./syntax";

const INLINE_FLAGS: Readonly<Record<string, number>> = { i: 2, x: 4, m: 8, s: 32, u: 64 };
const UNMODELLED_FLAGS = FLAGS.UNIX_LINES | FLAGS.CANON_EQ | FLAGS.UNICODE_CHARACTER_CLASS;
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const ANCHORS: Readonly<Record<string, Anchor>> = {
  A: "start",
  z: "end",
  Z: "lastLineEnd",
  b: "word",
  B: "notWord",
};

/** Reads a pattern in Java's syntax. It gives up on one that is malformed or too unusual. */
export function parseRegex(source: string, flags = 0): Regex {
  const unquoted =
    flags & FLAGS.LITERAL
      ? escaped(source)
      : source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
          quoted === undefined ? whole : escaped(quoted),
        );
  return { source, flags, ...new Parser(unquoted, flags).parse() };
}

function escaped(text: string): string {
  return text.replace(/[^a-zA-Z]/gu, (each) => `\\x{${each.codePointAt(0)?.toString(16)}}`);
}

class Parser {
  private position = 0;
  private groupCount = 0;
  private readonly names = new Map<string, number>();

  constructor(
    private readonly text: string,
    private flags: number,
  ) {}

  parse(): Pick<Regex, "root" | "groupCount" | "names"> {
    if (this.flags & UNMODELLED_FLAGS) this.refuse();
    const root = this.choice();
    if (this.position < this.text.length) this.refuse();
    return { root, groupCount: this.groupCount, names: this.names };
  }

  private refuse(): never {
    return giveUp(`the regular expression ${this.text.slice(0, 60)} cannot be read`);
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.text);
    if (match) this.position = sticky.lastIndex;
    return match;
  }

  private skipComments(): void {
    if (this.flags & FLAGS.COMMENTS) this.take(/(?:[ \t-\r]|#.*)*/y);
  }

  private choice(): RegexNode {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    return parts.length === 1 && parts[0] ? parts[0] : { kind: "choice", parts };
  }

  private sequence(): RegexNode {
    const parts: RegexNode[] = [];
    for (this.skipComments(); !this.take(/(?=[|)]|$)/y); this.skipComments()) {
      parts.push(this.repeated(this.atom()));
    }
    return parts.length === 1 && parts[0] ? parts[0] : { kind: "sequence", parts };
  }

  private repeated(body: RegexNode): RegexNode {
    this.skipComments();
    const match = this.take(/(?:([?*+])|\{(\d+)(,(\d*))?\})([?+]?)/y);
    if (!match) return body;
    const [, sign, least, comma, most, manner] = match;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign === "?" ? 1 : sign || (comma && !most) ? Infinity : Number(most ?? least);
    if (max < min) this.refuse();
    const repeat: RegexNode = { kind: "repeat", body, min, max, lazy: manner === "?" };
    return manner === "+" ? { kind: "atomic", body: repeat } : repeat;
  }

  private atom(): RegexNode {
    const multiline = this.flags & FLAGS.MULTILINE;
    if (this.take(/\(/y)) return this.group();
    if (this.take(/\^/y)) return { kind: "anchor", anchor: multiline ? "lineStart" : "start" };
    if (this.take(/\$/y)) return { kind: "anchor", anchor: multiline ? "lineEnd" : "lastLineEnd" };
    if (this.take(/\./y)) {
      const test: CharacterTest = this.flags & FLAGS.DOTALL ? () => true : (at) => !isLineEnd(at);
      return { kind: "character", test };
    }
    if (this.take(/\\R/y)) return parseRegex("\\r\\n|\\v").root;
    const anchor = ANCHORS[this.take(/\\([AzZbB])/y)?.[1] ?? ""];
    if (anchor) return { kind: "anchor", anchor };
    const reference = this.take(/\\(?:([1-9])(?!\d)|k<(\w+)>)/y);
    if (reference) {
      const index = reference[2] ? this.names.get(reference[2]) : Number(reference[1]);
      const ignoreCase = Boolean(this.flags & FLAGS.CASE_INSENSITIVE);
      return { kind: "reference", index: index ?? this.refuse(), ignoreCase };
    }
    if (this.take(/[?*+{]/y)) this.refuse();
    return { kind: "character", test: this.namedSet() ?? this.range(this.point()) };
  }

  private group(): RegexNode {
    const outer = this.flags;
    const body = (): RegexNode => {
      const inside = this.choice();
      if (!this.take(/\)/y)) this.refuse();
      this.flags = outer;
      return inside;
    };
    const look = this.take(/\?(<?)([=!])/y);
    if (look) return { kind: look[1] ? "behind" : "ahead", negated: look[2] === "!", body: body() };
    if (this.take(/\?>/y)) return { kind: "atomic", body: body() };
    const inline = this.take(/\?([ixmsu]*)(?:-([ixmsu]*))?([:)])/y);
    if (inline) {
      for (const letter of inline[1] ?? "") this.flags |= INLINE_FLAGS[letter] ?? 0;
      for (const letter of inline[2] ?? "") this.flags &= ~(INLINE_FLAGS[letter] ?? 0);
      return inline[3] === ":" ? body() : { kind: "sequence", parts: [] };
    }
    const index = ++this.groupCount;
    const name = this.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name && this.names.has(name)) this.refuse();
    if (name) this.names.set(name, index);
    return { kind: "group", index, body: body() };
  }

  /** A class in brackets, a shorthand or a property. */
  private namedSet(): CharacterTest | undefined {
    if (this.take(/\[/y)) return this.bracketed();
    const match = this.take(/\\(?:([dwshvDWSHV])|([pP])(?:\{([^}]*)\}|(\w)))/y);
    if (!match) return undefined;
    const letter = match[1] ?? match[2] ?? "";
    const name = match[3] ?? match[4];
    if (name && this.flags & FLAGS.CASE_INSENSITIVE && /L[ult]$|Lower|Upper/.test(name)) {
      this.refuse();
    }
    const test = (name ? property(name) : SHORTHANDS.get(letter.toLowerCase())) ?? this.refuse();
    return letter === letter.toLowerCase() ? test : (point) => !test(point);
  }

  private bracketed(): CharacterTest {
    const negated = Boolean(this.take(/\^/y));
    const unions: CharacterTest[][] = [[]];
    do {
      this.skipComments();
      if (this.take(/&&/y)) unions.unshift([]);
      unions[0]?.push(this.namedSet() ?? this.rangeInBrackets());
      this.skipComments();
    } while (!this.take(/\]/y));
    return (point) => unions.every((union) => union.some((test) => test(point))) !== negated;
  }

  private rangeInBrackets(): CharacterTest {
    const first = this.point();
    const last = this.take(/-(?![[\]])/y) ? this.point() : first;
    return last < first ? this.refuse() : this.range(first, last);
  }

  private range(first: number, last = first): CharacterTest {
    const test: CharacterTest = (point) => point >= first && point <= last;
    if (!(this.flags & FLAGS.CASE_INSENSITIVE)) return test;
    return ignoringCase(test, Boolean(this.flags & FLAGS.UNICODE_CASE));
  }

  private point(): number {
    const hex = this.take(/\\(?:x\{([\da-fA-F]{1,6})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/y);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3] ?? "", 16);
    const octal = this.take(/\\0([0-3]?[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1] ?? "", 8);
    const control = CONTROLS[this.take(/\\([tnfrae])/y)?.[1] ?? ""];
    const plain = control === undefined ? this.take(/\\([^a-zA-Z\d])|([^\\])/uy) : null;
    return control ?? (plain?.[1] ?? plain?.[2])?.codePointAt(0) ?? this.refuse();
  }
}
