/** The source of a template literal, cut at its `${…}`. */
export interface TemplateSource {
  strings: string[];
  expressions: string[];
}

/** Where the quoted text, template or braces that open at `start` end. */
export function endOf(text: string, start: number): number {
  const opener = text[start];
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at] ?? "";
    if (char === "\\") at++;
    else if (char === (opener === "{" ? "}" : opener)) return at;
    else if (
      opener === "`"
        ? char === "{" && text[at - 1] === "$"
        : opener === "{" && "{`'\"".includes(char)
    )
      at = endOf(text, at);
  }
  return text.length;
}

export function splitTemplate(text: string): TemplateSource {
  const source: TemplateSource = { strings: [], expressions: [] };
  let from = 0;
  for (let at; (at = text.indexOf("${", from)) >= 0;) {
    const end = endOf(text, at + 1);
    source.strings.push(text.slice(from, at));
    source.expressions.push(text.slice(at + 2, end));
    from = end + 1;
  }
  source.strings.push(text.slice(from));
  return source;
}

/** What Lit's `html` tag gives. */
export class Markup {
  constructor(
    readonly strings: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}
