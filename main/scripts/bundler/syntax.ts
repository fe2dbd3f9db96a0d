import { decode } from "@jridgewell/sourcemap-codec";
import { parse, type Program } from "acorn";
import { ancestor } from "acorn-walk";
import type { Loader } from "esbuild";
import { LANGUAGE } from "./build-options";
import type { Build } from "./esbuild-program";

/** A script as plain JavaScript. */
export interface Parsed {
  code: string;
  program: Program;
  /** For each line of `code`, the line of the script, if those differ. Both count from 0. */
  lines?: number[];
}

export function parseScript(code: string): Program | undefined {
  for (const sourceType of ["module", "commonjs"] as const) {
    try {
      return parse(code, { ecmaVersion: "latest", sourceType });
    } catch {
      // esbuild says what is wrong with it, if anything is.
    }
  }
  return undefined;
}

/** Undefined for a script with a syntax error. */
export async function parseSource(
  build: Build,
  text: string,
  loader: Loader,
): Promise<Parsed | undefined> {
  const plain = loader === "js" && parseScript(text);
  if (plain) return { code: text, program: plain };
  const stdin = { contents: withoutSourceMap(text), loader };
  const made = await build({ ...LANGUAGE, stdin }).catch(() => undefined);
  const [map, code = ""] = made?.outputFiles?.map((file) => file.text) ?? [];
  const program = parseScript(code);
  if (!map || !program) return undefined;
  const { mappings } = JSON.parse(map) as { mappings: string };
  return { code, program, lines: decode(mappings).map(([first]) => first?.[2] ?? 0) };
}

/** esbuild would follow the script's own comment to a map, which may lie anywhere. The last one counts. */
export function withoutSourceMap(code: string): string {
  return code.includes("sourceMappingURL") ? `${code}\n//# sourceMappingURL=data:,{}` : code;
}

/** Whether a script asks for this module only by `require` inside `try`, and so can do without. */
export function isOptional({ program }: Parsed, specifier: string): boolean {
  const guarded: boolean[] = [];
  ancestor(program, {
    CallExpression({ callee, arguments: [first] }, _, around) {
      if (callee.type !== "Identifier" || callee.name !== "require") return;
      if (first?.type !== "Literal" || first.value !== specifier) return;
      guarded.push(
        around.some((node, at) => node.type === "TryStatement" && node.block === around[at + 1]),
      );
    },
  });
  return guarded.length > 0 && guarded.every(Boolean);
}
