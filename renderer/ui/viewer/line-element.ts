import type { Token } from "../../../shared/pipeline/types";

/** A stretch of one line that is a find result, a link or a changed word. */
export interface Mark {
  start: number;
  end: number;
  kind: "match" | "current" | "link" | "changed";
  url?: string;
}

/** These are most of all tokens. With no elements for them, a file is laid out sooner. */
const UNCOLOURED: ReadonlySet<Token["kind"]> = new Set([undefined, "operator", "punctuation"]);

/**
 * Text only ever becomes text nodes. Marks must be in order and must not overlap.
 * Nodes that the line has are used again, which spares the browser styling new ones.
 */
export function fillLine(
  line: HTMLElement,
  tokens: readonly Token[],
  marks: readonly Mark[],
): void {
  let next = line.firstChild;
  let position = 0;
  for (const mark of marks) {
    next = writeTokens(line, next, between(tokens, position, mark.start));
    const element = line.insertBefore(markElement(mark), next);
    writeTokens(element, null, between(tokens, mark.start, mark.end));
    position = mark.end;
  }
  // Without the line end, a copied selection would lose its empty lines.
  next = writeTokens(line, next, [...between(tokens, position, Infinity), { text: "\n" }]);
  while (next?.nextSibling) next.nextSibling.remove();
  next?.remove();
}

function markElement({ kind, url }: Mark): HTMLElement {
  if (kind === "link") return Object.assign(document.createElement("a"), { href: url, title: url });
  return Object.assign(document.createElement("mark"), { className: kind });
}

function between(tokens: readonly Token[], from: number, to: number): readonly Token[] {
  if (from === 0 && to === Infinity) return tokens;
  let end = 0;
  return tokens.flatMap((token) => {
    const start = end;
    end += token.text.length;
    const text = token.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    return text === "" ? [] : [{ ...token, text }];
  });
}

/** Writes text and spans by turns, over the nodes from `first` on. Returns the first that is left. */
function writeTokens(
  parent: HTMLElement,
  first: ChildNode | null,
  tokens: readonly Token[],
): ChildNode | null {
  let next = first;
  const take = <Kind extends ChildNode>(type: new () => Kind, make: () => Kind): Kind => {
    const node = next instanceof type ? next : parent.insertBefore(make(), next);
    next = node.nextSibling;
    return node;
  };
  const writeText = (text: string): void =>
    setText(
      take(Text, () => new Text()),
      text,
    );
  let plain = "";
  for (const { kind, text } of tokens) {
    if (UNCOLOURED.has(kind)) {
      plain += text;
      continue;
    }
    writeText(plain);
    plain = "";
    const span = take(HTMLSpanElement, () => document.createElement("span"));
    if (span.className !== `token-${kind}`) span.className = `token-${kind}`;
    setText(span.firstChild ?? span.appendChild(new Text()), text);
  }
  writeText(plain);
  return next;
}

function setText(node: Node, text: string): void {
  if (node.nodeValue !== text) node.nodeValue = text;
}
