import type { Run } from "./run";
import { LibraryObject, type Value } from "./values";

/** A method that returns nothing returns its receiver, as Vaadin's fluent setters do. */
export type Implementation<Self> = (self: Self, args: readonly Value[], run: Run) => Value | void;
export type MethodTable<Self> = ReadonlyMap<string, Implementation<Self>>;

/** A key may hold several names, separated by white space. */
export function byName<Entry>(entries: Readonly<Record<string, Entry>>): Map<string, Entry> {
  return new Map(
    Object.entries(entries).flatMap(([names, entry]) =>
      words(names).map((name): [string, Entry] => [name, entry]),
    ),
  );
}

export function words(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== "");
}

/** Later entries win over the tables that are inherited. */
export function methods<Self>(
  entries: Readonly<Record<string, Implementation<Self>>>,
  ...inherited: MethodTable<Self>[]
): MethodTable<Self> {
  return new Map([...inherited.flatMap((table) => [...table]), ...byName(entries)]);
}

export function callIn<Self>(
  table: MethodTable<Self>,
  [self, fluent]: [Self, Value],
  run: Run,
  name: string,
  args: readonly Value[],
): Value | undefined {
  const implementation = table.get(name);
  if (!implementation) return undefined;
  const result = implementation(self, args, run);
  return result === undefined ? fluent : result;
}

/** A library object that is no more than some state and a table of methods over it. */
export class Handle<State> extends LibraryObject {
  constructor(
    readonly type: string,
    readonly state: State,
    private readonly table: MethodTable<State>,
  ) {
    super();
  }

  override get subject(): LibraryObject {
    return this.state instanceof LibraryObject ? this.state : this;
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    return callIn(this.table, [this.state, this], run, name, args);
  }
}

/** Static methods and constructors, keyed `Type.method` and `Type.new`. */
export type Static = (args: readonly Value[], run: Run) => Value | undefined;

export function statics(
  types: string,
  entries: Readonly<Record<string, Static>>,
): [string, Static][] {
  const table = [...byName(entries)];
  return words(types).flatMap((type) =>
    table.map(([name, entry]): [string, Static] => [`${type}.${name}`, entry]),
  );
}
