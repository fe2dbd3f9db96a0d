import type { Element } from "../dom/element";

const VOID_TAGS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const START_TAG = /<([a-z][\w:.-]*)((?:"[^"]*"|'[^']*'|\$\{[^}]*\}|[^"'>])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\$\{[^}]*\}|\S+)))?/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };

export interface StartTag {
  tag: string;
  attributes: Map<string, string>;
  start: number;
  /** Where its content starts. */
  end: number;
}

export function isVoidTag(tag: string): boolean {
  return VOID_TAGS.test(tag);
}

function unescaped(text: string): string {
  return text.replace(/&(\w+);/g, (entity, name: string) =>
    Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? entity) : entity,
  );
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The start tags in HTML, or in a Lit template. */
export function* startTags(markup: string): Generator<StartTag> {
  for (const { 0: whole, 1: tag = "", 2: inside = "", index } of markup.matchAll(START_TAG)) {
    const attributes = Array.from(
      inside.matchAll(ATTRIBUTE),
      ([, name = "", ...values]) => [name, unescaped(values.join(""))] as const,
    );
    const end = index + whole.length;
    yield { tag: tag.toLowerCase(), attributes: new Map(attributes), start: index, end };
  }
}

export function outerHtml(element: Element): string {
  if (element.isText) return escaped(element.getText());
  const { tag, attributes, style, children } = element;
  const written = [...attributes.keys(), ...(style.size > 0 ? ["style"] : [])].map((name) => {
    const value = escaped(element.getAttribute(name) ?? "").replaceAll('"', "&quot;");
    return value === "" ? ` ${name}` : ` ${name}="${value}"`;
  });
  const markup = element.getProperty("innerHTML");
  const content = typeof markup === "string" ? markup : children.map(outerHtml).join("");
  return `<${tag}${written.join("")}>${isVoidTag(tag) ? "" : `${content}</${tag}>`}`;
}
