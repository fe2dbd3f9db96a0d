import type { Machine } from "../../language/values/machine";
import { type CharacterTest, isLineEnd, isWordCharacter, oneOf } from "./characters";
import { giveUp } from "../basics/failures";
import type { Anchor, Regex, RegexNode, Repeat } from "./syntax";

/** The start and the end of each group in turn, the whole match first; -1 where none took part. */
export type Match = readonly number[];

type Budget = Pick<Machine, "step" | "allocate">;
type Rest = (position: number) => boolean;

const STEPS_PER_CHARGE = 64;
const isLetterOrMark = oneOf(/[\p{L}\p{Nd}\p{Mn}]/u);

/**
 * Matches by backtracking, as the JDK does. JavaScript's own engine cannot be interrupted, so it
 * would let a slow pattern hang the demo; this one reports its steps to the machine.
 */
export class Search {
  private groups: number[] = [];
  private steps = 0;
  readonly #budget: Budget;
  /** The part that is searched, as `Matcher.region` sets it, and how its bounds count. */
  start = 0;
  end: number;
  isTransparent = false;
  isAnchoring = true;

  constructor(
    readonly regex: Regex,
    readonly text: string,
    budget: Budget,
  ) {
    this.#budget = budget;
    this.end = text.length;
  }

  /** Counts a text that is about to be kept. */
  kept(text: string): string {
    this.#budget.allocate(text.length + 1);
    return text;
  }

  /** The match that starts exactly at `start`, and that reaches the end if `whole` is set. */
  at(start: number, whole = false): Match | undefined {
    this.groups = Array<number>(2 * this.regex.groupCount + 2).fill(-1);
    const found = this.match(this.regex.root, start, (end) => {
      this.groups[0] = start;
      this.groups[1] = end;
      return !whole || end === this.end;
    });
    return found ? this.groups : undefined;
  }

  from(start: number): Match | undefined {
    for (let position = start; position <= this.end; position++) {
      const match = this.at(position);
      if (match) return match;
    }
    return undefined;
  }

  after(previous: Match | undefined): Match | undefined {
    const [start = -1, end = this.start] = previous ?? [];
    return this.from(start === end ? end + 1 : end);
  }

  *all(): Generator<Match> {
    for (let match = this.from(0); match; match = this.after(match)) yield match;
  }

  group(match: Match, index: number): string | null {
    const start = match[2 * index] ?? -1;
    return start < 0 ? null : this.text.slice(start, match[2 * index + 1]);
  }

  private step(): void {
    if (++this.steps % STEPS_PER_CHARGE === 0) this.#budget.step(STEPS_PER_CHARGE / 2);
  }

  private match(node: RegexNode, position: number, rest: Rest): boolean {
    this.step();
    switch (node.kind) {
      case "character": {
        const next = this.past(node.test, position);
        return next >= 0 && rest(next);
      }
      case "sequence":
        return this.sequence(node.parts, 0, position, rest);
      case "choice":
        return node.parts.some((part) => this.match(part, position, rest));
      case "group":
        return this.match(node.body, position, (end) => {
          const before = this.groups.splice(2 * node.index, 2, position, end);
          if (rest(end)) return true;
          this.groups.splice(2 * node.index, 2, ...before);
          return false;
        });
      case "atomic": {
        let end = -1;
        return this.match(node.body, position, (reached) => (end = reached) >= 0) && rest(end);
      }
      case "ahead":
      case "behind":
        return this.looksAround(node, position) !== node.negated && rest(position);
      case "anchor":
        return this.isAt(node.anchor, position) && rest(position);
      case "reference": {
        const earlier = this.group(this.groups, node.index);
        if (earlier === null) return false;
        const here = this.text.slice(position, Math.min(position + earlier.length, this.end));
        const same = node.ignoreCase
          ? here.toLowerCase() === earlier.toLowerCase()
          : here === earlier;
        return same && rest(position + earlier.length);
      }
      case "repeat":
        return node.body.kind === "character"
          ? this.run(node, node.body.test, position, rest)
          : this.repeat(node, 0, position, rest);
    }
  }

  /** The position after one character of the set, or -1. */
  private past(test: CharacterTest, position: number): number {
    const point = this.text.codePointAt(position);
    return point !== undefined && position < this.end && test(point)
      ? position + (point > 0xffff ? 2 : 1)
      : -1;
  }

  private sequence(parts: readonly RegexNode[], index: number, at: number, rest: Rest): boolean {
    const part = parts[index];
    if (!part) return rest(at);
    return this.match(part, at, (next) => this.sequence(parts, index + 1, next, rest));
  }

  /** Repeats one character in a loop, so that a long text needs no deep stack. */
  private run({ min, max, lazy }: Repeat, test: CharacterTest, start: number, rest: Rest): boolean {
    const stops: number[] = [];
    for (let count = 0, at = start; at >= 0 && count <= max; count++, at = this.past(test, at)) {
      this.step();
      if (count < min) continue;
      if (!lazy) stops.push(at);
      else if (rest(at)) return true;
    }
    return stops.findLast((stop) => rest(stop)) !== undefined;
  }

  private repeat(node: Repeat, count: number, position: number, rest: Rest): boolean {
    const again = (): boolean =>
      count < node.max &&
      this.match(node.body, position, (next) =>
        next === position ? rest(next) : this.repeat(node, count + 1, next, rest),
      );
    if (count < node.min) return again();
    return node.lazy ? rest(position) || again() : again() || rest(position);
  }

  private looksAround(node: RegexNode & { kind: "ahead" | "behind" }, position: number): boolean {
    const { start, end } = this;
    if (this.isTransparent) [this.start, this.end] = [0, this.text.length];
    const found =
      node.kind === "ahead"
        ? this.match(node.body, position, () => true)
        : this.endsAt(node.body, position);
    [this.start, this.end] = [start, end];
    return found;
  }

  private endsAt(body: RegexNode, position: number): boolean {
    for (let start = position; start >= Math.max(this.start, position - longest(body)); start--) {
      if (this.match(body, start, (end) => end === position)) return true;
    }
    return false;
  }

  private isAt(anchor: Anchor, position: number): boolean {
    const { text } = this;
    const [start, end] = this.isAnchoring ? [this.start, this.end] : [0, text.length];
    const atEnd = position === end;
    const endsLine = (at: number): boolean =>
      at >= 0 && at < text.length && isLineEnd(text.charCodeAt(at));
    const splitsPair = text[position - 1] === "\r" && text[position] === "\n";
    switch (anchor) {
      case "start":
        return position === start;
      case "end":
        return atEnd;
      case "lineStart":
        return !atEnd && (position === start || (endsLine(position - 1) && !splitsPair));
      case "lineEnd":
        return atEnd || (endsLine(position) && !splitsPair);
      case "lastLineEnd": {
        const width = text.startsWith("\r\n", position) ? 2 : 1;
        return atEnd || (position + width === end && this.isAt("lineEnd", position));
      }
      case "word":
      case "notWord":
        return (this.isWord(position - 1) !== this.isWord(position)) === (anchor === "word");
    }
  }

  private isWord(position: number): boolean {
    if (!this.isTransparent && (position < this.start || position >= this.end)) return false;
    const point = this.text.codePointAt(position) ?? 0;
    if (point >= 0x80 && isLetterOrMark(point)) {
      giveUp("whether \\b knows letters outside ASCII depends on the JDK's version");
    }
    return isWordCharacter(point);
  }
}

/** No match of the node is longer than this. */
function longest(node: RegexNode): number {
  switch (node.kind) {
    case "character":
      return 2;
    case "sequence":
    case "choice":
      return node.parts.reduce((sum, part) => sum + longest(part), 0);
    case "group":
    case "atomic":
      return longest(node.body);
    case "repeat":
      return longest(node.body) * node.max || 0;
    case "reference":
      return Infinity;
    default:
      return 0;
  }
}
