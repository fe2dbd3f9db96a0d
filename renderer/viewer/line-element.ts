import type { Token } from "../../shared/pipeline/types";

/** A stretch of one line that is a find result or a link. */
export interface Mark {
  start: number;
  end: number;
  kind: "match" | "current" | "link";
  url?: string;
}

/** These are most of all tokens. With no elements for them, a file is laid out sooner. */
const UNCOLOURED: ReadonlySet<Token["kind"]> = new Set([undefined, "operator", "punctuation"]);

/** Text only ever becomes text nodes. Marks must be in order and must not overlap. */
export function fillLine(
  line: HTMLElement,
  tokens: readonly Token[],
  marks: readonly Mark[],
): void {
  line.textContent = "";
  let position = 0;
  for (const mark of marks) {
    appendTokens(line, tokens, position, mark.start);
    appendTokens(line.appendChild(markElement(mark)), tokens, mark.start, mark.end);
    position = mark.end;
  }
  appendTokens(line, tokens, position, Infinity);
  // Without it, a copied selection would lose its empty lines.
  line.append("\n");
}

function markElement({ kind, url }: Mark): HTMLElement {
  if (kind === "link") return Object.assign(document.createElement("a"), { href: url, title: url });
  return Object.assign(document.createElement("mark"), { className: kind });
}

function appendTokens(
  parent: HTMLElement,
  tokens: readonly Token[],
  from: number,
  to: number,
): void {
  let start = 0;
  let plain = "";
  for (const token of tokens) {
    if (start >= to) break;
    const text = token.text.slice(Math.max(0, from - start), to - start);
    start += token.text.length;
    if (text === "" || UNCOLOURED.has(token.kind)) {
      plain += text;
      continue;
    }
    if (plain) parent.append(plain);
    plain = "";
    const span = parent.appendChild(document.createElement("span"));
    span.className = `token-${token.kind}`;
    span.textContent = text;
  }
  if (plain) parent.append(plain);
}
