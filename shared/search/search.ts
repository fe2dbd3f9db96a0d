import type { RepositoryKey } from "../repositories/repository";
import type { SearchHit } from "./search-hit";
import { literalPattern } from "./literal-pattern";
import type { SearchableDemo } from "./search-document";

export interface SearchableRepository {
  key: RepositoryKey;
  name: string;
  demos: readonly SearchableDemo[];
}

/** A search stops after the file with which it has this many. */
export const MOST_HITS = 60;
const MOST_NAME_HITS = 30;
const MOST_HITS_A_FILE = 4;
const EXCERPT = { before: 40, after: 120 };

type Found = Pick<SearchHit, "kind" | "text" | "match" | "more"> & { file?: string; line?: number };

/** Titles and routes first, then code; within each, in the order of `repositories`. */
export function search(repositories: readonly SearchableRepository[], input: string): SearchHit[] {
  const query = input.trim();
  const words = query.split(/\s+/).map(literalPattern);
  const phrase = literalPattern(query);
  const hits: SearchHit[] = [];
  const collect = (most: number, find: (demo: SearchableDemo, name: string) => Found[]): void => {
    for (const { key, name, demos } of repositories) {
      for (const demo of demos) {
        if (hits.length >= most) return;
        for (const { file, line, ...found } of find(demo, name)) {
          const place = { repository: key, demoId: demo.id, ...(file && { file, line }) };
          hits.push({ ...found, place, repositoryName: name, demoTitle: demo.title });
        }
      }
    }
  };
  collect(MOST_NAME_HITS, (demo, name) => (demo.id === null ? [] : inNames(demo, name, words)));
  if (query.length > 1)
    collect(MOST_HITS, (demo) => inFiles(demo, phrase, MOST_HITS - hits.length));
  return hits;
}

function firstMatch(text: string, patterns: readonly RegExp[]): SearchHit["match"] | undefined {
  for (const pattern of patterns) {
    pattern.lastIndex = 0;
    const match = pattern.exec(text);
    if (match) return { start: match.index, end: pattern.lastIndex };
  }
  return undefined;
}

/** Words may come in any order, and some may name the repository. */
function inNames(demo: SearchableDemo, repositoryName: string, words: readonly RegExp[]): Found[] {
  for (const [index, text] of [demo.title, ...demo.routes].entries()) {
    if (!words.every((word) => `${text} ${repositoryName}`.search(word) >= 0)) continue;
    const match = firstMatch(text, words) ?? { start: 0, end: 0 };
    return [{ kind: index === 0 ? "demo" : "route", text, match }];
  }
  return [];
}

function inFiles({ files }: SearchableDemo, phrase: RegExp, room: number): Found[] {
  const found: Found[] = [];
  for (const file of files) if (found.length < room) found.push(...inCode(file, phrase));
  return found;
}

/** An import says least about a name, so it is a hit only where the file has no other. */
function inCode(file: SearchableDemo["files"][number], phrase: RegExp): Found[] {
  const { text, path, sourceLines } = file;
  const found: Found[] = [];
  let firstImport: Found | undefined;
  let index = 0;
  let lineStart = 0;
  phrase.lastIndex = 0;
  for (let match = phrase.exec(text); match; match = phrase.exec(text)) {
    let lineEnd = text.indexOf("\n", lineStart);
    for (; lineEnd >= 0 && lineEnd < match.index; lineEnd = text.indexOf("\n", lineStart)) {
      lineStart = lineEnd + 1;
      index++;
    }
    if (lineEnd < 0) lineEnd = text.length;
    const last = found[MOST_HITS_A_FILE - 1];
    if (last) {
      last.more = (last.more ?? 0) + 1;
      phrase.lastIndex = Math.max(lineEnd, phrase.lastIndex);
      continue;
    }
    const before = text
      .slice(Math.max(lineStart, match.index - EXCERPT.before), match.index)
      .trimStart();
    const rest = text.slice(match.index, Math.min(lineEnd, phrase.lastIndex + EXCERPT.after));
    const range = { start: before.length, end: before.length + match[0].length };
    const hit: Found = {
      kind: "code",
      text: before + rest,
      match: range,
      file: path,
      line: sourceLines[index],
    };
    if (text.startsWith("import ", lineStart)) firstImport ??= hit;
    else found.push(hit);
    phrase.lastIndex = Math.max(lineEnd, phrase.lastIndex);
  }
  return found.length === 0 && firstImport ? [firstImport] : found;
}
