import type { Doc } from "../api/types";

/** What a suggestion stands for, where its Javadoc is not in the repository. */
export interface Topic {
  className: string;
  /** Null for the class itself. `parameters` are simple names, and null for a field. */
  member: { name: string; parameters: string[] | null } | null;
}

export interface Described {
  signature: string;
  doc: Doc | null;
  isDeprecated: boolean;
}

export interface DocumentedClass extends Described {
  /** Whose text this is, such as a library with its version and licence. */
  origin: string;
  /** For each supertype, the classes that its name may mean. */
  supertypes: string[][];
  members: (Described & NonNullable<Topic["member"]>)[];
}

export type ReadClass = (className: string) => Promise<DocumentedClass | undefined>;

export type Javadoc = Described & Pick<DocumentedClass, "origin">;

/** Where a release's own Javadoc is published, for the JDK and for Vaadin. */
export function officialPage(className: string): string | undefined {
  const page = `${className.replace(/(?<=^[^A-Z]*)\./g, "/")}.html`;
  if (className.startsWith("com.vaadin.")) return `https://vaadin.com/api/platform/current/${page}`;
  if (!className.startsWith("java.")) return undefined;
  const [, module = "java.base"] = JDK_MODULES.find(([name]) => name.test(className)) ?? [];
  return `https://docs.oracle.com/en/java/javase/25/docs/api/${module}/${page}`;
}

const JDK_MODULES: [RegExp, string][] = [
  [/^java\.(awt|beans)\./, "java.desktop"],
  [/^java\.sql\./, "java.sql"],
  [/^java\.util\.logging\./, "java.logging"],
  [/^java\.net\.http\./, "java.net.http"],
];

/** The class, and then its supertypes, the nearest first. */
export async function* withSupertypes(
  className: string,
  read: ReadClass,
): AsyncGenerator<[string, DocumentedClass]> {
  const seen = new Set<string>();
  const queue = [[className]];
  for (const candidates of queue) {
    for (const name of candidates) {
      if (seen.has(name)) break;
      const type = await read(name);
      if (!type) continue;
      seen.add(name);
      queue.push(...type.supertypes);
      yield [name, type];
      break;
    }
  }
}

const isVariable = (type: string): boolean => /^[A-Z][A-Z\d_]*(\[\])*$/.test(type);
const isOpen = (type: string): boolean => isVariable(type) || type.startsWith("Object");

function overrides(own: readonly string[] | null, other: readonly string[] | null): boolean {
  if (!own || own.length !== other?.length) return false;
  return other.every((type, index) => type === own[index] || isVariable(type));
}

/** How well two lists of parameters agree, from 0 to 1. A table may name a more general type. */
function agreement(asked: readonly string[] | null, real: readonly string[] | null): number {
  if (!asked || !real) return asked === real ? 1 : -1;
  if (asked.length !== real.length) return -1;
  const scores = asked.map((type, index): number => {
    const other = real[index] ?? "";
    if (type !== "Object" && type.endsWith("[]") !== other.endsWith("[]")) return 0;
    if (type === other || (isOpen(type) && isOpen(other))) return 1;
    return isOpen(type) || isOpen(other) || /^(Component|HasElement)\b/.test(type) ? 0.5 : 0;
  });
  if (scores.includes(0)) return 0;
  return scores.length === 0 ? 1 : scores.reduce((sum, each) => sum + each) / scores.length;
}

/** The nearest declaration that fits best. One that says nothing has the words of the one that it overrides. */
export async function findJavadoc(
  { className, member }: Topic,
  read: ReadClass,
): Promise<Javadoc | null> {
  let best: (Javadoc & { parameters: string[] | null; score: number; owner: string }) | undefined;
  for await (const [owner, { members, origin, ...type }] of withSupertypes(className, read)) {
    const { signature, doc, isDeprecated } = type;
    if (!member) return { signature, doc, isDeprecated, origin };
    for (const each of members.filter((other) => other.name === member.name)) {
      const score = agreement(member.parameters, each.parameters);
      if (score > (best?.score ?? 0)) best = { ...each, origin, score, owner };
      else if (best && !best.doc?.html && best.owner !== owner && each.doc?.html)
        if (overrides(best.parameters, each.parameters)) best = { ...best, doc: each.doc, origin };
    }
    if (best?.score === 1 && best.doc?.html) break;
  }
  if (!best) return null;
  const { signature, doc, isDeprecated, origin } = best;
  return { signature, doc, isDeprecated, origin };
}
