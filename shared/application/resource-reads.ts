import type { JavaIndex } from "../java/java-index";
import { argumentsOf, type SyntaxNode } from "../java/syntax";
import type { Location } from "../errors/problem";
import { joinInside } from "../files/paths";
import { mentionsOf } from "./mentions";
import { HOLE } from "./name-pattern";
import { StringFlow } from "./string-flow";

/** A name, or a pattern of names, that code asks the class path for. */
export interface ResourceRead {
  pattern: string;
  at: Location;
}

/** The calls and constructors that read a resource. Each gives the arguments that may name it. */
const READERS: Readonly<Record<string, (values: SyntaxNode[]) => SyntaxNode[]>> = {
  getResource: (values) => values.slice(-1),
  getResources: (values) => values.slice(-1),
  getResourceAsStream: (values) => values.slice(-1),
  getSystemResource: (values) => values,
  getSystemResourceAsStream: (values) => values,
  resourceToString: (values) => values.slice(0, 1),
  resourceToByteArray: (values) => values.slice(0, 1),
  forClassResource: (values) => values.slice(1, 2),
  addInlineFromFile: (values) => values.slice(0, 2),
  loadAllProperties: (values) => values.slice(0, 1),
  ClassPathResource: (values) => values.slice(0, 1),
  getBundle: (values) => values.slice(0, 1),
  setBasename: (values) => values,
  setBasenames: (values) => values,
};
const READS_BUNDLE = /Bundle|Basename/;
const NAMES = Object.keys(READERS);

export function readsResources(java: JavaIndex, path: string): boolean {
  const { words } = mentionsOf(java, path);
  return NAMES.some((name) => words.has(name));
}

/** What a file's calls read, with the names that reach them from the files in `paths`. */
export function resourceReadsIn(
  java: JavaIndex,
  path: string,
  paths: readonly string[],
): ResourceRead[] {
  const { words, prefixes } = mentionsOf(java, path);
  const flow = new StringFlow(java, paths);
  const reads: ResourceRead[] = [];
  for (const owner of java.file(path)?.types ?? []) {
    for (const [reader, naming] of Object.entries(READERS)) {
      for (const call of words.has(reader) ? owner.calls(reader) : []) {
        const texts = naming(argumentsOf(call)).flatMap((node) => flow.textsOf(node, path));
        const names = texts.map((text) => text.replace(/^classpath\*?:/, ""));
        // A name with no leading slash is one beside a class, unless a class loader is asked.
        const besides = [path, ...mentionsOf(java, path).files.keys(), ...flow.visited].map(
          (file) => mentionsOf(java, file).prefixes[1] ?? prefixes[0] ?? "",
        );
        const patterns = READS_BUNDLE.test(reader)
          ? names.flatMap(bundleFiles)
          : names.flatMap((name) => spellings(name, new Set(besides)));
        reads.push(...patterns.map((pattern) => ({ pattern, at: owner.at(call) })));
      }
    }
  }
  return reads;
}

/** A bundle in all its languages. */
export function bundleFiles(name: string): string[] {
  const stem = name.replaceAll(".", "/").replace(/^\//, "");
  return [`${stem}.properties`, `${stem}_${HOLE}.properties`];
}

function spellings(name: string, packages: ReadonlySet<string>): string[] {
  if (name.startsWith(HOLE)) return [name];
  const folders = name.startsWith("/") ? [""] : ["", ...packages];
  return folders.flatMap((folder) => joinInside(folder.replaceAll(".", "/") + name) || []);
}
