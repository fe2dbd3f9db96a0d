import { allDemos, type DemoInGroup } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { remembered } from "../collections/remembered";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { simpleName } from "../java/syntax";
import { layoutsOf } from "./layouts";
import { mentionsOf } from "./mentions";
import { HOLE, matches } from "./name-pattern";
import type { StartUp } from "./start-up";

/** A demo, or its help. */
export interface Subject extends DemoInGroup {
  help: boolean;
}

export function subjectsOf({ group, demo }: DemoInGroup): Subject[] {
  return (demo.help ? [false, true] : [false]).map((help) => ({ group, demo, help }));
}

/** The Java files that a demo can reach, nearest first. */
export interface Reach {
  /** The view, and all that it uses. */
  own: string[];
  /** Its layouts and the application's start-up, with what only they use. */
  around: string[];
  /** Both, the sources behind tables, and the views that are only linked to, which are there to be named. */
  all: string[];
}

/** What one file leads to. */
interface Links {
  uses: string[];
  /** Views and layouts that it names only as `X.class`. */
  views: string[];
}

/** The words of code that can draw a view which it names only by its class or its route. */
const SHOWS_VIEWS = [
  "IFrame",
  "forwardTo",
  "rerouteTo",
  "newInstance",
  "getOrCreate",
  "createComponent",
];
const LISTS_VIEWS = ["MenuConfiguration", "getAvailableRoutes"];

/** Follows names from file to file. It parses few of them, and may find too much. */
export class Reaches {
  private readonly links = new Map<string, Links>();
  private readonly surroundings = new Map<string, { used: string[]; views: string[] }>();
  private readonly demos: DemoInGroup[];
  private readonly demosByFile: Map<string, DemoInGroup[]>;
  private readonly tabsByFile: Map<string | undefined, DemoInGroup[]>;

  /** `services` gives, for the file of an interface, those of the classes that service files list for it. */
  constructor(
    private readonly repository: Repository,
    module: string,
    private readonly startUp: StartUp,
    private readonly services: ReadonlyMap<string, string[]>,
  ) {
    const all = allDemos(repository.catalog);
    this.demos = all.filter(({ demo }) => demo.module === module);
    this.demosByFile = groupBy(all, ({ demo }) => demo.declaredAt.path);
    const tabbed = all.filter(({ group }) => group.kind === "tabbed");
    this.tabsByFile = groupBy(tabbed, ({ group }) => group.declaredAt?.path);
  }

  of(subject: Subject): Reach {
    const { demo, help } = subject;
    const layouts = this.layoutFiles(subject);
    const start = [help && demo.help ? demo.help.rendererAt.path : demo.declaredAt.path];
    const renderer =
      help && demo.help && this.repository.java.find(demo.help.rendererClass, start[0] ?? "");
    if (renderer) start.push(renderer.file.path);

    const own = this.follow(start, layouts);
    const outer = remembered(this.surroundings, layouts.join(), () => {
      const used = [...this.follow([...layouts, ...this.startUp.always])];
      return { used, views: used.flatMap((path) => this.linksOf(path).views) };
    });
    const around = outer.used.filter((path) => !own.has(path));
    // The view may make one that it links to by reflection, while a menu only reads its annotations.
    const linked = this.follow([...own].flatMap((path) => this.linksOf(path).views));
    for (const path of linked)
      for (const view of this.linksOf(path).views)
        if (!this.demosByFile.has(view)) linked.add(view);
    // The source behind a table only lends it members. The frame has that class's scripts and styles.
    const isRun = (path: string): boolean => !this.repository.libraries?.hasTable(path);
    return {
      own: [...own].filter(isRun),
      around: around.filter(isRun),
      all: [...new Set([...own, ...around, ...linked, ...outer.views])],
    };
  }

  layoutsOf(subject: DemoInGroup): JavaType[] {
    return layoutsOf(this.repository, this.startUp, subject);
  }

  private layoutFiles(subject: DemoInGroup): string[] {
    return this.layoutsOf(subject).map(({ file }) => file.path);
  }

  /** `layouts` count only where they are named by more than `X.class`. */
  private follow(start: readonly string[], layouts: readonly string[] = []): Set<string> {
    const { java } = this.repository;
    const reached = new Set(start.filter((path) => java.text(path) !== undefined));
    for (const path of reached) {
      for (const used of this.linksOf(path).uses)
        if (!layouts.includes(used) || !mentionsOf(java, path).files.get(used)) reached.add(used);
    }
    return reached;
  }

  private linksOf(path: string): Links {
    return remembered(this.links, path, () => this.search(path));
  }

  private search(path: string): Links {
    const { java, libraries } = this.repository;
    if (libraries?.hasTable(path)) return { uses: [], views: [] };
    const { files, words, strings } = mentionsOf(java, path);
    const head = this.startUp
      .idleShell(path)
      ?.annotations.map(({ node }) => node.text)
      .join();
    if (head !== undefined) {
      const parents = (java.file(path)?.types ?? []).flatMap((type) => lineage(java, type));
      const named = [...files.keys()].filter((file) =>
        head.includes(simpleName(java.roots.classNameOf(file))),
      );
      return { uses: [...parents.map(({ file }) => file.path), ...named], views: [] };
    }
    const has = (some: readonly string[]): boolean => some.some((word) => words.has(word));
    const tabs = new Set(this.tabsByFile.get(path)?.map(({ demo }) => demo.declaredAt.path));
    const links: Links = { uses: [], views: [] };
    const shown = has(SHOWS_VIEWS) ? this.demosAt(strings) : [];
    for (const [file, onlyAsClass] of files) {
      // Listing demos is the window's job, though a layout may read a constant of one.
      if (tabs.has(file)) continue;
      const demos = this.demosByFile.get(file);
      if (!onlyAsClass || !(demos || this.tabsByFile.has(file))) links.uses.push(file);
      else if (demos && has(SHOWS_VIEWS)) shown.push(...demos);
      else links.views.push(file);
    }
    links.uses.push(
      ...(libraries?.loadedBy(path) ?? []),
      ...shown.flatMap((each) => [each.demo.declaredAt.path, ...this.layoutFiles(each)]),
      ...this.startUp.wantedBy(words),
      ...(has(["forName", "loadClass"]) ? this.classesIn(path) : []),
      ...(words.has("ServiceLoader") ? [path, ...files.keys()] : []).flatMap(
        (file) => this.services.get(file) ?? [],
      ),
      ...strings.flatMap(
        (text) =>
          (/^[\w.]+\.[A-Z][\w$]*$/.test(text) && java.pathOf(text.replace(/\$.*/, ""), path)) || [],
      ),
    );
    if (has(LISTS_VIEWS)) links.views.push(...this.demos.map(({ demo }) => demo.declaredAt.path));
    return links;
  }

  /** The views that one of these addresses leads to. */
  private demosAt(addresses: readonly string[]): DemoInGroup[] {
    const routes = new Set(
      addresses.map((text) => text.replace(/[?#\0].*/s, "").replace(/^\.?\/|\/$/g, "")),
    );
    return this.demos.filter(({ demo }) =>
      [demo.route, ...demo.aliases].some(
        (route) => route !== null && routes.has(route.replace(/\/?:.*/, "")),
      ),
    );
  }

  /** The classes whose names a file puts together behind a package's. */
  private classesIn(path: string): string[] {
    const { java } = this.repository;
    const own = java.roots.classNameOf(path).replace(/\.?[^.]*$/, "");
    const { strings, words } = mentionsOf(java, path);
    const asksPackage = words.has("getPackageName") || words.has("getPackage");
    const patterns = strings
      .filter((text) => text.includes(HOLE))
      .map((text) => (asksPackage && text.startsWith(`${HOLE}.`) ? own + text.slice(1) : text))
      .filter((text) => /^\w+\.|\.[A-Z]\w*$/.test(text));
    return patterns.flatMap((pattern) =>
      java.paths.filter((file) => matches(pattern, java.roots.classNameOf(file))),
    );
  }
}
