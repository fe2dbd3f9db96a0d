import { callIn, methods, type Implementation } from "../java/method-table";
import type { Run } from "../java/run";
import { joined, textOf, unknownText } from "../java/text-of";
import { Char, LibraryObject, orUnknown, UNKNOWN, Unknown, type Value } from "../java/values";
import { PREVIEW_LIMITS } from "../limits";
import { format } from "./format";
import { Sequence, spread } from "./sequence";
import { compare } from "./streams";

/** Only patterns with no group and at most one repetition, as others can take exponential time. */
function safePattern(source: string, subject: string): RegExp | undefined {
  const bare = source.replace(/\\[^a-zA-Z]/g, "");
  const repetitions = bare.match(/[*+?{]/g)?.length ?? 0;
  if (/[(]|\\[^dswDSWnt]|&&/.test(bare) || repetitions > 1) return undefined;
  if (source.length > 100 || subject.length > 2000) return undefined;
  try {
    return new RegExp(source, "g");
  } catch {
    return undefined;
  }
}

/** A method whose arguments are all text. */
function withText(
  work: (text: string, others: string[], run: Run) => Value | undefined,
): Implementation<string> {
  return (text, args, run) => {
    const others = args.flatMap((argument) => textOf(run, argument) ?? []);
    return others.length === args.length ? orUnknown(work(text, others, run)) : UNKNOWN;
  };
}

export const STRING_METHODS = methods<string>({
  "toString intern": (text) => text,
  length: (text) => text.length,
  isEmpty: (text) => text === "",
  isBlank: (text) => text.trim() === "",
  "trim strip": (text) => text.trim(),
  toUpperCase: (text) => text.toUpperCase(),
  toLowerCase: (text) => text.toLowerCase(),
  equals: (text, [other]) => (other instanceof Unknown ? UNKNOWN : text === other),
  compareTo: (text, [other]) => compare(text, other),
  equalsIgnoreCase: withText((text, [other]) => text.toLowerCase() === other?.toLowerCase()),
  contains: withText((text, [other = ""]) => text.includes(other)),
  startsWith: withText((text, [other = ""]) => text.startsWith(other)),
  endsWith: withText((text, [other = ""]) => text.endsWith(other)),
  indexOf: withText((text, [other = "", from]) => text.indexOf(other, Number(from ?? 0))),
  lastIndexOf: withText((text, [other = ""]) => text.lastIndexOf(other)),
  concat: withText((text, [other], run) => joined(run, [text, other])),
  replace: withText((text, [old = "", next], run) => joined(run, text.split(old), next)),
  replaceAll: withText((text, [source = "", next = ""], run) => {
    const pattern = /[$\\]/.test(next) ? undefined : safePattern(source, text);
    run.spend(text.length);
    return pattern && next.length < 50 ? text.replace(pattern, next) : undefined;
  }),
  split: withText((text, [source = "", limit], run) => {
    const pattern = limit === undefined ? safePattern(source, text) : undefined;
    run.spend(Math.min(text.length, 2000));
    const pieces = pattern && text.split(pattern);
    while (pieces && pieces.length > 1 && pieces.at(-1) === "") pieces.pop();
    return pieces && new Sequence("Array", pieces);
  }),
  lines: (text) => new Sequence("Stream", text.replace(/\n$/, "").split("\n")),
  charAt: (text, [index]) => (typeof index === "number" ? new Char(text.charAt(index)) : UNKNOWN),
  substring: (text, [from, to = text.length]) =>
    typeof from === "number" && typeof to === "number" ? text.slice(from, to) : unknownText(),
  repeat: (text, [count]) =>
    typeof count === "number" && count >= 0 && count * text.length <= PREVIEW_LIMITS.stringLength
      ? text.repeat(count)
      : unknownText(),
  formatted: (text, args, run) => format(run, text, spread(args)),
});

export class StringBuilder extends LibraryObject {
  readonly type = "StringBuilder";

  constructor(private text: Value) {
    super();
  }

  override forget(): void {
    this.text = unknownText();
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    const { text } = this;
    if (name === "append") {
      this.text = joined(run, [textOf(run, text), textOf(run, args[0])]);
      return this;
    }
    if (name === "ensureCapacity") return null;
    const reads = typeof text === "string" && name !== "replace";
    return reads ? callIn(STRING_METHODS, [text, text], run, name, args) : undefined;
  }
}
