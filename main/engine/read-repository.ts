import { readFileSync } from "node:fs";
import { loadRepository } from "../../shared/catalog/load-repository";
import type { Repository } from "../../shared/catalog/repository";
import type { JavaParser } from "../../shared/java/syntax";
import { bundledPath } from "../bundled";
import type { FileSourceSpec } from "../files/file-source-spec";
import { openFileSource } from "../files/open-source";
import { createJavaParser } from "../java/java-parser";

let parser: Promise<JavaParser> | undefined;

export function javaParser(): Promise<JavaParser> {
  return (parser ??= createJavaParser({
    runtime: readFileSync(bundledPath("main", "web-tree-sitter.wasm")),
    grammar: readFileSync(bundledPath("main", "tree-sitter-java.wasm")),
  }));
}

/** Files that are as they were in `previous` are not parsed again. */
export async function readRepository(
  spec: FileSourceSpec,
  previous?: Repository,
): Promise<Repository> {
  const parse = await javaParser();
  const known = previous?.java.trees.copies();
  const source = openFileSource(spec);
  try {
    return await loadRepository(
      source,
      (text) => known?.get(text)?.copy() ?? parse(text),
      spec.encoding,
    );
  } catch (error) {
    source.close();
    throw error;
  } finally {
    for (const tree of known?.values() ?? []) tree.delete();
    known?.clear();
  }
}
