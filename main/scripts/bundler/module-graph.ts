import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { toFailure } from "../../../shared/errors/user-error";
import { FROM_FRAME, type ScriptProblem } from "../../../shared/scripts/types";
import { loadModule, splitForm, type Form, type Loaded } from "./load-module";
import { nameOf, type ModuleFile } from "./module-file";
import type { PackageImport, Resolved } from "./resolver";
import {
  absentModule,
  FAILING_MODULE,
  halfOfWaiting,
  takingModule,
  waitingModule,
} from "./stand-ins";
import { isStyleSheet } from "./styles";
import { isOptional, parseSource } from "./syntax";
import { problemAt, type Workshop } from "./workshop";

/** One export of a stage's bundle: a function that loads `specifier`. */
export interface Root {
  key: string;
  specifier: string;
  /** The Java file that names it; empty for an import of a package. */
  from: string;
  line: number;
}

/** All that a root loads. */
export interface Reach {
  problems: ScriptProblem[];
  /** What it leaves to the other stage. */
  packageImports: Record<string, Root>;
  /** The repository's files, and packages as `name@version`. */
  sources: string[];
}

export interface GraphOptions {
  /** Set if imports of packages are left to the other stage: those that wait at their top level. */
  waitingPackages?: readonly string[];
  /** For a worker's bundle, whose one root is a file. */
  entry?: ModuleFile;
  bundleWorker: (file: ModuleFile) => Promise<string | null>;
}

interface Module extends Pick<Loaded, "source" | "lines"> {
  file: ModuleFile;
  form: Form;
  /** Set for a stand-in. */
  code?: string;
  /** Set for one that stands for an import of the other stage. */
  leftImport?: string;
  problem?: ScriptProblem;
  imports: Set<string>;
}

type Resolution = OnResolveResult & { path: string };

const NAMESPACE = "preview";
/** Where esbuild looks for an import that is a pattern, which it does not hand to the resolver. */
const NOWHERE = "/no-such-folder".repeat(16);
const NO_FILE: ModuleFile = { package: null, path: "" };
const NOT_INSTALLED = /^(import-missing|package-undeclared)$/;

/** The modules of one stage, as esbuild asks for them. One that fails is replaced, not fatal. */
export class ModuleGraph {
  private readonly modules = new Map<string, Module>();
  private readonly rootIds = new Map<string, string>();

  constructor(
    private readonly workshop: Workshop,
    private readonly roots: readonly Root[],
    private readonly options: GraphOptions,
  ) {}

  /** The code that it is built with imports each root by its index. */
  readonly plugin: Plugin = {
    name: NAMESPACE,
    setup: (build) => {
      build.onResolve({ filter: /^/ }, async ({ path, importer, namespace, kind }) => {
        const from = namespace === NAMESPACE ? this.modules.get(importer) : undefined;
        if (!from) return this.resolveRoot(Number(path));
        if (from.leftImport !== undefined) return this.standIn(path, halfOfWaiting(path));
        const result = await this.resolve(path, from, kind, () => lineOf(path, from));
        from.imports.add(result.path);
        return result;
      });
      build.onLoad({ filter: /^/ }, async ({ path }) => ({
        ...(await this.load(path)),
        resolveDir: NOWHERE,
      }));
    },
  };

  /** The file behind esbuild's name for a module, and how to get from esbuild's lines to its own. */
  sourceOf(name: string): Pick<Module, "file" | "lines"> | undefined {
    return this.modules.get(name.replace(`${NAMESPACE}:`, ""));
  }

  /** Takes note of an error that esbuild found in a module. False if that cannot help. */
  fail(name: string, error: (file: ModuleFile) => unknown, line: number): boolean {
    const module = this.modules.get(name.replace(`${NAMESPACE}:`, ""));
    if (!module || module.problem) return false;
    const written = (module.lines?.[line - 1] ?? line - 1) + 1;
    module.problem = problemAt(error(module.file), module.file, written);
    return true;
  }

  reach({ key, from, line }: Root): Reach {
    const first = this.rootIds.get(key) ?? "";
    const importers = new Map<string, Module | undefined>([[first, undefined]]);
    const problems: ScriptProblem[] = [];
    const packageImports: Record<string, Root> = {};
    const sources = new Set<string>();
    for (const [id, importer] of importers) {
      const module = this.modules.get(id);
      if (!module) continue;
      const { file, leftImport: left } = module;
      if (file.path)
        sources.add(file.package ? `${file.package.name}@${file.package.version}` : file.path);
      if (left !== undefined) {
        const at = importer
          ? { from: importer.file.path, line: lineOf(splitForm(left).path, importer) }
          : { from, line };
        packageImports[left] = { key: left, specifier: left, ...at };
      }
      if (module.problem) problems.push(module.problem);
      // They were resolved in no fixed order.
      else
        for (const each of [...module.imports].sort())
          if (!importers.has(each)) importers.set(each, module);
    }
    return { problems, packageImports, sources: [...sources] };
  }

  private async resolveRoot(index: number): Promise<OnResolveResult> {
    const { key = "", specifier = "", from = "", line = 1 } = this.roots[index] ?? {};
    const importer: Module = { file: { package: null, path: from }, form: "", imports: new Set() };
    const { entry } = this.options;
    const result = entry
      ? this.addFile(entry, "")
      : await this.resolve(specifier, importer, "entry-point", () => line);
    this.rootIds.set(key, result.path);
    // What a root is asked for is its effects, whatever its package says of itself.
    return { ...result, sideEffects: true };
  }

  private async resolve(
    specifier: string,
    from: Module,
    kind: OnResolveArgs["kind"],
    line: () => number,
  ): Promise<Resolution> {
    const { path, form: written } = splitForm(specifier);
    // Vaadin gives a style sheet to the code that names its export, and applies any other.
    const isBound = isStyleSheet(path) && boundImports(from).includes(specifier);
    const form = written || (isBound ? "inline" : "");
    const { resolver } = this.workshop;
    const { waitingPackages } = this.options;
    const isRequired = kind === "require-call";
    let found: Resolved | PackageImport;
    try {
      // Whether a `require` can fail must be known here, where its script is.
      const isLeft =
        waitingPackages &&
        !from.file.package &&
        !(isRequired && (await this.canDoWithout(from, specifier)));
      found = isLeft
        ? resolver.fromRepository(path, from.file.path)
        : await resolver.resolve(path, from.file, isRequired ? "require" : "import");
    } catch (error) {
      const name = `missing/${nameOf(from.file)}/${specifier}.cjs`;
      if (
        isRequired &&
        NOT_INSTALLED.test(toFailure(error).code) &&
        (await this.canDoWithout(from, specifier))
      )
        return this.standIn(name, absentModule(specifier));
      return this.add(name, { file: NO_FILE, form, problem: problemAt(error, from.file, line()) });
    }
    if (found.kind === "file") return this.addFile(found.file, form);
    if (found.kind === "code") return this.standIn(found.name, found.code);
    if (found.kind === "frame")
      return this.standIn(FROM_FRAME + found.name, takingModule(FROM_FRAME + found.name));
    const left = found.specifier + (form && `?${form}`);
    const code = waitingPackages?.includes(left) ? waitingModule(left) : takingModule(left);
    return this.add(`left/${left}/`, { file: NO_FILE, form: "", code, leftImport: left });
  }

  private async canDoWithout({ source }: Module, specifier: string): Promise<boolean> {
    const parsed = source && (await parseSource(this.workshop.build, source.text, source.loader));
    return parsed !== undefined && isOptional(parsed, specifier);
  }

  private addFile(file: ModuleFile, form: Form): Resolution {
    const isPure = file.package?.manifest.sideEffects === false && !isStyleSheet(file.path);
    // The form goes first, as esbuild reads a picture's type from the end of the name. From .mjs it
    // would read that a default import is a whole CommonJS module, which our stand-ins are.
    const id = `${form || (file.package ? "package" : "source")}/${nameOf(file)}`;
    return { ...this.add(id.replace(/\.m[jt]s$/, "$&~"), { file, form }), sideEffects: !isPure };
  }

  private standIn(name: string, code: string): Resolution {
    return this.add(`stand-in/${name}/`, { file: NO_FILE, form: "", code });
  }

  private add(id: string, module: Omit<Module, "imports">): Resolution {
    if (!this.modules.has(id)) this.modules.set(id, { ...module, imports: new Set() });
    return { path: id, namespace: NAMESPACE };
  }

  private async load(id: string): Promise<OnLoadResult> {
    const module = this.modules.get(id);
    if (!module) throw new Error(`${id} was never resolved.`);
    if (module.problem) return { contents: FAILING_MODULE };
    if (module.code !== undefined) return { contents: module.code };
    try {
      const { contents, loader, ...about } = await loadModule(
        this.workshop,
        module.file,
        module.form,
        this.options.bundleWorker,
      );
      Object.assign(module, about);
      return { contents, loader };
    } catch (error) {
      module.problem = problemAt(error, module.file, 1);
      return { contents: FAILING_MODULE };
    }
  }
}

function boundImports({ source }: Module): string[] {
  return Array.from(
    source?.text.matchAll(/\bfrom\s*["']([^"'\n]+)["']/g) ?? [],
    ([, path = ""]) => path,
  );
}

function lineOf(specifier: string, { source }: Module): number {
  const text = source?.text ?? "";
  const places = [`"${specifier}`, `'${specifier}`].map((quoted) => text.indexOf(quoted));
  return text.slice(0, Math.max(0, ...places)).split("\n").length;
}
