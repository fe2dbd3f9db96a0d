import type { Location } from "../errors/problem";
import { topLevel } from "./class-names";
import { sourcePath, type Library, type LibraryProblem } from "./library";
import { needsOf, type AtHand, type Need } from "./needs";

/** Finds the library that holds a class. It gives problems where it cannot be had. */
export type FindHolder = (need: Need) => Promise<Library | LibraryProblem[]>;

export interface LibraryReach {
  /** The texts of the libraries' Java files by path, nearest first. */
  java: Map<string, string>;
  /** Each with the first line of the repository that leads to it. */
  libraries: Map<Library, Location>;
  problems: LibraryProblem[];
}

/** Names lead on to far more than ever runs, so the nearest are taken, up to these limits. */
const MOST_CHARACTERS = 4_000_000;
const MOST_STEPS_TO_A_NEW_LIBRARY = 6;
const SERVICES = "META-INF/services/";
const INIT_LISTENER = "com.vaadin.flow.server.VaadinServiceInitListener";

const known = new WeakMap<Library, Map<string, Need[]>>();

/** Follows names from a demo's needs through its libraries' sources, and fetches as it goes. */
export async function libraryReach(
  start: readonly Need[],
  atHand: AtHand,
  findHolder: FindHolder,
): Promise<LibraryReach> {
  const reach: LibraryReach = { java: new Map(), libraries: new Map(), problems: [] };
  const seen = new Set<string>();
  let [level, room] = [start, MOST_CHARACTERS];
  for (let steps = 0; level.length > 0 && room > 0; steps++) {
    const needs = level.filter(({ className }) => !seen.has(className) && seen.add(className));
    const holderOf = async (need: Need): ReturnType<FindHolder> => {
      const has = (each: Library | undefined): boolean => each?.java(need.className) !== undefined;
      if (need.from && has(need.from)) return need.from;
      if (steps <= MOST_STEPS_TO_A_NEW_LIBRARY) return findHolder(need);
      return [...reach.libraries.keys()].find(has) ?? [];
    };
    const settle = async (need: Need): Promise<[Need, Library | LibraryProblem[]]> => {
      const holder = await holderOf(need);
      const [className, ...otherwise] = need.otherwise ?? [];
      if (!Array.isArray(holder) || className === undefined) return [need, holder];
      const [next, other] = await settle({ ...need, className, otherwise });
      return [next, Array.isArray(other) && holder.length > 0 ? holder : other];
    };
    const found = await Promise.all(needs.map(settle));
    level = found.flatMap(([{ className, at }, holder]) => {
      if (Array.isArray(holder)) reach.problems.push(...holder);
      const text = Array.isArray(holder) ? undefined : holder.java(className);
      if (Array.isArray(holder) || text === undefined || (room -= text.length) < 0) return [];
      reach.java.set(sourcePath(holder, className), text);
      const services = reach.libraries.has(holder) ? [className] : [className, INIT_LISTENER];
      reach.libraries.set(holder, reach.libraries.get(holder) ?? at);
      if (atHand.hasTable(className)) return [];
      const byClass = known.get(holder) ?? new Map<string, Need[]>();
      const named = byClass.get(className) ?? needsOf(text, atHand, { from: holder, at });
      known.set(holder, byClass.set(className, named));
      const providers = services
        .flatMap((service) => providersOf(holder, service))
        .map((name) => ({ className: name, isGuess: false, from: holder }));
      return [...named, ...providers].map((need) => ({ ...need, at }));
    });
  }
  return reach;
}

/** The classes that a library's service file lists for an interface. */
function providersOf({ resources }: Library, service: string): string[] {
  if (!resources?.names.includes(SERVICES + service)) return [];
  const text = new TextDecoder().decode(resources.read(SERVICES + service));
  return (text.replace(/#.*/g, "").match(/\S+/g) ?? []).map((name) =>
    topLevel(name.replaceAll("$", ".")),
  );
}
