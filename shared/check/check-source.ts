import { didYouMean, nearName } from "../text/near-name";
import { cleanSource } from "../pipeline/clean-source";
import { parseCondition } from "../pipeline/condition";
import { canonicalLanguage } from "../pipeline/language";
import { toLines } from "../pipeline/line";
import type { Variables } from "../pipeline/types";
import { warningAt, type Location, type Problem } from "../errors/problem";
import { nearMisses } from "./near-misses";

/** The problems of one source's markers, under each of the given sets of variables. */
export function checkSource(
  text: string,
  source: { path: string; language: string },
  variants: readonly Variables[],
): Problem[] {
  const { path } = source;
  const language = canonicalLanguage(source.language);
  const distinct = text.includes("#if") ? variants : variants.slice(0, 1);
  const cleaned = distinct.map((variables) => cleanSource(text, { path, language, variables }));
  const nested = cleaned
    .flatMap(({ blocks }) => blocks.filter((block) => block.nested))
    .map(({ id, markerLine }) => {
      const message = `The fragment "${id}" lies inside another, which CommonsDemo cannot show. End the outer one first.`;
      return warningAt({ path, line: markerLine }, "fragment-nested", message);
    });
  return [
    ...cleaned.flatMap(({ problems }) => problems),
    ...nested,
    ...undefinedVariables(text, source, variants[0] ?? {}),
    ...nearMisses(text, language, path),
  ];
}

export function undefinedVariables(
  text: string,
  source: { path: string; language: string },
  variables: Variables,
): Problem[] {
  if (!text.includes("#if")) return [];
  return toLines(text, canonicalLanguage(source.language)).flatMap(
    ({ number, markers: [marker] }) =>
      marker?.kind === "if" || marker?.kind === "elif"
        ? undefinedVariable(marker.argument, { path: source.path, line: number }, variables)
        : [],
  );
}

export function undefinedVariable(
  condition: string,
  at: Location,
  variables: Variables,
): Problem[] {
  const name = parseCondition(condition)?.variable;
  if (name === undefined || Object.hasOwn(variables, name)) return [];
  const suggestion = didYouMean(nearName(name, Object.keys(variables)));
  const message = `The variable "${name}" is not defined, so this condition never holds. Use vaadin or flow, or define it.${suggestion}`;
  return [warningAt(at, "variable-undefined", message)];
}
