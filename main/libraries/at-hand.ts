import { applicationOf } from "../../shared/application/application";
import { subjectsOf } from "../../shared/application/reach";
import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { remembered } from "../../shared/collections/remembered";
import { needsOf, type AtHand, type Need } from "../../shared/maven/needs";
import { BUILT_INS } from "../../shared/preview/language/builtins";
import type { NativeClass } from "../../shared/preview/language/library/native-class";
import { namesIn } from "../../shared/preview/language/library/signature";
import { LIBRARY } from "../../shared/preview/player/library";

const ALL = [...BUILT_INS, ...LIBRARY];
const TABLES = new Map(ALL.map((table) => [table.name, table]));
const MEMBERS = new Map<NativeClass, ReadonlySet<string>>();
const OF_ENUMS = ["values", "valueOf"];

let allMethods: ReadonlySet<string> | undefined;

function methodsOf({ statics, methods, functional }: NativeClass): string[] {
  return [Object.keys({ ...statics, ...methods }), functional ?? []].flat().flatMap(namesIn);
}

function membersOf(table: NativeClass): string[] {
  const { constants, enumConstants: values } = table;
  const ofEnum = values
    ? [...OF_ENUMS, ...(Array.isArray(values) ? (values as string[]) : Object.keys(values))]
    : [];
  return [...methodsOf(table), ...Object.keys(constants ?? {}), ...ofEnum];
}

function tableHas(className: string, member: string): boolean {
  const table = TABLES.get(className);
  if (!table) return false;
  return (
    remembered(MEMBERS, table, () => new Set(membersOf(table))).has(member) ||
    TABLES.has(`${className}.${member}`) ||
    (table.constant !== undefined && /^[A-Z]/.test(member)) ||
    [table.extends ?? [], table.implements ?? []].flat().some((above) => tableHas(above, member))
  );
}

export function hasTable(className: string): boolean {
  return TABLES.has(className);
}

export function atHandIn({ java }: Repository): AtHand {
  return {
    declares: (className) => java.pathOf(className, "") !== undefined,
    hasTable,
    someTableHas: (method) => (allMethods ??= new Set(ALL.flatMap(methodsOf))).has(method),
    tableLacks: (className, member) =>
      member !== "new" && !tableHas(className, member) && !tableHas("java.lang.Object", member),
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
