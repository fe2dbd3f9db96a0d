import type { OnLoadResult, OnResolveResult, Plugin } from "esbuild";
import { FROM_FRAME, type ScriptProblem } from "../../../shared/scripts/types";
import { loadModule, splitForm, type Form } from "./load-module";
import { nameOf, type ModuleFile } from "./module-file";
import type { PackageImport, Resolved } from "./resolver";
import { FAILING_MODULE } from "./stand-ins";
import { isStyleSheet } from "./styles";
import { problemAt, type Workshop } from "./workshop";

/** One export of a stage's bundle: a function that loads `specifier`. */
export interface Root {
  key: string;
  specifier: string;
  /** The Java file that names it; empty for an import of a package. */
  from: string;
  line: number;
}

interface Module {
  file: ModuleFile;
  form: Form;
  /** Set for a stand-in. */
  code?: string;
  text?: string;
  problem?: ScriptProblem;
  imports: Set<string>;
}

const NAMESPACE = "preview";
/** Where esbuild looks for an import that is a pattern, which it does not hand to the resolver. */
const NOWHERE = "/no-such-folder".repeat(16);
const NO_FILE: ModuleFile = { package: null, path: "" };

/** The modules of one stage, as esbuild asks for them. One that fails is replaced, not fatal. */
export class ModuleGraph {
  private readonly modules = new Map<string, Module>();
  private readonly rootIds = new Map<string, string>();

  constructor(
    private readonly workshop: Workshop,
    private readonly roots: readonly Root[],
    /** Whether imports of packages are left for the other stage. */
    private readonly leavesPackages: boolean,
  ) {}

  get entryCode(): string {
    const loaders = this.roots.map(
      ({ key }, index) => `${JSON.stringify(key)}: () => require("root:${index}")`,
    );
    return `module.exports = {${loaders.join(",\n")}};`;
  }

  readonly plugin: Plugin = {
    name: NAMESPACE,
    setup: (build) => {
      build.onResolve({ filter: /^/ }, async ({ path, importer, namespace, kind }) => {
        const from = namespace === NAMESPACE ? this.modules.get(importer) : undefined;
        if (!from) return this.resolveRoot(Number(path.slice("root:".length)));
        const result = await this.resolve(path, from, kind === "require-call", () =>
          lineOf(path, from.text),
        );
        from.imports.add(result.path);
        return result;
      });
      build.onLoad({ filter: /^/ }, async ({ path }) => ({
        ...(await this.load(path)),
        resolveDir: NOWHERE,
      }));
    },
  };

  /** Takes note of an error that esbuild found in a module. False if that cannot help. */
  fail(name: string, error: unknown, line: number): boolean {
    const module = this.modules.get(name.replace(`${NAMESPACE}:`, ""));
    if (!module || module.problem) return false;
    module.problem = problemAt(error, module.file, line);
    return true;
  }

  /** The problems of all that a root loads, and the imports that it leaves to the other stage. */
  reach(key: string): { problems: ScriptProblem[]; packageImports: Record<string, Root> } {
    const ids = new Set([this.rootIds.get(key) ?? ""]);
    const problems: ScriptProblem[] = [];
    const packageImports: Record<string, Root> = {};
    const root = this.roots.find((each) => each.key === key);
    const leave = (id: string, from: string, line: () => number): void => {
      if (this.modules.has(id) || id.startsWith(FROM_FRAME)) return;
      packageImports[id] ??= { key: id, specifier: id, from, line: line() };
    };
    for (const id of ids) {
      const module = this.modules.get(id);
      if (!module) leave(id, root?.from ?? "", () => root?.line ?? 1);
      else if (module.problem) problems.push(module.problem);
      else {
        for (const each of module.imports) {
          ids.add(each);
          leave(each, module.file.path, () => lineOf(splitForm(each).path, module.text));
        }
      }
    }
    return { problems, packageImports };
  }

  private async resolveRoot(index: number): Promise<OnResolveResult> {
    const { key = "", specifier = "", from = "", line = 1 } = this.roots[index] ?? {};
    const importer: Module = { file: { package: null, path: from }, form: "", imports: new Set() };
    const result = await this.resolve(specifier, importer, false, () => line);
    this.rootIds.set(key, result.path);
    return result;
  }

  private async resolve(
    specifier: string,
    from: Module,
    required: boolean,
    line: () => number,
  ): Promise<OnResolveResult & { path: string }> {
    const { path, form: written } = splitForm(specifier);
    // Vaadin gives a style sheet to the code that names its export, and applies any other.
    const isBound = isStyleSheet(path) && boundImports(from.text).includes(specifier);
    const form = written || (isBound ? "inline" : "");
    const suffix = form && `?${form}`;
    let found: Resolved | PackageImport;
    try {
      const { resolver } = this.workshop;
      found = this.leavesPackages
        ? resolver.fromRepository(path, from.file.path)
        : await resolver.resolve(path, from.file, required ? "require" : "import");
    } catch (error) {
      const problem = problemAt(error, from.file, line());
      return this.add(`missing/${nameOf(from.file)}/${specifier}.cjs`, {
        file: NO_FILE,
        form,
        problem,
      });
    }
    if (found.kind === "frame") return { path: FROM_FRAME + found.name, external: true };
    if (found.kind === "package") return { path: found.specifier + suffix, external: true };
    if (found.kind === "code") {
      return this.add(`stand-in/${found.name}`, { file: NO_FILE, form: "", code: found.code });
    }
    const { file } = found;
    const isPure = file.package?.manifest.sideEffects === false && !isStyleSheet(file.path);
    // The form goes first, as esbuild reads a picture's type from the end of the name.
    const id = `${form || (file.package ? "package" : "source")}/${nameOf(file)}`;
    return { ...this.add(id, { file, form }), sideEffects: !isPure };
  }

  private add(id: string, module: Omit<Module, "imports">): { path: string; namespace: string } {
    if (!this.modules.has(id)) this.modules.set(id, { ...module, imports: new Set() });
    return { path: id, namespace: NAMESPACE };
  }

  private async load(id: string): Promise<OnLoadResult> {
    const module = this.modules.get(id);
    if (!module) throw new Error(`${id} was never resolved.`);
    if (module.code !== undefined && !module.problem) return { contents: module.code };
    try {
      if (!module.problem) {
        const loaded = await loadModule(this.workshop, module.file, module.form);
        if (typeof loaded.contents === "string") module.text = loaded.contents;
        return loaded;
      }
    } catch (error) {
      module.problem = problemAt(error, module.file, 1);
    }
    return { contents: FAILING_MODULE };
  }
}

function boundImports(text = ""): string[] {
  return Array.from(text.matchAll(/\bfrom\s*["']([^"'\n]+)["']/g), ([, path = ""]) => path);
}

function lineOf(specifier: string, text = ""): number {
  const places = [`"${specifier}`, `'${specifier}`].map((quoted) => text.indexOf(quoted));
  return text.slice(0, Math.max(0, ...places)).split("\n").length;
}
