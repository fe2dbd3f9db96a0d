import * as v from "valibot";
import { allDemos, requireDemo } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { joinInside } from "../files/paths";
import { moduleOf } from "../java/source-root";
import { declarationsIn, type Declarations } from "./declarations";
import { FrontendFolders } from "./frontend-folders";
import { lookOf } from "./look";
import { isBuiltIn, reactPackages } from "../scripts/platform-packages";
import { usedJava } from "./used-java";
import type { DeclaredPackage, DemoScripts, ScriptEntry, ScriptPlan } from "../scripts/types";

const ManifestSchema = v.object({ dependencies: v.record(v.string(), v.string()) });
/** In Flow's order. */
const KINDS: ScriptEntry["kind"][] = ["style", "module", "classic"];

const finders = new WeakMap<Repository, ScriptFinder>();

/** Reads which scripts and packages demos ask for. It runs and fetches nothing. */
export function scriptFinder(repository: Repository): ScriptFinder {
  const finder = finders.get(repository) ?? new ScriptFinder(repository);
  finders.set(repository, finder);
  return finder;
}

function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const first = new Map<string, T>();
  for (const item of items) if (!first.has(keyOf(item))) first.set(keyOf(item), item);
  return [...first.values()];
}

function entriesOf(files: readonly Declarations[]): ScriptEntry[] {
  const all = files.flatMap(({ entries }) => entries);
  return firstOfEach(all, ({ id }) => id).sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

class ScriptFinder {
  readonly frontend: FrontendFolders;
  private readonly declared = new Map<string, Declarations>();
  private readonly looks = new Map<string, ReturnType<typeof lookOf>>();
  private readonly plans = new Map<string, Promise<ScriptPlan>>();
  private declaringPackages: string[] | undefined;

  constructor(private readonly repository: Repository) {
    this.frontend = new FrontendFolders(repository.files);
  }

  ofDemo(demoId: string): DemoScripts {
    const { module } = requireDemo(this.repository.catalog, demoId).demo;
    const files = this.javaOf(demoId).map((path) => this.declarations(path));
    return {
      module,
      ...this.look(module),
      entries: entriesOf(files),
      inlineScripts: files.some(({ inlineScripts }) => inlineScripts),
    };
  }

  /** The packages that the demo's own classes declare. */
  packagesOfDemo(demoId: string): DeclaredPackage[] {
    const all = this.javaOf(demoId).flatMap((path) => this.declarations(path).packages);
    return firstOfEach(all, ({ name }) => name);
  }

  plan(module: string): Promise<ScriptPlan> {
    const plan = this.plans.get(module) ?? this.makePlan(module);
    this.plans.set(module, plan);
    return plan;
  }

  private async makePlan(module: string): Promise<ScriptPlan> {
    const { catalog, java } = this.repository;
    const demos = allDemos(catalog).filter(({ demo }) => demo.module === module);
    const paths = new Set(demos.flatMap(({ demo }) => this.javaOf(demo.id)));
    const files = [...paths].map((path) => this.declarations(path));
    // Flow installs every package on the class path, whether or not a view uses its class.
    const modules = new Set([...paths].map(moduleOf));
    this.declaringPackages ??= java.mentioning(/NpmPackage/);
    const others = this.declaringPackages.filter((path) => modules.has(moduleOf(path)));
    const { vaadin } = this.look(module).look;
    const packages = [
      ...[...paths, ...others].flatMap((path) => this.declarations(path).packages),
      ...(await this.dependencies(module)),
      ...(files.some(({ react }) => react) ? reactPackages(vaadin) : []),
    ].filter(({ name }) => !isBuiltIn(name));
    return {
      module,
      vaadin,
      entries: entriesOf(files),
      packages: firstOfEach(packages, ({ name }) => name),
    };
  }

  /** An application may declare packages in its package.json instead. */
  private async dependencies(module: string): Promise<DeclaredPackage[]> {
    const { files } = this.repository;
    const path = joinInside(module, "package.json") ?? "";
    if (!files.has(path)) return [];
    try {
      const { dependencies } = v.parse(ManifestSchema, JSON.parse(await files.text(path)));
      return Object.entries(dependencies).map(([name, version]) => ({ name, version }));
    } catch {
      // An import that needed it says that its package is not declared.
      return [];
    }
  }

  private javaOf(demoId: string): string[] {
    const { group, demo } = requireDemo(this.repository.catalog, demoId);
    return usedJava(this.repository, group, demo);
  }

  private look(module: string): ReturnType<typeof lookOf> {
    const look = this.looks.get(module) ?? lookOf(this.repository, module);
    this.looks.set(module, look);
    return look;
  }

  private declarations(path: string): Declarations {
    const found = this.declared.get(path) ?? declarationsIn(this.repository, this.frontend, path);
    this.declared.set(path, found);
    return found;
  }
}
