import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { groupBy } from "../collections/group-by";
import { folderOf, joinInside } from "../files/paths";
import { remembered } from "../collections/remembered";
import { warningAt, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import { decodeDeclared } from "../pipeline/decode-declared";
import type { BuildSource } from "./build-source";

const LONGEST_VALUE = 1000;

export function childrenNamed(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && (name ?? node.name) === node.name,
  );
}

export function child(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return names.reduce(childNamed, element);
}

function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  const nodes = parent?.children ?? [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    if (node instanceof XmlElement && node.name === name) return node;
  }
  return undefined;
}

export function childText(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return child(element, ...names)?.text.trim() || undefined;
}

/** A pom, then its parents for as long as they are in the repository. */
export type PomChain = readonly XmlElement[];

const sections = new WeakMap<XmlElement, XmlElement[]>();

/** The poms, each behind those of its profiles that a plain `mvn` activates. Earlier ones win. */
export function activeSections(chain: PomChain): XmlElement[] {
  return chain.flatMap((pom) => {
    const active = sections.get(pom) ?? [...activeProfiles(pom).toReversed(), pom];
    sections.set(pom, active);
    return active;
  });
}

/** A profile that waits for a property's absence is on, and turns the pom's default ones off. */
function activeProfiles(pom: XmlElement): XmlElement[] {
  const profiles = childrenNamed(child(pom, "profiles"), "profile");
  const byAbsence = profiles.filter((profile) => {
    const activation = child(profile, "activation");
    const test =
      childText(activation, "property", "value") ?? childText(activation, "property", "name");
    const others = ["jdk", "os", "file"].some((name) => child(activation, name));
    return test?.startsWith("!") && !others;
  });
  if (byAbsence.length > 0) return byAbsence;
  return profiles.filter((each) => childText(each, "activation", "activeByDefault") === "true");
}

/** The nearest pom's text at a path of elements, with `${…}` filled in where that is possible. */
export function inheritedText(chain: PomChain, ...names: string[]): string | undefined {
  const text = activeSections(chain)
    .map((pom) => childText(pom, ...names))
    .find((found) => found !== undefined);
  return text && interpolate(chain, text);
}

export function interpolate(chain: PomChain, text: string): string {
  let result = text;
  // Bounded, as properties may refer to each other in a circle.
  for (
    let round = 0;
    round < 10 && result.includes("${") && result.length < LONGEST_VALUE;
    round++
  ) {
    result = result.replace(
      /\$\{([^}]+)\}/g,
      (whole, name: string) => property(chain, name)?.slice(0, LONGEST_VALUE) ?? whole,
    );
  }
  return result;
}

const properties = new WeakMap<XmlElement, Map<string, XmlElement[]>>();

function propertiesOf(section: XmlElement): Map<string, XmlElement[]> {
  const byName =
    properties.get(section) ??
    groupBy(childrenNamed(child(section, "properties")), ({ name }) => name);
  properties.set(section, byName);
  return byName;
}

function property(chain: PomChain, name: string): string | undefined {
  const [scope, ...path] = name.split(".");
  const declared = activeSections(chain)
    .map((section) => propertiesOf(section).get(name)?.[0]?.text.trim())
    .find(Boolean);
  if (declared || (scope !== "project" && scope !== "pom")) return declared;
  return childText(chain[0], ...path) ?? childText(chain[0], "parent", ...path);
}

/** Reads each pom once. A broken one becomes a problem. */
export class Poms {
  private readonly cache = new Map<string, Promise<XmlElement | undefined>>();
  private readonly chains = new Map<string, Promise<PomChain>>();

  constructor(
    private readonly files: Pick<BuildSource, "has" | "bytes">,
    private readonly problems: Problem[],
  ) {}

  chain(module: string): Promise<PomChain> {
    return remembered(this.chains, module, () => this.follow(module));
  }

  private async follow(module: string): Promise<PomChain> {
    const chain: XmlElement[] = [];
    let path = joinInside(module, "pom.xml");
    while (path !== null) {
      const pom = await this.read(path);
      const expected = childText(chain.at(-1), "parent", "artifactId");
      if (!pom || chain.includes(pom)) break;
      if (expected !== undefined && expected !== (childText(pom, "artifactId") ?? expected)) break;
      chain.push(pom);
      path = parentPath(pom, path);
    }
    return chain;
  }

  private read(path: string): Promise<XmlElement | undefined> {
    const pom = this.cache.get(path) ?? this.parse(path);
    this.cache.set(path, pom);
    return pom;
  }

  private async parse(path: string): Promise<XmlElement | undefined> {
    if (!this.files.has(path)) return undefined;
    try {
      const { text } = decodeDeclared(await this.files.bytes(path), path);
      return parseXml(text, { ignoreUndefinedEntities: true }).root ?? undefined;
    } catch (error) {
      const cause = toFailure(error).message.replace(/( \(line |\.?\n|\.$)[^]*/, "");
      const message = `This pom cannot be read: ${cause}. Fix it; until then its name and Vaadin version are not used.`;
      const line = error instanceof XmlError ? error.line : 1;
      this.problems.push(warningAt({ path, line }, "pom-broken", message));
      return undefined;
    }
  }
}

function parentPath(pom: XmlElement, path: string): string | null {
  if (!child(pom, "parent")) return null;
  const relative = child(pom, "parent", "relativePath")?.text.trim() ?? "..";
  if (relative === "") return null;
  return joinInside(folderOf(path), relative, relative.endsWith(".xml") ? "" : "pom.xml");
}
