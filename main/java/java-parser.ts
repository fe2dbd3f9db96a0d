import { Language, Parser } from "web-tree-sitter";
import { JAVA_LIMITS } from "../../shared/java/limits";
import type { JavaParser } from "../../shared/java/syntax";
import { UserError } from "../../shared/errors/user-error";

export interface WasmFiles {
  runtime: Uint8Array;
  grammar: Uint8Array;
}

export async function createJavaParser(
  wasm: WasmFiles,
  milliseconds: number = JAVA_LIMITS.parseMilliseconds,
): Promise<JavaParser> {
  await Parser.init({ wasmBinary: wasm.runtime });
  const parser = new Parser().setLanguage(await Language.load(wasm.grammar));
  return (text) => {
    const deadline = Date.now() + milliseconds;
    const tree = parser.parse(text, null, {
      progressCallback: () => Date.now() > deadline,
    });
    if (tree) return tree;
    // Otherwise the next call would carry on with this text.
    parser.reset();
    throw new UserError("parse-too-slow", `Parsing is over the limit of ${milliseconds / 1000} s.`);
  };
}
