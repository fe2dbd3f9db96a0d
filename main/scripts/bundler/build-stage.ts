import type { BuildFailure, BuildOptions } from "esbuild";
import { UserError } from "../../../shared/errors/user-error";
import type { Licence, ScriptProblem } from "../../../shared/scripts/types";
import type { Choice } from "./dependencies";
import { licenceOf } from "./licences";
import { ModuleGraph, type Root } from "./module-graph";
import { digest, type Workshop } from "./workshop";

/** Half of a bundle: the repository's code, or what that imports from packages. */
export interface Stage {
  code: string;
  codeDigest: string;
  /** By the key of a root. */
  roots: Record<string, ReturnType<ModuleGraph["reach"]>>;
  /** The digests of the repository's files that it was made from. */
  inputs: Record<string, string>;
  /** The versions that its packages came to. */
  choices: Choice[];
  notes: string[];
  licences: Licence[];
}

const OPTIONS = {
  bundle: true,
  write: false,
  format: "cjs",
  platform: "neutral",
  target: "es2022",
  supported: { "dynamic-import": false },
  minifyWhitespace: true,
  charset: "utf8",
  legalComments: "eof",
  logLevel: "silent",
  jsx: "automatic",
  // As in the tsconfig.json that Vaadin writes. Lit's decorators need both.
  tsconfigRaw: {
    compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
  },
  define: {
    "process.env.NODE_ENV": '"production"',
    "process.env": "{}",
    "global.process.env": "{}",
    "globalThis.process.env": "{}",
    global: "globalThis",
    "import.meta.url": '"https://preview.invalid/"',
    "import.meta.hot": "undefined",
    "import.meta.env": '{"MODE":"production","PROD":true,"DEV":false,"SSR":false,"BASE_URL":"/"}',
  },
} satisfies BuildOptions;

export function problemsOf({ roots }: Stage): ScriptProblem[] {
  return Object.values(roots).flatMap(({ problems }) => problems);
}

export async function buildStage(
  workshop: Workshop,
  roots: readonly Root[],
  leavesPackages: boolean,
): Promise<Stage> {
  const graph = new ModuleGraph(workshop, roots, leavesPackages);
  const code = await buildAroundErrors(workshop, graph, {
    ...OPTIONS,
    // The repository's own names stay, for its errors to mention.
    minifyIdentifiers: !leavesPackages,
  });
  const used = [...workshop.packages].sort((a, b) => (a.folder < b.folder ? -1 : 1));
  return {
    code,
    codeDigest: digest(code),
    roots: Object.fromEntries(roots.map(({ key }) => [key, graph.reach(key)])),
    inputs: workshop.inputs,
    choices: workshop.resolver.dependencies.choices,
    notes: used.flatMap(({ note }) => note ?? []),
    licences: used.map(licenceOf),
  };
}

/** Each round replaces the files that had errors, until the rest builds. */
async function buildAroundErrors(
  workshop: Workshop,
  graph: ModuleGraph,
  options: BuildOptions,
): Promise<string> {
  for (;;) {
    try {
      const stdin = { contents: graph.entryCode };
      const { outputFiles } = await workshop.build({ ...options, stdin, plugins: [graph.plugin] });
      return outputFiles?.[0]?.text ?? "";
    } catch (error) {
      const { errors = [] } = error as Partial<BuildFailure>;
      const replaced = errors.filter(({ text, location }) => {
        const failure = failureOf(text.replace(/preview:\w+\//g, ""));
        return location && graph.fail(location.file, failure, location.line);
      });
      if (replaced.length === 0) throw error;
    }
  }
}

function failureOf(said: string): UserError {
  if (said.startsWith("No matching export"))
    return new UserError("import-missing", `${said}. Check the name and the package's version.`);
  if (said.startsWith("Could not resolve"))
    return new UserError("import-missing", `${said}. Import each file by its whole name.`);
  return new UserError("script-syntax", `Syntax error: ${said}. Correct the script.`);
}
