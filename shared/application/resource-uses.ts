import type { Repository } from "../catalog/repository";
import { fileName } from "../files/paths";
import type { ClassPath } from "./class-path";
import { mentionsOf } from "./mentions";
import { describePattern, HOLE, namesAPlace, withHoles } from "./name-pattern";
import { bundleFiles, readsResources, resourceReadsIn } from "./resource-reads";
import { isSettings } from "./settings";
import type { Use } from "./use";

export const TRANSLATIONS = `vaadin-i18n/translations${HOLE}.properties`;

const TRANSLATES = ["getTranslation", "translate", "getAllTranslations", "DefaultI18NProvider"];
/** Spring reads what stands behind this, in `@Value` and wherever it takes a resource. */
const SPRING_RESOURCE = /^classpath\*?:\/?(.+)/;

/** The class-path resources that some Java reads. `basenames` are those of Spring's message bundles. */
export function resourceUses(
  { java }: Repository,
  { resources }: ClassPath,
  paths: readonly string[],
  basenames: readonly string[],
): Use[] {
  const uses: Use[] = [];
  const tried = new Set<string>();
  const add = (pattern: string, reason: string, isGuess = !namesAPlace(pattern)): void => {
    if (tried.has(`${isGuess} ${pattern}`)) return;
    tried.add(`${isGuess} ${pattern}`);
    for (const { name, path } of /[^\0./]/.test(pattern) ? resources.matching(pattern) : []) {
      const kind = isSettings(name) ? "settings" : "resource";
      uses.push({ path, kind, name, reason, ...(isGuess && { isGuess }) });
    }
  };
  let unknownAt: string | undefined;
  for (const path of paths) {
    const { words, strings } = mentionsOf(java, path);
    const file = fileName(path);
    if (TRANSLATES.some((word) => words.has(word))) add(TRANSLATIONS, `${file} translates`);
    if (words.has("MessageSource"))
      for (const pattern of basenames.flatMap(bundleFiles))
        add(pattern, `${file} has Spring's messages`);
    for (const text of strings) {
      const name = SPRING_RESOURCE.exec(text)?.[1];
      if (name)
        add(withHoles(name).replace(/\*+/g, HOLE), `${file} names ${describePattern(text)}`);
    }
    for (const { pattern, at } of readsResources(java, path)
      ? resourceReadsIn(java, path, paths)
      : []) {
      add(pattern, `${file}:${at.line} reads ${describePattern(pattern)}`);
      if (pattern.startsWith(HOLE)) unknownAt ??= `${file}:${at.line}`;
    }
  }
  if (unknownAt === undefined) return uses;
  for (const text of paths.flatMap((path) => mentionsOf(java, path).strings)) {
    if (/[./]/.test(text) && !text.includes(HOLE))
      add(text.replace(/^\//, ""), `${unknownAt} reads a name that only running tells`, true);
  }
  return uses;
}
