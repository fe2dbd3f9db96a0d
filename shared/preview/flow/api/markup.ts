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

function unescaped(text: string): string {
  return text.replace(/&(\w+);/g, (entity, name: string) =>
    Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? entity) : entity,
  );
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
