import { LICENCES, type Licence } from "./licences";
import { finalLine, isBlank, type Line } from "./line";

export interface Abbreviated {
  lines: readonly Line[];
  /** The licence, and the file's line that now names it. */
  licence: (Licence & { line: number }) | null;
}

/** Shortens a license-maven-plugin header with a known licence. Any other stays as written. */
export function abbreviateLicence(lines: readonly Line[], language: string): Abbreviated {
  const unchanged = { lines, licence: null };
  const first = lines.findIndex((line) => !isBlank(line.text));
  const opening = /^\s*(\/\*|<!--)/.exec(lines[first]?.text ?? "")?.[1];
  if (!opening) return unchanged;
  const closing = opening === "/*" ? "*/" : "-->";
  const last = lines.findIndex((line) => line.text.includes(closing));
  if (!lines[last]?.text.trimEnd().endsWith(closing) || !isBlank(lines[last].code))
    return unchanged;

  const { copyright, terms } = readSections(lines.slice(first, last + 1));
  const wording = terms
    .map((line) => line.text)
    .join(" ")
    .replace(/\s+/g, " ");
  const licence = LICENCES.find((known) => known.terms.test(wording));
  if (!licence || !terms[0]) return unchanged;

  const comment = (text: string): string => {
    if (opening === "<!--") return `<!-- ${text} -->`;
    return language === "css" ? `/* ${text} */` : `//${text}`;
  };
  const rest = lines.findIndex((line, index) => index > last && !isBlank(line.text));
  return {
    lines: [
      ...copyright.map((line) => finalLine(line.number, comment(line.text))),
      finalLine(terms[0].number, comment(`Licensed under the ${licence.name}`)),
      ...(rest < 0 ? [] : lines.slice(rest)),
    ],
    licence: { ...licence, line: terms[0].number },
  };
}

type Section = { number: number; text: string }[];

/** Empty unless the header is just the four delimiters and what they enclose. */
function readSections(header: readonly Line[]): { copyright: Section; terms: Section } {
  const sections: Section[] = [[]];
  const delimiters: string[] = [];
  for (const { number, text: raw } of header) {
    const text = raw
      .replace(/\*\/\s*$|-->\s*$/, "")
      .replace(/^\s*(\/\*+-?|<!--|\*+)?/, "")
      .trim();
    if (text === "#%L" || text === "%%" || text === "#L%") {
      delimiters.push(text);
      sections.push([]);
    } else if (text !== "") {
      sections.at(-1)?.push({ number, text });
    }
  }
  const [before = [], , copyright = [], terms = [], after = []] = sections;
  const regular = delimiters.join(" ") === "#%L %% %% #L%" && before.length + after.length === 0;
  return regular ? { copyright, terms } : { copyright: [], terms: [] };
}
