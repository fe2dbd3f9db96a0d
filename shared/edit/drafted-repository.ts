import type { Repository } from "../catalog/repository";
import { JavaIndex } from "../java/java-index";
import type { JavaParser } from "../java/syntax";
import type { Draft } from "./draft";
import { DraftedFiles } from "./drafted-files";
import { newDemosIn, withNewDemos } from "./new-demos";

/**
 * The repository as it would be with the drafts saved, but with its demos as they were found. It has
 * trees of its own, since what a class inherits is remembered with its tree. The caller disposes of them.
 */
export function draftedRepository(
  saved: Repository,
  drafts: readonly Draft[],
  parser: JavaParser,
): Repository {
  const texts = new Map(saved.java.paths.map((path) => [path, saved.java.text(path) ?? ""]));
  for (const { path, text } of drafts) if (path.endsWith(".java")) texts.set(path, text);
  return {
    ...saved,
    files: new DraftedFiles(saved.files, drafts),
    java: new JavaIndex(texts, parser, saved.java.roots),
    catalog: withNewDemos(saved.catalog, newDemosIn(drafts)),
  };
}
