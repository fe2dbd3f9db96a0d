import { showSource, showSources } from "../../content/pictures";
import {
  isSafeAttribute,
  isSafeProperty,
  sanitised,
  setLink,
  showsMedia,
  skeleton,
} from "../../content/safe-content";
import type { Frame } from "../../contract/connector";
import { Markup } from "./template-expression";

/** Stands for a value that could not be worked out. */
export const UNREAD = Symbol("unread");

/** These private-use characters mark a value's place while the markup is parsed. */
const PLACE = /\uE000(\d+)\uE001/g;
const BOUND_ATTRIBUTE = /(\s)([@.?]?[\w:-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>"']+)/g;
const BINDING = "data-bound-";

type Part = (values: readonly unknown[]) => void;

function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : "";
}

function valueIn(pattern: string, values: readonly unknown[]): unknown {
  const [before, index, after] = pattern.split(PLACE);
  if (before === "" && after === "" && pattern.split(PLACE).length === 3)
    return values[Number(index)];
  return pattern.replace(PLACE, (_, place: string) => textOf(values[Number(place)]));
}

function setAttribute(frame: Frame, element: Element, name: string, text: string): void {
  if (name === "src" && showsMedia(element)) showSource(element, text);
  else if (name === "href") setLink(element, text);
  else if (frame.scripts || isSafeAttribute(name)) element.setAttribute(name, text);
}

function attributePart(frame: Frame, element: Element, written: string, pattern: string): Part {
  const name = written.replace(/^[@.?]/, "");
  let value: unknown;
  if (written.startsWith("@"))
    element.addEventListener(name, (event) => {
      if (typeof value === "function") Reflect.apply(value, element, [event]);
    });
  return (values) => {
    const before = value;
    value = valueIn(pattern, values);
    if (value === before || value === UNREAD || written.startsWith("@")) return;
    if (written.startsWith("?") && isSafeAttribute(name))
      element.toggleAttribute(name, Boolean(value));
    else if (!written.startsWith(".") || name === "src")
      setAttribute(frame, element, name, textOf(value));
    else if (name === "innerHTML") element.replaceChildren(showSources(sanitised(textOf(value))));
    else if (frame.scripts || isSafeProperty(element, name)) Reflect.set(element, name, value);
  };
}

function nodesOf(frame: Frame, value: unknown): Node[] {
  if (Array.isArray(value)) return value.flatMap((each) => nodesOf(frame, each));
  if (value instanceof Node && frame.idOf(value) !== undefined) return [value];
  if (value instanceof Markup)
    return [...new Stamp(frame, value.strings).filled(value.values).childNodes];
  return [value === UNREAD ? skeleton() : new Text(textOf(value))];
}

function childParts(frame: Frame, text: Text): Part[] {
  const pieces = text.data
    .split(PLACE)
    .map((piece, index) => (index % 2 === 0 ? new Text(piece) : new Comment(piece)));
  text.replaceWith(...pieces);
  return pieces
    .filter((piece) => piece instanceof Comment)
    .map((anchor) => {
      let shown: Node[] = [];
      return (values) => {
        const next = nodesOf(frame, values[Number(anchor.data)]);
        // A component that stays must keep its focus, and one that another cell has taken is that one's.
        const own = shown.filter(({ parentNode }) => parentNode === anchor.parentNode);
        if (own.length === next.length && own.every((node, index) => node === next[index])) return;
        for (const node of own) node.parentNode?.removeChild(node);
        anchor.before(...(shown = next));
      };
    });
}

const parsed = new Map<
  string,
  { content: DocumentFragment; bound: [name: string, pattern: string][] }
>();

/** The sanitiser would drop Lit's kinds of attribute, so each bound one is put aside first. */
function parse(strings: readonly string[]): NonNullable<ReturnType<typeof parsed.get>> {
  const marked = strings
    .map((text, index) => (index > 0 ? `\uE000${index - 1}\uE001` : "") + text)
    .join("");
  let template = parsed.get(marked);
  if (!template) {
    const bound: [string, string][] = [];
    const html = marked.replace(/<[a-z](?:"[^"]*"|'[^']*'|[^>"'])*>/gi, (tag) =>
      tag.replace(BOUND_ATTRIBUTE, (whole, space: string, name: string, value: string) =>
        value.includes("\uE000")
          ? `${space}${BINDING}${bound.push([name, value.replace(/^["']|["']$/g, "")]) - 1}`
          : whole,
      ),
    );
    parsed.set(marked, (template = { content: sanitised(html), bound }));
  }
  return template;
}

/** One copy of a Lit template. Filling it again keeps its elements, and so their focus. */
export class Stamp {
  private readonly content: DocumentFragment;
  private readonly parts: Part[] = [];

  constructor(frame: Frame, strings: readonly string[]) {
    const { content, bound } = parse(strings);
    this.content = showSources(document.importNode(content, true));
    for (const element of this.content.querySelectorAll("*"))
      for (const name of element.getAttributeNames().filter((each) => each.startsWith(BINDING))) {
        const binding = bound[Number(name.slice(BINDING.length))];
        if (binding) this.parts.push(attributePart(frame, element, ...binding));
        element.removeAttribute(name);
      }
    const texts = [this.content, ...this.content.querySelectorAll("*")]
      .flatMap(({ childNodes }) => [...childNodes])
      .filter((node) => node instanceof Text);
    for (const text of texts)
      if (text.data.includes("\uE000")) this.parts.push(...childParts(frame, text));
  }

  /** The fragment holds its nodes until they are put somewhere. */
  filled(values: readonly unknown[]): DocumentFragment {
    for (const part of this.parts) part(values);
    return this.content;
  }
}
