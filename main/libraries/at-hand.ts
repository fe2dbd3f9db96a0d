import { applicationOf } from "../../shared/application/application";
import { subjectsOf } from "../../shared/application/reach";
import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import { needsOf, type AtHand, type Need } from "../../shared/maven/needs";
import type { NativeClass } from "../../shared/preview/language/library/native-class";
import { namesIn } from "../../shared/preview/language/library/signature";
import { LIBRARY } from "../../shared/preview/player/library";

const TABLES = new Map(LIBRARY.map((table) => [table.name, table]));
const METHODS = new Map<NativeClass, ReadonlySet<string>>();
const OF_ENUMS = new Set(["values", "valueOf"]);

let allMethods: ReadonlySet<string> | undefined;

function methodsOf({ statics, methods }: NativeClass): string[] {
  return Object.keys({ ...statics, ...methods }).flatMap(namesIn);
}

function tableHas(className: string, method: string): boolean {
  const table = TABLES.get(className);
  if (!table) return false;
  return (
    remembered(METHODS, table, () => new Set(methodsOf(table))).has(method) ||
    (table.enumConstants !== undefined && OF_ENUMS.has(method)) ||
    [table.extends ?? [], table.implements ?? []].flat().some((above) => tableHas(above, method))
  );
}

export function hasTable(className: string): boolean {
  return TABLES.has(className);
}

export function atHandIn({ java }: Repository): AtHand {
  return {
    declares: (className) => java.pathOf(className, "") !== undefined,
    hasTable,
    someTableHas: (method) => (allMethods ??= new Set(LIBRARY.flatMap(methodsOf))).has(method),
    tableLacks: (className, method) =>
      method !== "new" && !tableHas(className, method) && !tableHas("java.lang.Object", method),
  };
}

const known = new WeakMap<Repository, Map<string, Need[]>>();

/** The classes that a demo's own Java names, and that neither the repository nor a table has. */
export async function needsOfDemo(repository: Repository, found: DemoInGroup): Promise<Need[]> {
  const application = await applicationOf(repository, found.demo.module);
  const reaches = subjectsOf(found).map((subject) => application.javaOf(subject));
  const byPath = remembered(known, repository, () => new Map());
  return [...new Set(reaches.flatMap(({ own, around }) => [...own, ...around]))].flatMap((path) =>
    remembered(byPath, path, () =>
      needsOf(repository.java.text(path) ?? "", atHandIn(repository), { path }),
    ),
  );
}
