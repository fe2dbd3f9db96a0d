import * as v from "valibot";
import { allDemos, requireDemo, type DemoInGroup } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { joinInside } from "../files/paths";
import { applicationOf } from "../application/application";
import { subjectsOf } from "../application/reach";
import { remembered } from "../collections/remembered";
import { declarationsIn, themeDeclarations, type Declarations } from "./declarations";
import { FrontendFolders } from "./frontend-folders";
import { lookOf, vaadinThemeOf } from "./look";
import { isBuiltIn, reactPackages } from "../scripts/platform-packages";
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
  private readonly looks = new Map<string, Promise<ReturnType<typeof lookOf>>>();
  private readonly plans = new Map<string, Promise<ScriptPlan>>();

  constructor(private readonly repository: Repository) {
    this.frontend = new FrontendFolders(repository.files);
  }

  ofDemo(demoId: string): Promise<DemoScripts> {
    return this.of(requireDemo(this.repository.catalog, demoId));
  }

  async of(subject: DemoInGroup): Promise<DemoScripts> {
    const { module } = subject.demo;
    const declared = await this.declaredFor(subject);
    return {
      module,
      ...(await this.look(module)),
      entries: entriesOf(declared),
      inlineScripts: declared.some(({ inlineScripts }) => inlineScripts),
    };
  }

  plan(module: string): Promise<ScriptPlan> {
    const plan = this.plans.get(module) ?? this.makePlan(module);
    this.plans.set(module, plan);
    return plan;
  }

  private async makePlan(module: string): Promise<ScriptPlan> {
    const { classPath } = await applicationOf(this.repository, module);
    const demos = allDemos(this.repository.catalog).filter(({ demo }) => demo.module === module);
    const files = [
      ...new Set((await Promise.all(demos.map((each) => this.declaredFor(each)))).flat()),
    ];
    // Flow installs every package on the class path, whether or not a view uses its class.
    const others = classPath.sourcesWith(/NpmPackage/).map((path) => this.declarations(path));
    const { vaadin } = (await this.look(module)).look;
    const packages = [
      ...[...files, ...others].flatMap((each) => each.packages),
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

  /** What the demo's Java and its help's declare, and then its theme. */
  private async declaredFor(demo: DemoInGroup): Promise<Declarations[]> {
    const application = await applicationOf(this.repository, demo.demo.module);
    const reaches = subjectsOf(demo).map((subject) => application.javaOf(subject));
    const paths = new Set([
      ...reaches.flatMap(({ own }) => own),
      ...reaches.flatMap(({ around }) => around),
    ]);
    const theme = await application.themeOf({ ...demo, help: false });
    return [
      ...[...paths].map((path) => this.declarations(path)),
      ...theme.map((folder) => themeDeclarations(this.frontend, folder)),
    ];
  }

  private look(module: string): Promise<ReturnType<typeof lookOf>> {
    return remembered(this.looks, module, async () =>
      lookOf(this.repository, module, await vaadinThemeOf(this.repository, module)),
    );
  }

  private declarations(path: string): Declarations {
    const found = this.declared.get(path) ?? declarationsIn(this.repository, this.frontend, path);
    this.declared.set(path, found);
    return found;
  }
}
