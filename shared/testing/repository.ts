import { readFileSync } from "node:fs";
import { createJavaParser } from "../../main/java/java-parser";
import { loadRepository } from "../catalog/load-repository";
import { fileMissing, type FileSource } from "../files/file-source";
import type { JavaParser } from "../java/syntax";

let parser: Promise<JavaParser> | undefined;

export function testWasm() {
  const wasm = (path: string) =>
    readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));
  return {
    runtime: wasm("web-tree-sitter/web-tree-sitter.wasm"),
    grammar: wasm("tree-sitter-java/tree-sitter-java.wasm"),
  };
}

export function testParser() {
  return (parser ??= createJavaParser(testWasm()));
}

export function memorySource(files: Record<string, string | Uint8Array>): FileSource {
  return {
    list: async () => Object.keys(files).toSorted(),
    read: async (path) => {
      const content = files[path];
      if (content === undefined) throw fileMissing(path);
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
    close: () => {},
  };
}

export async function repositoryOf(files: Record<string, string | Uint8Array>, encoding?: string) {
  return loadRepository(memorySource(files), await testParser(), encoding);
}

/** Files for classes of the test package `a`, each given without its package line. */
export function classes(sources: Record<string, string>, module = "") {
  return Object.fromEntries(
    Object.entries(sources).map(([name, text]) => [
      `${module}src/test/java/a/${name}.java`,
      `package a;\n${text}`,
    ]),
  );
}
