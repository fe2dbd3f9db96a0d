import { JAVA_NON_CODE } from "./non-code";

export interface JavaToken {
  text: string;
  start: number;
  end: number;
}

const NUMBER = String.raw`\.?\d(?:[eEpP][+-]|[\w.])*`;
const WORD = String.raw`(?:[\w$\u0080-\uffff]|\\u+[\da-fA-F]{4})+`;
const TOKEN = new RegExp(String.raw`${JAVA_NON_CODE.source}|\.\.\.|->|${NUMBER}|${WORD}|\S`, "g");

/** A text's tokens, without its comments. */
export class JavaTokens {
  readonly all: readonly JavaToken[];
  private readonly closers = new Map<number, number>();

  constructor(text: string) {
    this.all = Array.from(text.matchAll(TOKEN), ({ 0: found, index }) => ({
      text: found,
      start: index,
      end: index + found.length,
    })).filter((token) => !/^\/[/*]/.test(token.text));
    const open: number[] = [];
    for (const [at, token] of this.all.entries()) {
      if (token.text === "(") open.push(at);
      else if (token.text === ")") this.closers.set(open.pop() ?? -1, at);
    }
  }

  text(at: number): string {
    return this.all[at]?.text ?? "";
  }

  isWord(at: number): boolean {
    return /^[A-Za-z_$\\\u0080-\uffff]/.test(this.text(at));
  }

  // Each of these gives the index after what it names, or `at` if that does not start there.

  afterName(at: number): number {
    if (!this.isWord(at)) return at;
    let end = at + 1;
    while (this.text(end) === "." && this.isWord(end + 1)) end += 2;
    return end;
  }

  afterParentheses(at: number): number {
    return (this.closers.get(at) ?? at - 1) + 1;
  }

  afterAnnotations(at: number): number {
    let end = at;
    while (this.text(end) === "@" && this.isWord(end + 1)) {
      end = this.afterParentheses(this.afterName(end + 1));
    }
    return end;
  }

  afterTypeArguments(at: number): number {
    if (this.text(at) !== "<") return at;
    let depth = 0;
    for (let end = at; this.isWord(end) || /^[<>,.?&[\]]$/.test(this.text(end));) {
      if (this.text(end) === "<") depth++;
      else if (this.text(end) === ">" && --depth === 0) return end + 1;
      end = this.afterAnnotations(end + 1);
    }
    return at;
  }
}
