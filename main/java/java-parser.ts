import { Language, Parser } from "web-tree-sitter";
import type { JavaParser } from "../../shared/java/syntax";

export interface WasmFiles {
  runtime: Uint8Array;
  grammar: Uint8Array;
}

export async function createJavaParser(wasm: WasmFiles): Promise<JavaParser> {
  await Parser.init({ wasmBinary: wasm.runtime });
  const parser = new Parser().setLanguage(await Language.load(wasm.grammar));
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error("The Java parser gave no tree.");
    return tree;
  };
}
