import { setFlagsFromString } from "node:v8";
import { Language, Parser, type Range } from "web-tree-sitter";
import { JAVA_LIMITS } from "../../shared/java/limits";
import type { JavaParser } from "../../shared/java/syntax";
import { UserError } from "../../shared/errors/user-error";

export interface WasmFiles {
  runtime: Uint8Array;
  grammar: Uint8Array;
}

/**
 * Roughly, the bytes of code that a function runs before V8 optimises it. At V8's own setting, one
 * add-on is enough to start that, which costs more processor time than all of its parsing.
 */
const TIERING_BUDGET = 2_000_000_000;

const FAR = 2 ** 30;

export async function createJavaParser(
  wasm: WasmFiles,
  milliseconds: number = JAVA_LIMITS.parseMilliseconds,
): Promise<JavaParser> {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  await Parser.init({ wasmBinary: wasm.runtime });
  const parser = new Parser().setLanguage(await Language.load(wasm.grammar));
  return (text) => {
    const deadline = Date.now() + milliseconds;
    const tree = parser.parse(text, null, {
      includedRanges: [afterBlankStart(text)],
      progressCallback: () => Date.now() > deadline,
    });
    if (tree) return tree;
    // Otherwise the next call would carry on with this text.
    parser.reset();
    throw new UserError("parse-too-slow", `Parsing is over the limit of ${milliseconds / 1000} s.`);
  };
}

/** A file's head starts with a long run of white space, which the lexer need not step through. */
function afterBlankStart(text: string): Range {
  const [blank = "", lineEnds = ""] = /^ *(\n+)/.exec(text) ?? [];
  return {
    startIndex: blank.length,
    startPosition: { row: lineEnds.length, column: 0 },
    endIndex: FAR,
    endPosition: { row: FAR, column: 0 },
  };
}
