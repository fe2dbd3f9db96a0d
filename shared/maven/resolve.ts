import { toFailure, UserError, type Failure } from "../errors/user-error";
import { coordinatesOf, keyOf, nameOf, type ArtifactName, type Dependency } from "./artifact";
import { inPlaceOf, type EffectivePom, type EffectivePoms } from "./effective-poms";
import { isInRange, isRange, newest } from "./versions";

/** A module of the repository, or of one that the user has put in a dependency's place. */
export type SourceModules = (artifact: ArtifactName) => Promise<EffectivePom> | undefined;

export interface Resolved extends Dependency {
  /** 1 for what the project declares. */
  depth: number;
  /** Undefined where it could not be had. */
  pom: EffectivePom | undefined;
  failures: Failure[];
}

export interface Project {
  pom: Pick<EffectivePom, "dependencies" | "managed">;
  /** Which of two versions wins: Maven takes the nearest, and Gradle the newest. */
  prefers: "nearest" | "newest";
  sourceModules: SourceModules;
}

interface Node extends Resolved {
  children: Node[];
}

const MOST_ARTIFACTS = 3000;
const MOST_PASSES = 20;
const NOT_PASSED_ON = new Set(["test", "provided", "system"]);

/** A project's test class path, in Maven's order. What fails is kept, with the reason. */
export async function resolve(project: Project, poms: EffectivePoms): Promise<Resolved[]> {
  const resolution = new Resolution(project, poms);
  let roots = await resolution.walk();
  for (let pass = 1; pass < MOST_PASSES && (await resolution.settleConflicts()); pass++) {
    roots = await resolution.walk();
  }
  const flat = ({ children, ...node }: Node): Resolved[] => [node, ...children.flatMap(flat)];
  return roots.flatMap(flat);
}

class Resolution {
  /** The versions that won against a nearer one. */
  private readonly pinned = new Map<string, string>();
  private readonly asked = new Map<string, string[]>();
  private readonly chosen = new Map<string, Node>();

  constructor(
    private readonly project: Project,
    private readonly poms: EffectivePoms,
  ) {}

  /** Goes level by level, so that the first mention of an artifact is the nearest. */
  async walk(): Promise<Node[]> {
    this.asked.clear();
    this.chosen.clear();
    const roots: Node[] = [];
    let level = this.project.pom.dependencies
      .filter(({ scope }) => scope !== "system")
      .map((dependency) => ({ dependency, into: roots }));
    for (let depth = 1; level.length > 0 && this.chosen.size < MOST_ARTIFACTS; depth++) {
      const fresh = new Map<string, (typeof level)[number]>();
      for (const each of level) {
        const key = keyOf(each.dependency);
        this.asked.set(key, [...(this.asked.get(key) ?? []), each.dependency.version]);
        if (!this.chosen.has(key) && !fresh.has(key)) fresh.set(key, each);
      }
      const loaded = await Promise.all(
        [...fresh].map(async ([key, { dependency, into }]) => ({
          key,
          into,
          node: await this.load(dependency, depth),
        })),
      );
      level = loaded.flatMap(({ key, into, node }) => {
        // One that has moved may turn out to be here already.
        if (this.chosen.has(keyOf(node))) return [];
        this.chosen.set(key, node).set(keyOf(node), node);
        into.push(node);
        return this.passedOn(node).map((dependency) => ({ dependency, into: node.children }));
      });
    }
    return roots;
  }

  /** Whether a mention further away has overruled a version, so that the walk must be redone. */
  async settleConflicts(): Promise<boolean> {
    let changed = false;
    for (const [key, asked] of this.asked) {
      const node = this.chosen.get(key);
      if (!node || keyOf(node) !== key || new Set(asked).size < 2) continue;
      if (this.project.sourceModules(node)) continue;
      const ranges = asked.filter(isRange);
      const fits = (version: string): boolean => ranges.every((range) => isInRange(version, range));
      const plain = [node.version, ...asked].filter((each) => each && !isRange(each) && fits(each));
      const version =
        (this.project.prefers === "newest" ? newest(plain) : fits(node.version) && node.version) ||
        (await this.firstFitting(node, asked, fits));
      if (!version || version === node.version) continue;
      this.pinned.set(key, version);
      changed = true;
    }
    return changed;
  }

  private async firstFitting(
    artifact: ArtifactName,
    asked: readonly string[],
    fits: (version: string) => boolean,
  ): Promise<string | undefined> {
    const first = asked.find((version) => isRange(version) || fits(version));
    if (first === undefined || !isRange(first)) return first;
    return newest((await this.poms.source.versions(artifact).catch(() => [])).filter(fits));
  }

  private passedOn(node: Node): Dependency[] {
    const { managed } = this.project.pom;
    const exclusions = [...node.exclusions, ...(managed.get(keyOf(node))?.exclusions ?? [])];
    const isExcluded = ({ group, name }: ArtifactName): boolean =>
      exclusions.some((it) => ["*", group].includes(it.group) && ["*", name].includes(it.name));
    return (node.pom?.dependencies ?? [])
      .filter((each) => !each.optional && !NOT_PASSED_ON.has(each.scope) && !isExcluded(each))
      .map((each) => ({
        ...each,
        version: managed.get(keyOf(each))?.version || each.version,
        exclusions: [...exclusions, ...each.exclusions],
      }));
  }

  private async load(asked: Dependency, depth: number, moves = 0): Promise<Node> {
    const node: Node = { ...asked, depth, pom: undefined, failures: [], children: [] };
    try {
      const own = this.project.sourceModules(asked);
      const version = own ? "" : (this.pinned.get(keyOf(asked)) ?? (await this.versionOf(asked)));
      const wanted = { ...asked, version };
      if (!own) node.version = await this.poms.available(wanted);
      node.pom = await (own ?? this.poms.of(node));
      node.failures = [...(own ? [] : inPlaceOf(wanted, node.version)), ...node.pom.failures];
      const moved = { ...asked, version: node.version, ...node.pom.movedTo };
      const hasMoved = coordinatesOf(moved) !== coordinatesOf(node) && moves < MOST_PASSES;
      if (hasMoved) return await this.load(moved, depth, moves + 1);
    } catch (error) {
      node.failures = [toFailure(error)];
    }
    return node;
  }

  private async versionOf(dependency: Dependency): Promise<string> {
    const { version: range } = dependency;
    if (!isRange(range)) return range;
    const exact = /^\[([^,\]]+)\]$/.exec(range)?.[1];
    if (exact) return exact;
    const versions = await this.poms.source.versions(dependency);
    const version = newest(versions.filter((each) => isInRange(each, range)));
    if (version) return version;
    throw new UserError(
      "library-version-missing",
      `No version of ${nameOf(dependency)} fits ${range}. The newest is ${newest(versions) ?? "not known"}. Name one that exists in the build.`,
    );
  }
}
