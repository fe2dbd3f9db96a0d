import { LIMITS } from "../files/limits";
import { tidyProblems } from "../errors/problem";
import { UserError } from "../errors/user-error";
import { abbreviateLicence } from "./abbreviate-licence";
import { removeBoilerplate } from "./boilerplate";
import { applyConditionals } from "./conditionals";
import { extractBlocks } from "./fragments";
import { canonicalLanguage } from "./language";
import { isBlank, toLines, type Line } from "./line";
import { shownIndex, shownRange } from "./line-map";
import { markExamples } from "./source-example";
import { showSynthetic } from "./synthetic";
import type { CleanedSource, Variables } from "./types";

export interface CleanOptions {
  path: string;
  language: string;
  variables: Variables;
}

/** A file within the size limit could still hold millions, and each costs an object a stage. */
const MOST_LINES = 500_000;

/** Turns decoded text into what a reader sees. */
export function cleanSource(text: string, options: CleanOptions): CleanedSource {
  const { path, variables } = options;
  const language = canonicalLanguage(options.language);
  refuseOversized(text, path);

  const { lines, licence } = abbreviateLicence(toLines(text, language), language);
  const conditional = applyConditionals(lines, variables, path);
  const cleaned = showSynthetic(removeBoilerplate(conditional.lines, language), language);
  const marked = extractBlocks(language === "java" ? markExamples(cleaned) : cleaned, path);
  const shown = closeGaps(marked.lines);

  const sourceLines = shown.map((line) => line.number);
  return {
    lines: shown.map((line) => line.text),
    sourceLines,
    blocks: marked.blocks,
    fragments: marked.blocks.flatMap((block) => {
      const range = shownRange(sourceLines, block);
      return range ? [{ id: block.id, ...range }] : [];
    }),
    licence: licence && {
      name: licence.name,
      url: licence.url,
      shownLine: shownIndex(sourceLines, licence.line) + 1,
    },
    problems: tidyProblems([...conditional.problems, ...marked.problems]),
  };
}

function refuseOversized(text: string, path: string): void {
  if (text.length <= LIMITS.lineLength) return;
  const lines = text.split("\n", MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw new UserError(
      "too-many-lines",
      `${path} is over the limit of ${MOST_LINES.toLocaleString("en")} lines. Split it, or open it in an editor.`,
    );
  }
  const index = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (index < 0) return;
  throw new UserError(
    "line-too-long",
    `Line ${index + 1} of ${path} is over the limit of ${LIMITS.lineLength.toLocaleString("en")} characters. Show the unminified file instead.`,
  );
}

/** Blank lines that the author wrote together stay; those that a removal joined become one. */
function closeGaps(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const previous = kept.at(-1);
    const joined = !previous || (isBlank(previous.text) && previous.number + 1 !== line.number);
    if (!joined || !isBlank(line.text)) kept.push(line);
  }
  return kept.slice(0, kept.findLastIndex((line) => !isBlank(line.text)) + 1);
}
