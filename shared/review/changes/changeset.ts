import { allDemos, type DemoInGroup } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { simpleName } from "../../java/syntax";
import type { Variables } from "../../pipeline/types";
import { essenceOf, hashOf, withoutTabs } from "./essence";
import { Footprints, type Footprint } from "./footprint";
import { readPackages, type Packages } from "./packages";
import { pairDemos, type Pair } from "./pair-demos";
import { Side } from "./side";
import type { ChangedFile, Changeset, DemoChange } from "./types";

/** By path, a hash of what a differing file holds now. */
type Differences = Map<string, string>;

/** Which demos differ between two states of a repository in a way that a reader could tell. */
export async function changesetOf(
  base: Repository,
  head: Repository,
  ownVariables: Variables,
): Promise<Changeset> {
  const comparer = new Comparer(new Side(base, ownVariables), new Side(head, ownVariables), [
    await readPackages(base),
    await readPackages(head),
  ]);
  const changeset: Changeset = [];
  for (const pair of pairDemos(base.catalog, head.catalog))
    changeset.push(await comparer.compare(pair));
  return changeset;
}

class Comparer {
  private readonly footprints: [base: Footprints, head: Footprints];
  private readonly demoNames: Set<string>;
  /** Both sides have the same paths, demos and layouts, so equal files lead to the same others. */
  private readonly alike: boolean;
  /** The files seen so far that differ at all, even where no reader could tell. */
  private readonly unequal = new Set<string>();
  /** For a demo's own files and for those around it: the new hash, or null for no difference. */
  private readonly verdicts = {
    own: new Map<string, string | null>(),
    around: new Map<string, string | null>(),
  };

  constructor(
    private readonly base: Side,
    private readonly head: Side,
    private readonly packages: [base: Packages, head: Packages],
  ) {
    const [before, after] = [base.repository, head.repository];
    const views = [before, after].map(({ catalog }) =>
      allDemos(catalog).map(({ demo }) => demo.className),
    );
    this.demoNames = new Set(views.flat().map(simpleName));
    const all = new Map(packages.flatMap((each) => [...each]));
    const ofHead = new Footprints(after, all);
    const [groupsBefore, groupsAfter] = [before, after].map(({ catalog }) =>
      catalog.groups.map(({ declaredAt }) => declaredAt?.path).join(),
    );
    const alike = (this.alike =
      before.files.paths.join() === after.files.paths.join() &&
      views[0]?.join() === views[1]?.join() &&
      groupsBefore === groupsAfter);
    const ofBase = new Footprints(before, all, (path) => {
      const text = alike ? before.java.text(path) : undefined;
      return text !== undefined && text === after.java.text(path)
        ? ofHead.linksOf(path)
        : undefined;
    });
    this.footprints = [ofBase, ofHead];
  }

  async compare({ base, head }: Pair): Promise<DemoChange> {
    const { group, demo } = head ?? base;
    const found: Differences = new Map();
    await this.compareSources(base, head, found);
    await this.compareFootprints(base, head, found);
    const facts = base && head ? factsOf(base, head) : [];
    const tabs = (side: Side, each: DemoInGroup): string =>
      side
        .shownSources(each.demo)
        .map(({ tab }) => tab)
        .join();
    const looksOther =
      !base || !head || facts.length > 0 || tabs(this.base, base) !== tabs(this.head, head);
    if (looksOther && !found.has(demo.declaredAt.path)) {
      // What its own file does not explain was said where it is added to its layout.
      const { around } = await this.footprints[head ? 1 : 0].of({ group, demo });
      for (const path of around) {
        const namesIt = (head ? this.head : this.base).repository.java
          .text(path)
          ?.includes(simpleName(demo.className));
        if (namesIt && !found.has(path) && (await this.verdict(path, "own")) !== null)
          found.set(path, "");
      }
    }
    const differs = looksOther || found.size > 0;
    return {
      id: head ? demo.id : `removed ${demo.id}`,
      baseId: base?.demo.id ?? null,
      headId: head?.demo.id ?? null,
      className: demo.className,
      label: demo.label,
      group: { id: group.id, title: group.title },
      status: !base ? "added" : !head ? "removed" : differs ? "changed" : "same",
      files: [...found.keys()].map((path) => this.describe(path)),
      facts,
      fingerprint: differs
        ? hashOf(JSON.stringify([demo.label, demo.route, !head, [...found]]))
        : "",
    };
  }

  private async compareSources(
    base: Pair["base"],
    head: Pair["head"],
    found: Differences,
  ): Promise<void> {
    const before = base ? this.base.shownSources(base.demo) : [];
    const after = head ? this.head.shownSources(head.demo) : [];
    for (const { path } of [...after, ...before]) {
      const [old, now] = [before, after].map((sources) =>
        sources.find((each) => each.path === path),
      );
      let hash = await this.verdict(path, "own");
      // Another Vaadin version shows other branches of the same file, or another tab.
      if (hash === null && base && head && JSON.stringify(old) !== JSON.stringify(now)) {
        const shown = now && (await this.head.shownText(now));
        if (shown !== (old && (await this.base.shownText(old)))) hash = hashOf(shown ?? "");
      }
      if (hash !== null) found.set(path, hash);
    }
  }

  private async compareFootprints(
    base: Pair["base"],
    head: Pair["head"],
    found: Differences,
  ): Promise<void> {
    const ofHead = head && (await this.footprints[1].of(head));
    const isEqual = base && head && ofHead && (await this.hasEqualFiles(base, head, ofHead));
    const footprints = [ofHead, base && !isEqual ? await this.footprints[0].of(base) : undefined];
    for (const kind of isEqual ? [] : (["own", "around"] as const)) {
      for (const footprint of footprints) {
        for (const path of footprint?.[kind] ?? []) {
          const known = this.verdicts[kind].get(path);
          const hash = known === undefined ? await this.verdict(path, kind) : known;
          if (hash !== null && !found.has(path)) found.set(path, hash);
        }
      }
    }
    for (const name of footprints.flatMap((footprint) => [...(footprint?.packages ?? [])])) {
      const [before, after] = this.packages.map((packages) => packages.get(name));
      const versions = (asked?: Map<string, string>): string =>
        [...new Set(asked?.values())].toSorted().join();
      if (versions(before) === versions(after)) continue;
      for (const path of [...(after?.keys() ?? []), ...(before?.keys() ?? [])])
        if (!found.has(path) && before?.get(path) !== after?.get(path))
          found.set(path, versions(after));
    }
  }

  /** If so, the base's footprint is the head's, and need not be followed again. */
  private async hasEqualFiles(
    base: DemoInGroup,
    head: DemoInGroup,
    footprint: Footprint,
  ): Promise<boolean> {
    const [before, after] = [
      this.footprints[0].startsOf(base),
      this.footprints[1].startsOf(head),
    ].map(({ own, around }) => JSON.stringify([[...own], [...around]]));
    if (!this.alike || before !== after) return false;
    for (const kind of ["own", "around"] as const) {
      const unread = [...footprint[kind]].filter((path) => !this.verdicts[kind].has(path));
      // All at once, as git answers many requests nearly as soon as one.
      await Promise.all(unread.map((path) => this.verdict(path, kind)));
    }
    return ![...this.unequal].some((path) => footprint.own.has(path) || footprint.around.has(path));
  }

  private async verdict(path: string, kind: "own" | "around"): Promise<string | null> {
    const known = this.verdicts[kind].get(path);
    if (known !== undefined) return known;
    const contents = await Promise.all([this.base.content(path), this.head.content(path)]);
    const essence = (text: string | null): string | null => {
      if (text === null) return null;
      return kind === "around" && path.endsWith(".java")
        ? withoutTabs(text, this.demoNames)
        : essenceOf(text);
    };
    if (contents[0] !== contents[1]) this.unequal.add(path);
    const [before, after] = this.unequal.has(path) ? contents.map(essence) : [];
    const verdict = before === after ? null : hashOf(after ?? "");
    this.verdicts[kind].set(path, verdict);
    return verdict;
  }

  private describe(path: string): ChangedFile {
    if (!this.base.repository.files.has(path)) return { path, status: "added" };
    return { path, status: this.head.repository.files.has(path) ? "changed" : "removed" };
  }
}

function factsOf({ demo: before }: DemoInGroup, { demo: after }: DemoInGroup): DemoChange["facts"] {
  const routes = ({ route, aliases }: typeof before): string =>
    route === null ? "none" : [route, ...aliases.toSorted()].map((each) => `/${each}`).join(", ");
  const facts: DemoChange["facts"] = [
    { name: "Label", before: before.label, after: after.label },
    { name: "Route", before: routes(before), after: routes(after) },
  ];
  return facts.filter((fact) => fact.before !== fact.after);
}
