import { allDemos, type DemoInGroup } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { moduleAt } from "../../catalog/variables";
import { remembered } from "../../collections/remembered";
import { simpleName } from "../../java/syntax";
import type { Variables } from "../../pipeline/types";
import { buildFiles, librariesOf } from "./build-facts";
import { changedFiles } from "./changed-files";
import { hashOf } from "./essence";
import { footprintOf, versionFiles, type Footprint } from "./footprint";
import { pairDemos, type Pair } from "./pair-demos";
import { Side } from "./side";
import type { ChangedFile, Changes, Changeset, DemoChange } from "./types";
import { Verdicts } from "./verdicts";

/** By path, a hash of what a differing file holds now. */
type Differences = Map<string, string>;

/** Which demos differ between two states of a repository in a way that a reader could tell. In doubt, one does. */
export async function changesOf(
  base: Repository,
  head: Repository,
  ownVariables: Variables,
): Promise<Changes> {
  const sides = [new Side(base, ownVariables), new Side(head, ownVariables)] as const;
  const changed = await changedFiles(...sides);
  const comparer = new Comparer(...sides, changed);
  const changeset: Changeset = [];
  for (const pair of pairDemos(base, head)) changeset.push(await comparer.compare(pair));
  const explained = new Set(changeset.flatMap(({ files }) => files.map(({ path }) => path)));
  return {
    changeset,
    otherFiles: [...changed.values()].filter(({ path }) => !explained.has(path)),
  };
}

class Comparer {
  private readonly verdicts: Verdicts;
  private readonly libraries = new Map<string, Promise<Differences>>();

  constructor(
    private readonly base: Side,
    private readonly head: Side,
    private readonly changed: ReadonlyMap<string, ChangedFile>,
  ) {
    const demos = [base, head].flatMap(({ repository }) => allDemos(repository.catalog));
    this.verdicts = new Verdicts(
      base,
      head,
      new Set(demos.map(({ demo }) => simpleName(demo.className))),
    );
  }

  async compare(pair: Pair): Promise<DemoChange> {
    const { base, head } = pair;
    const { group, demo } = pair.head ?? pair.base;
    const found: Differences = new Map();
    await this.compareSources(pair, found);
    const facts = base && head ? factsOf(base, head) : [];
    if (this.changed.size > 0) {
      const before = base && (await footprintOf(this.base.repository, base));
      const after = head && (await footprintOf(this.head.repository, head));
      await this.compareFiles(pair, before, after, found);
      if (base && head && before && after) {
        this.comparePackages(before, after, found);
        const versions = [this.vaadinOf(this.base, base), this.vaadinOf(this.head, head)] as const;
        for (const [path, hash] of await this.compareLibraries(before, after, versions))
          found.set(path, hash);
        facts.push(
          ...fact("Vaadin", ...versions),
          ...fact("Theme", before.look.theme, after.look.theme),
        );
      }
    }
    const tabs = (side: Side, each: DemoInGroup): string =>
      side
        .shownSources(each.demo)
        .map(({ tab }) => tab)
        .join();
    const differs =
      !base ||
      !head ||
      facts.length > 0 ||
      found.size > 0 ||
      tabs(this.base, base) !== tabs(this.head, head);
    const unnamed = facts
      .filter(({ name }) => name !== "Label" && name !== "Route")
      .map(({ after }) => after);
    return {
      id: head ? demo.id : `removed ${demo.id}`,
      baseId: base?.demo.id ?? null,
      headId: head?.demo.id ?? null,
      className: demo.className,
      label: demo.label,
      group: { id: group.id, title: group.title },
      status: !base ? "added" : !head ? "removed" : differs ? "changed" : "same",
      files: [...found.keys()].map((path) => this.describe(path, pair)),
      facts,
      fingerprint: differs
        ? hashOf(JSON.stringify([demo.label, demo.route, !head, [...found], ...unnamed]))
        : "",
    };
  }

  private async compareSources({ base, head }: Pair, found: Differences): Promise<void> {
    const before = base ? this.base.shownSources(base.demo) : [];
    const after = head ? this.head.shownSources(head.demo) : [];
    for (const { path } of [...after, ...before]) {
      const [old, now] = [before, after].map((sources) =>
        sources.find((each) => each.path === path),
      );
      let hash = this.changed.has(path) ? await this.verdicts.of(path, "code") : null;
      // Another Vaadin version shows other branches of the same file, or another tab.
      if (hash === null && base && head && JSON.stringify(old) !== JSON.stringify(now)) {
        const shown = now && (await this.head.shownText(now));
        if (shown !== (old && (await this.base.shownText(old)))) hash = hashOf(shown ?? "");
      }
      if (hash !== null) found.set(path, hash);
    }
  }

  private async compareFiles(
    { base, head }: Pair,
    before: Footprint | undefined,
    after: Footprint | undefined,
    found: Differences,
  ): Promise<void> {
    const names = [head, base].flatMap((each) => (each ? simpleName(each.demo.className) : []));
    const isExplained = (): boolean =>
      !(base && head) && found.has((head ?? base)?.demo.declaredAt.path ?? "");
    for (const footprint of [after, before]) {
      for (const [path, part] of footprint?.files ?? []) {
        if (!this.changed.has(path) || found.has(path)) continue;
        const [old = "", now = ""] = [before, after].map((each) => each?.settings.get(path));
        const hash =
          part === "settings"
            ? old === now
              ? null
              : hashOf(now)
            : await this.verdicts.of(path, part, isExplained() ? [] : names);
        if (hash !== null) found.set(path, hash);
      }
    }
    if (!before || !after || found.size > 0) return;
    // A file that is as it was may have come into use or gone out of it, as when the build moves a folder.
    for (const [one, other] of [
      [after, before],
      [before, after],
    ] as const) {
      for (const [path, part] of one.files) {
        const isCompared = [this.base, this.head].every(({ repository }) =>
          repository.files.has(path),
        );
        if (isCompared && !path.endsWith(".java") && !other.files.has(path)) found.set(path, part);
      }
    }
  }

  private comparePackages(before: Footprint, after: Footprint, found: Differences): void {
    for (const { name } of [...after.packages, ...before.packages]) {
      const [old = [], now = []] = [before, after].map(({ packages }) =>
        packages.filter((each) => each.name === name),
      );
      const versions = (asked: typeof now): string =>
        [...new Set(asked.map(({ version }) => version))].toSorted().join();
      if (versions(old) === versions(now)) continue;
      const paths = [
        ...now.flatMap((each) => versionFiles(this.head.repository, each)),
        ...old.flatMap((each) => versionFiles(this.base.repository, each)),
      ];
      const declaring = [...now, ...old]
        .map(({ at }) => at.path)
        .filter((path) => this.changed.has(path));
      for (const path of declaring.length > 0
        ? declaring
        : paths.filter((each) => this.changed.has(each)))
        if (!found.has(path)) found.set(path, versions(now));
    }
  }

  /** Which demos use a library cannot be told without fetching it, so all of a module do. */
  private compareLibraries(
    before: Footprint,
    after: Footprint,
    vaadin: readonly [string, string],
  ): Promise<Differences> {
    return remembered(this.libraries, JSON.stringify([before.modules, after.modules]), async () => {
      const paths = buildFiles([...this.changed.keys()], [...before.modules, ...after.modules]);
      if (paths.length === 0) return new Map();
      const old = vaadin[0] + (await librariesOf(this.base.repository.files, before.modules));
      const now = vaadin[1] + (await librariesOf(this.head.repository.files, after.modules));
      return new Map(old === now ? [] : paths.map((path) => [path, hashOf(now)]));
    });
  }

  private vaadinOf({ repository }: Side, { demo }: DemoInGroup): string {
    return moduleAt(repository.catalog, demo.module)?.vaadinVersion ?? "none";
  }

  private describe(path: string, { base, head }: Pair): ChangedFile {
    const file = this.changed.get(path) ?? { path, status: "changed" };
    const from = base?.demo.declaredAt.path ?? "";
    const isRenamed =
      path === head?.demo.declaredAt.path && this.changed.get(from)?.status === "removed";
    return isRenamed ? { ...file, renamedFrom: from } : file;
  }
}

function fact(
  name: DemoChange["facts"][number]["name"],
  before: string,
  after: string,
): DemoChange["facts"] {
  return before === after ? [] : [{ name, before, after }];
}

function factsOf(base: DemoInGroup, head: DemoInGroup): DemoChange["facts"] {
  const both = (of: (each: DemoInGroup) => string): [string, string] => [of(base), of(head)];
  const routes = ({ demo: { route, aliases } }: DemoInGroup): string =>
    route === null ? "none" : [route, ...aliases.toSorted()].map((each) => `/${each}`).join(", ");
  const tabs = ({ group }: DemoInGroup): string =>
    group.kind === "tabbed" ? `a tab of ${simpleName(group.className ?? "")}` : "no tab";
  return [
    ...fact("Class", ...both(({ demo }) => demo.className)),
    ...fact("Label", ...both(({ demo }) => demo.label)),
    ...fact("Route", ...both(routes)),
    ...fact("Group", ...both(tabs)),
  ];
}
