import { LIMITS } from "../files/limits";
import { BLOCK, LINE, QUOTED } from "../java/non-code";
import { kindOf, type Span } from "./span";

const sticky = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "y");

const COMMENT = sticky(LINE, BLOCK);
const STRING = sticky(QUOTED.replaceAll(String.raw`\\.`, String.raw`\\[^]`));
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,400}\]){1,2000}\//y;
const CODE = /\s+|[\w$\u0080-\uffff]+|\+\+|--|<<|[^]/y;
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[^]?|\$(?!\{))*/y;
const TAG_START = /<(?:[A-Za-z_$][\w$.:-]*(?:<[^<>]*>)?(?=[\s/>{])(?!\s+extends\s)|(?=>))/y;
const TAG_PART = /[\s\w$:.=-]+/y;
const ATTRIBUTE = /"[^"]*"|'[^']*'/y;
const TAG_END = /\/?>/y;
const CLOSING_TAG = /<\/[^<>]*>/y;
const JSX_TEXT = /[^<{]+/y;
const JSX_COMMENT = /\{\/\*(?:(?!\*\/).)*\*\/\}/y;
const BEFORE_VALUE =
  /^(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|default|do|else|yield|await|[^\w$\u0080-\uffff)\]]|<<)$/;

/** Each `<` that opens no element may cost a search to the end, so the rereading is bounded. */
const MOST_REREAD = 500_000;

/** Comments and strings of JavaScript or TypeScript. */
export function scanScript(text: string, { jsx }: { jsx: boolean }): Span[] {
  const scanner = new ScriptScanner(text, jsx);
  scanner.code(0);
  return scanner.spans;
}

/** What a `/` or a `<` starts depends on whether a value or an operator is due. */
class ScriptScanner {
  readonly spans: Span[] = [];
  private at = 0;
  private reread = 0;

  constructor(
    private readonly text: string,
    private readonly jsx: boolean,
  ) {}

  /** Reads to the end of the text, or if nested, past the brace that closes it. */
  code(depth: number): void {
    const afterParenthesis: boolean[] = [];
    let [previous, valueIsDue, braces] = ["", true, 0];
    while (this.at < this.text.length) {
      if (this.span(COMMENT)) continue;
      if (this.literal(valueIsDue, depth)) {
        valueIsDue = false;
        continue;
      }
      const token = this.take(CODE);
      if (token.trim() === "") continue;
      if (token === "{") braces++;
      else if (token === "}" && --braces < 0 && depth > 0) return;
      else if (token === "(") afterParenthesis.push(/^(if|while|for)$/.test(previous));
      if (token === ")") valueIsDue = afterParenthesis.pop() ?? false;
      // After a value, `!` is TypeScript's assertion.
      else if (token !== "!") valueIsDue = previous !== "." && BEFORE_VALUE.test(token);
      previous = token;
    }
  }

  private literal(valueIsDue: boolean, depth: number): boolean {
    const first = this.text[this.at];
    if (first === "/") return valueIsDue && this.span(REGEX);
    if (first === "`") return depth < LIMITS.nesting && this.template(depth);
    if (first === "<") return valueIsDue && this.tryElement(depth);
    return this.span(STRING);
  }

  private template(depth: number): true {
    for (let start = this.at++; ; start = this.at) {
      this.take(TEMPLATE_TEXT);
      const goesOn = this.text[this.at] === "$";
      this.at = Math.min(this.at + (goesOn ? 2 : 1), this.text.length);
      this.spans.push({ kind: "string", start, end: this.at });
      if (!goesOn) return true;
      this.code(depth + 1);
    }
  }

  /** Type parameters look like an element that is never closed. */
  private tryElement(depth: number): boolean {
    if (!this.jsx || this.reread > MOST_REREAD) return false;
    const [start, count] = [this.at, this.spans.length];
    if (this.element(depth)) return true;
    if (this.reread > MOST_REREAD) return true;
    this.reread += this.at - start;
    this.at = start;
    this.spans.length = count;
    return false;
  }

  private element(depth: number): boolean {
    if (depth > LIMITS.nesting || !this.take(TAG_START)) return false;
    while (this.span(COMMENT) || this.span(ATTRIBUTE) || this.braces(depth) || this.take(TAG_PART));
    const end = this.take(TAG_END);
    if (end !== ">") return end === "/>";
    while (!this.take(CLOSING_TAG)) {
      const start = this.at;
      if (this.take(JSX_TEXT)) this.spans.push({ kind: "string", start, end: this.at });
      else if (!this.span(JSX_COMMENT) && !this.braces(depth) && !this.element(depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private braces(depth: number): boolean {
    if (this.text[this.at] !== "{") return false;
    this.at++;
    this.code(depth + 1);
    return true;
  }

  private span(pattern: RegExp): boolean {
    const start = this.at;
    const found = this.take(pattern);
    if (found) this.spans.push({ kind: kindOf(found), start, end: this.at });
    return found !== "";
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }
}
