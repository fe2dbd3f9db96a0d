import { indexIn } from "../java/equality";
import { callIn, Handle, methods } from "../java/method-table";
import type { Run } from "../java/run";
import { LibraryObject, orUnknown, UNKNOWN, type Value } from "../java/values";
import { itemsOf, Sequence } from "./sequence";

/** A map, in the order of insertion. */
export class Dictionary extends LibraryObject {
  readonly type = "Map";
  readonly keys: Value[] = [];
  readonly values: Value[] = [];
  private known = true;

  override forget(): void {
    this.known = false;
  }

  override isA(type: string): boolean {
    return type.endsWith("Map");
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    if (!this.known) return name.startsWith("put") ? UNKNOWN : undefined;
    return callIn(MAP_METHODS, [this, this], run, name, args);
  }

  /** Undefined where the key is not there. */
  get(run: Run, key: Value | undefined): Value | undefined {
    const index = indexIn(run, this.keys, orUnknown(key));
    return index === undefined ? UNKNOWN : this.values[index];
  }

  put(run: Run, key: Value | undefined, value: Value): Value {
    const index = indexIn(run, this.keys, orUnknown(key));
    if (index === undefined) this.forget();
    else if (index >= 0) this.values[index] = value;
    else this.values[this.keys.push(orUnknown(key)) - 1] = value;
    return value;
  }
}

const ENTRY_METHODS = methods<readonly Value[]>({
  getKey: ([key]) => orUnknown(key),
  getValue: ([, value]) => orUnknown(value),
});

export function entry(pair: readonly Value[]): Value {
  return new Handle("Entry", pair, ENTRY_METHODS);
}

function pairs({ keys, values }: Dictionary): Value[][] {
  return keys.map((key, index) => [key, orUnknown(values[index])]);
}

const MAP_METHODS = methods<Dictionary>({
  "get getOrDefault": (map, [key, fallback], run) => map.get(run, key) ?? fallback ?? null,
  put: (map, [key, value], run) => void map.put(run, key, orUnknown(value)),
  putIfAbsent: (map, [key, value], run) => map.get(run, key) ?? map.put(run, key, orUnknown(value)),
  computeIfAbsent: (map, [key, make], run) =>
    map.get(run, key) ?? map.put(run, key, run.apply(make, orUnknown(key))),
  putAll: (map, [other], run) => {
    const entries = itemsOf(run.call(other, "entrySet"));
    if (!entries) map.forget();
    for (const pair of entries ?? [])
      map.put(run, run.call(pair, "getKey"), run.call(pair, "getValue"));
  },
  remove: (map, [key], run) => {
    const index = indexIn(run, map.keys, orUnknown(key));
    if (index === undefined) map.forget();
    if (index === undefined || index < 0) return index === undefined ? UNKNOWN : null;
    map.keys.splice(index, 1);
    return orUnknown(map.values.splice(index, 1)[0]);
  },
  clear: ({ keys, values }) => void (keys.length = values.length = 0),
  containsKey: ({ keys }, [key], run) =>
    run.call(new Sequence("List", keys), "contains", orUnknown(key)),
  size: ({ keys }) => keys.length,
  isEmpty: ({ keys }) => keys.length === 0,
  keySet: ({ keys }) => new Sequence("Set", keys),
  values: ({ values }) => new Sequence("List", values),
  entrySet: (map, _, run) => {
    run.spend(map.keys.length);
    return new Sequence("Set", pairs(map).map(entry));
  },
  forEach: (map, [action], run) => {
    for (const pair of pairs(map)) run.apply(action, ...pair);
  },
});
