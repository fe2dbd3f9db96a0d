import type { JavaTokens } from "./tokens";

/** A text whose characters are replaced one for one, so that every offset and line stays. */
export class Respelling {
  private readonly characters: string[];

  constructor(
    text: string,
    readonly tokens: JavaTokens,
  ) {
    this.characters = text.split("");
  }

  get text(): string {
    return this.characters.join("");
  }

  /** Respells the tokens `from` up to `to`, with what lies between them. */
  change(from: number, to: number, respell: (text: string) => string): void {
    const [start, end] = [this.tokens.all[from]?.start, this.tokens.all[to - 1]?.end];
    if (start === undefined || end === undefined || to <= from) return;
    const spelling = respell(this.characters.slice(start, end).join(""));
    for (let at = start; at < end; at++) this.characters[at] = spelling[at - start] ?? " ";
  }

  blank(from: number, to: number): void {
    this.change(from, to, blanked);
  }

  /** Makes one identifier of the tokens. It cannot span lines, so it is their last line. */
  fuse(from: number, to: number): void {
    this.change(from, to, (text) => {
      const last = text.slice(text.lastIndexOf("\n") + 1).trimStart();
      return blanked(text.slice(0, -last.length)) + "x".repeat(last.length);
    });
  }
}

function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}
