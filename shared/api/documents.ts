import { Marked } from "marked";
import { loadGrammar } from "../pipeline/tokenize";
import type { Token } from "../pipeline/types";
import { escapeHtml } from "./markup";

/** Gives null where colouring takes too long. */
export type Colour = (lines: string[], language: string) => Token[][] | null;

/** HTML that is not safe yet: whoever draws it sanitises it. */
export async function markdownHtml(text: string, colour: Colour): Promise<string> {
  const languageOf = (info = ""): string => info.split(/\s/)[0]?.toLowerCase() ?? "";
  const marked = new Marked({
    async: true,
    walkTokens: (token) =>
      token.type === "code" ? loadGrammar(languageOf(token.lang as string)) : undefined,
    renderer: {
      code({ text: code, lang }) {
        const lines = colour(code.split("\n"), languageOf(lang))?.map((tokens) =>
          tokens.map(tokenHtml).join(""),
        );
        return `<pre><code>${lines?.join("\n") ?? escapeHtml(code)}</code></pre>`;
      },
    },
  });
  return marked.parse(text);
}

function tokenHtml({ kind, text }: Token): string {
  return kind ? `<span class="token-${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);
}
