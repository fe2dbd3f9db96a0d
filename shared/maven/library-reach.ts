import { remembered } from "../collections/remembered";
import type { Location } from "../errors/problem";
import { sourcePath, type Library, type LibraryProblem } from "./library";
import { simpleName } from "../java/syntax";
import { supertypesIn } from "./class-names";
import { loadedByName, namedInLiterals, providersOf } from "./loaded-by-name";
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

interface Queued {
  need: Need;
  /** How many library files lie between it and the repository. */
  steps: number;
  /** How many of those are Flow's own. */
  inFlow: number;
}

interface Settled extends Queued {
  holder: Library | LibraryProblem[];
}

/** Names lead on to far more than ever runs, so the nearest are taken, up to these limits. */
const MOST_CHARACTERS = 4_000_000;
const SPARE_CHARACTERS = 1_000_000;
const MOST_STEPS_TO_A_NEW_LIBRARY = 6;
/** Further on lies the server, for which the tables stand, with its sockets and byte code tools. */
const MOST_STEPS_IN_FLOW = 2;
const AT_ONCE = 64;
const INIT_LISTENER = "com.vaadin.flow.server.VaadinServiceInitListener";

const known = new WeakMap<Library, Map<string, Need[]>>();

function keyOf({ className, otherwise = [] }: Pick<Need, "className" | "otherwise">): string {
  return [className, ...otherwise].join();
}

/** Follows names from a demo's needs through its libraries' sources, and fetches as it goes. */
export async function libraryReach(
  start: readonly Need[],
  atHand: AtHand,
  findHolder: FindHolder,
): Promise<LibraryReach> {
  const reach: LibraryReach = { java: new Map(), libraries: new Map(), problems: [] };
  const seen = new Set<string>();
  const queue = start.map((need): Queued => ({ need, steps: 0, inFlow: 0 }));
  const first: Queued[] = [];
  let room = MOST_CHARACTERS;

  const holderOf = async (need: Need, steps: number): ReturnType<FindHolder> => {
    const has = (each: Library): boolean => each.java(need.className) !== undefined;
    if (need.from && has(need.from)) return need.from;
    const reached = [...reach.libraries.keys()];
    const found = steps <= MOST_STEPS_TO_A_NEW_LIBRARY ? await findHolder(need) : [];
    // A jar that holds a renamed copy of another has sources that name the original.
    return Array.isArray(found) ? (reached.find(has) ?? found) : found;
  };
  const settle = async (queued: Queued): Promise<Settled> => {
    const { need, steps } = queued;
    const holder = await holderOf(need, steps);
    const [className, ...otherwise] = need.otherwise ?? [];
    if (!Array.isArray(holder) || className === undefined) return { ...queued, holder };
    const next = await settle({ ...queued, need: { ...need, className, otherwise } });
    return Array.isArray(next.holder) && holder.length > 0 ? { ...queued, holder } : next;
  };
  const take = ({ need: { className, at }, steps, inFlow, holder }: Settled): void => {
    if (Array.isArray(holder)) return void reach.problems.push(...holder);
    const text = holder.java(className);
    if (text === undefined || reach.java.has(sourcePath(holder, className))) return;
    room -= text.length;
    reach.java.set(sourcePath(holder, className), text);
    const services = reach.libraries.has(holder) ? [className] : [className, INIT_LISTENER];
    reach.libraries.set(holder, reach.libraries.get(holder) ?? at);
    if (atHand.hasTable(className)) return;
    const byClass = remembered(known, holder, () => new Map());
    const named = remembered(byClass, className, () => needsOf(text, atHand, { from: holder, at }));
    const providers = [
      ...services.flatMap((service) => providersOf(holder, service)),
      ...loadedByName(holder, text),
      ...namedInLiterals(holder, text),
    ].map((name) => ({ className: name, isGuess: false, from: holder }));
    const supertypes = supertypesIn(text);
    const deeper = className.startsWith("com.vaadin.flow.") ? inFlow + 1 : inFlow;
    for (const need of [...named, ...providers].filter((each) => !seen.has(keyOf(each)))) {
      // A class is of no use without what it extends, so that comes first, and has spare room.
      if (supertypes.has(simpleName(need.className)))
        first.push({ need: { ...need, at }, steps, inFlow });
      else if (deeper <= MOST_STEPS_IN_FLOW)
        queue.push({ need: { ...need, at }, steps: steps + 1, inFlow: deeper });
    }
  };

  while (first.length > 0 ? room > -SPARE_CHARACTERS : queue.length > 0 && room > 0) {
    const batch = (first.length > 0 ? first : queue)
      .splice(0, AT_ONCE)
      .filter(({ need }) => !seen.has(keyOf(need)) && seen.add(keyOf(need)));
    const settled = await Promise.all(batch.map(settle));
    for (const each of settled) take(each);
  }
  return reach;
}
