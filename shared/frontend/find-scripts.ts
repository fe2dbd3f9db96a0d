import { allDemos, requireDemo, type DemoInGroup } from "../catalog/find-demo";
import { demoType, type Repository } from "../catalog/repository";
import type { Demo } from "../catalog/types";
import { applicationOf, type Application } from "../application/application";
import { mentionsOf } from "../application/mentions";
import { subjectsOf } from "../application/reach";
import { groupBy } from "../collections/group-by";
import { simpleName } from "../java/syntax";
import { remembered } from "../collections/remembered";
import { declarationsIn, type Declarations } from "./declarations";
import { lookOf, vaadinThemeOf } from "./look";
import { packageStyles } from "./package-styles";
import { isBuiltIn, reactPackages } from "../scripts/platform-packages";
import type { DemoScripts, PackageAssets, ScriptEntry, ScriptPlan } from "../scripts/types";

interface Needs extends Declarations {
  assets: PackageAssets[];
}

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

function entriesOf(files: readonly Pick<Declarations, "entries">[]): ScriptEntry[] {
  const all = files.flatMap(({ entries }) => entries);
  return firstOfEach(all, ({ id }) => id).sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

class ScriptFinder {
  private readonly declared = new Map<string, Declarations>();
  private readonly demosByFile: Map<string, DemoInGroup[]>;
  private readonly needs = new Map<Demo, Promise<Needs>>();
  private readonly looks = new Map<string, Promise<ReturnType<typeof lookOf>>>();
  private readonly plans = new Map<string, Promise<ScriptPlan>>();

  constructor(private readonly repository: Repository) {
    this.demosByFile = groupBy(allDemos(repository.catalog), ({ demo }) => demo.declaredAt.path);
  }

  ofDemo(demoId: string): Promise<DemoScripts> {
    return this.of(requireDemo(this.repository.catalog, demoId));
  }

  async of(subject: DemoInGroup): Promise<DemoScripts> {
    const { module } = subject.demo;
    const { entries, inlineScripts, assets } = await this.needsOf(subject);
    return {
      module,
      ...(await this.look(module)),
      entries,
      inlineScripts,
      ...(assets.length > 0 && { packageAssets: true }),
    };
  }

  plan(module: string): Promise<ScriptPlan> {
    const plan = this.plans.get(module) ?? this.makePlan(module);
    this.plans.set(module, plan);
    return plan;
  }

  private async makePlan(module: string): Promise<ScriptPlan> {
    const application = await applicationOf(this.repository, module);
    const demos = allDemos(this.repository.catalog).filter(({ demo }) => demo.module === module);
    const needs = await Promise.all(demos.map((each) => this.needsOf(each)));
    const { vaadin } = (await this.look(module)).look;
    const packages = [
      ...application.packages.map(({ name, version }) => ({ name, version })),
      ...(needs.some(({ react }) => react) ? reactPackages(vaadin) : []),
    ].filter(({ name }) => !isBuiltIn(name));
    const assets = [...new Set(needs.flatMap((each) => each.assets))];
    const libraries = this.repository.libraries?.jars;
    return {
      module,
      vaadin,
      frontend: application.frontend.folders,
      entries: entriesOf(needs),
      packages: firstOfEach(packages, ({ name }) => name),
      ...(assets.length > 0 && { assets }),
      ...(libraries && { libraries }),
    };
  }

  /** What a demo's Java and its help's declare, and what their styles and theme take from packages. */
  private needsOf(demo: DemoInGroup): Promise<Needs> {
    return remembered(this.needs, demo.demo, async () => {
      const application = await applicationOf(this.repository, demo.demo.module);
      const subjects = subjectsOf(demo);
      const reaches = subjects.map((subject) => application.javaOf(subject));
      const paths = new Set([
        ...reaches.flatMap(({ own }) => own),
        ...reaches.flatMap(({ around }) => around),
      ]);
      const declared = [...paths].map((path) =>
        this.declarationsFor(application, demo, path, paths),
      );
      const theme = await application.themeOf({ ...demo, help: false });
      const sheets = await Promise.all(
        subjects.map((each, index) => application.sheetsOf(each, reaches[index])),
      );
      const styles = await packageStyles(application, theme, sheets.flat());
      return {
        entries: entriesOf([{ entries: styles }, ...declared]),
        inlineScripts: declared.some(({ inlineScripts }) => inlineScripts),
        react: declared.some(({ react }) => react),
        assets: [...theme, ...application.packages.filter(({ at }) => paths.has(at.path))].flatMap(
          ({ assets }) => assets,
        ),
      };
    });
  }

  /** Borrowing a constant or a helper of another demo does not draw it, so its own scripts stay away. */
  private declarationsFor(
    application: Application,
    { demo }: DemoInGroup,
    path: string,
    reached: ReadonlySet<string>,
  ): Declarations {
    const { java } = this.repository;
    const declared = remembered(this.declared, `${demo.module} ${path}`, () =>
      declarationsIn(this.repository, application.frontend, path),
    );
    const other =
      declared.entries.length > 0 &&
      path !== demo.declaredAt.path &&
      this.demosByFile.get(path)?.[0];
    if (!other) return declared;
    const whole = new RegExp(
      `\\b${simpleName(other.demo.className)}\\b(?!\\s*\\.(?!\\s*class\\b))`,
    );
    const users = [...reached]
      .map((each) => mentionsOf(java, each))
      .filter(({ files }) => files.has(path));
    // The layout that lists it names it too.
    const drawn = users.some(({ code, words }) => whole.test(code) && !words.has("addDemo"));
    if (drawn || users.length === 0) return declared;
    const head = demoType(this.repository, other.demo)?.location.line ?? 0;
    return { ...declared, entries: declared.entries.filter(({ at }) => at.line > head) };
  }

  private look(module: string): Promise<ReturnType<typeof lookOf>> {
    return remembered(this.looks, module, async () =>
      lookOf(this.repository, module, await vaadinThemeOf(this.repository, module)),
    );
  }
}
