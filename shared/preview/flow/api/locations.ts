import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, Thrown } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { exception } from "../core/exceptions";
import { entriesOf, listOf, mapOf, nonNull, optionalOf } from "../core/java-values";
import { LACKS_PARAMETER } from "../routing/parameters";
import { ROUTER } from "../routing/routes";
import { splitPath } from "../routing/templates";

const INVALID = `${ROUTER}.InvalidLocationException`;

function frozen(machine: Machine, kind: "List" | "Map" | "Set", value: Value): Value {
  return machine.invokeStatic("java.util.Collections", `unmodifiable${kind}`, value);
}

export function frozenList(machine: Machine, items: Iterable<Value>): Value {
  return frozen(machine, "List", listOf(machine, items));
}

export class QueryParameters extends JavaObject {
  constructor(readonly values: ReadonlyMap<string, readonly string[]> = new Map()) {
    super(`${ROUTER}.QueryParameters`);
  }

  static parse(query: string): QueryParameters {
    const search = new URLSearchParams(query.trim() && `?${query}`);
    return new QueryParameters(new Map([...search.keys()].map((key) => [key, search.getAll(key)])));
  }

  map(machine: Machine): Value {
    return frozen(
      machine,
      "Map",
      mapOf(
        machine,
        [...this.values].map(([key, list]) => [key, frozenList(machine, list)]),
      ),
    );
  }

  /** The keys come in the order of a `HashMap`. */
  text(machine: Machine): string {
    const keys = entriesOf(machine, this.map(machine)).map(([key]) => machine.text(key));
    const pair = (key: string, value: string): string =>
      (value === "" ? [key] : [key, value]).map(encodeURIComponent).join("=");
    return keys
      .flatMap((key) => this.values.get(key)?.map((value) => pair(key, value)) ?? [])
      .join("&");
  }

  /** To put after a path. */
  suffix(machine: Machine): string {
    const text = this.values.size > 0 ? this.text(machine) : "";
    return text && `?${text}`;
  }
}

export class Location extends JavaObject {
  constructor(
    readonly segments: readonly string[],
    readonly query = new QueryParameters(),
    readonly fragment = "",
  ) {
    super(`${ROUTER}.Location`);
  }

  static parse(address: string): Location {
    const [, path = "", query = "", fragment = ""] =
      /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(address) ?? [];
    return new Location(segmentsOf(path), QueryParameters.parse(query), fragment);
  }

  get path(): string {
    return this.segments.join("/");
  }

  address(machine: Machine): string {
    return this.path + this.query.suffix(machine) + this.fragment;
  }
}

export class RouteParameters extends JavaObject {
  constructor(
    readonly values: ReadonlyMap<string, string> = new Map(),
    /** The names whose values are not known. */
    readonly lacking: readonly string[] = [],
    className = "RouteParameters",
  ) {
    super(`${ROUTER}.${className}`);
  }

  get(name: string): string | undefined {
    if (this.lacking.includes(name)) throw new GiveUp(LACKS_PARAMETER);
    return this.values.get(name);
  }

  map(machine: Machine): Value {
    for (const name of this.lacking) this.get(name);
    return mapOf(machine, this.values);
  }
}

export function segmentsOf(given: string | null): string[] {
  const path = (given ?? "").replace(/^\//, "").trim();
  if (path.startsWith("/")) throw javaError(INVALID, "Relative path cannot start with /");
  if (path.split("/").includes(".."))
    throw javaError(INVALID, "Relative path cannot contain .. segments");
  return path.split("/");
}

function located(segments: readonly string[] | null, query: QueryParameters | null): Location {
  const refuse = (message: string): never => {
    throw javaError("IllegalArgumentException", message);
  };
  if (segments?.length === 0) refuse("There must be at least one segment");
  return new Location(
    segments ?? refuse("Segments cannot be null"),
    query ?? refuse("Query parameters cannot be null"),
  );
}

const textsIn = (machine: Machine, items: Value): string[] =>
  [...machine.iterate(nonNull(items))].map((each) => machine.text(each));

function listsIn(machine: Machine, map: Value): [string, string[]][] {
  return entriesOf(machine, nonNull(map)).map(([key, value]) => [
    machine.text(key),
    typeof value === "string" ? [value] : textsIn(machine, value),
  ]);
}

const fromMap = ({ machine }: Call<unknown>, map: Value): Value =>
  new QueryParameters(new Map(listsIn(machine, map)));

function filtered({ self, name }: Call<QueryParameters>, keys: string[] | null): Value {
  const wanted = name === "including";
  return new QueryParameters(
    new Map([...self.values].filter(([key]) => (keys?.includes(key) ?? false) === wanted)),
  );
}

function parsed(box: "Integer" | "Long"): (call: Call<RouteParameters>, name: string) => Value {
  return ({ self, machine }, name) => {
    const text = self.get(name);
    try {
      return optionalOf(
        machine,
        text === undefined ? null : machine.invokeStatic(`java.lang.${box}`, "valueOf", text),
      );
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      throw javaError(
        "IllegalArgumentException",
        `Couldn't parse '${name}' parameter value '${text}' as ${box.toLowerCase()}`,
      );
    }
  };
}

export function joined(all: readonly RouteParameters[]): RouteParameters {
  const values = new Map<string, string>();
  for (const [name, value] of all.flatMap((each) => [...each.values])) {
    if (values.has(name))
      throw javaError("IllegalArgumentException", `Parameter ${name} is given more than once.`);
    values.set(name, value);
  }
  return new RouteParameters(values);
}

type Mapped = QueryParameters | RouteParameters;

const BY_MAP = {
  "boolean equals(Object)": ({ self, machine }: Call<Mapped>, other: Value) =>
    other instanceof JavaObject &&
    other.className === self.className &&
    machine.equals(self.map(machine), (other as Mapped).map(machine)),
  "int hashCode()": ({ self, machine }: Call<Mapped>) =>
    machine.invoke(self.map(machine), "hashCode"),
};

/** Follow `Location`, `QueryParameters`, `RouteParameters` and `RouteParam` of Flow 24.9. */
export const LOCATIONS = [
  exception(INVALID, "java.lang.IllegalArgumentException"),
  nativeClass<Location>(`${ROUTER}.Location`, {
    changes: "never",
    constructors: {
      "(String)": (_, address: string | null) => Location.parse(address ?? ""),
      "(String, QueryParameters)": (_, path: string | null, query: QueryParameters | null) =>
        located(segmentsOf(path), query),
      "(List)": ({ machine }, segments: Value) =>
        located(segments === null ? null : textsIn(machine, segments), new QueryParameters()),
      "(List, QueryParameters)": ({ machine }, segments: Value, query: QueryParameters | null) =>
        located(segments === null ? null : textsIn(machine, segments), query),
    },
    methods: {
      "String getPath()": ({ self }) => self.path,
      "String getPathWithQueryParameters()": ({ self, machine }) => self.address(machine),
      "String getFirstSegment()": ({ self }) => self.segments[0],
      "List getSegments()": ({ self, machine }) => frozenList(machine, self.segments),
      "QueryParameters getQueryParameters()": ({ self }) => self.query,
      "Optional getSubLocation()": ({ self: { segments, query }, machine }) =>
        optionalOf(machine, segments.length > 1 ? new Location(segments.slice(1), query) : null),
      "Location toggleTrailingSlash()": ({ self: { path, segments, query } }) => {
        if (path === "")
          throw javaError(
            "IllegalArgumentException",
            `Can't toggle ending slash for the "" location`,
          );
        return new Location(
          segments.at(-1) === "" ? segments.slice(0, -1) : [...segments, ""],
          query,
        );
      },
    },
  }),
  nativeClass<QueryParameters>(`${ROUTER}.QueryParameters`, {
    changes: "never",
    constructors: { "(Map)": fromMap },
    statics: {
      "QueryParameters empty()": () => new QueryParameters(),
      "QueryParameters simple|full(Map)": fromMap,
      "QueryParameters of(String, String)": (_, key: string, value: string) =>
        new QueryParameters(new Map([[key, [value]]])),
      "QueryParameters fromString(String)": (_, query: string | null) =>
        QueryParameters.parse(query ?? ""),
    },
    methods: {
      ...BY_MAP,
      "Map getParameters()": ({ self, machine }) => self.map(machine),
      "List getParameters(String)": ({ self, machine }, key: string) =>
        frozenList(machine, self.values.get(key) ?? []),
      "Optional getSingleParameter(String)": ({ self, machine }, key: string) =>
        optionalOf(machine, self.values.get(key)?.[0]),
      "String getQueryString()": ({ self, machine }) => self.text(machine),
      "String toString()": ({ self, machine }) => `QueryParameters(${self.text(machine)})`,
      "QueryParameters including|excluding(String...)": filtered,
      "QueryParameters merging(String, String...)": (
        { self },
        key: string | null,
        values: string[] | null,
      ) => {
        if (!key || !values?.length)
          throw javaError("IllegalArgumentException", "Parameter missing");
        return new QueryParameters(new Map([...self.values, [key, values]]));
      },
      "QueryParameters mergingAll(Map)": ({ self, machine }, map: Value) =>
        new QueryParameters(new Map([...self.values, ...listsIn(machine, map)])),
    },
  }),
  nativeClass<RouteParameters>(`${ROUTER}.RouteParam`, {
    changes: "never",
    constructors: {
      "(String, Object)": ({ machine }, name: string, value: Value) =>
        new RouteParameters(new Map([[name, machine.text(value)]]), [], "RouteParam"),
    },
    methods: {
      "String getName|getFirst()": ({ self }) => [...self.values.keys()][0],
      "String getValue|getSecond()": ({ self }) => [...self.values.values()][0],
    },
  }),
  nativeClass<RouteParameters>(`${ROUTER}.RouteParameters`, {
    changes: "never",
    constructors: {
      "(Map)": ({ machine }, map: Value) =>
        new RouteParameters(
          new Map(
            map === null ? [] : listsIn(machine, map).map(([key, [value = ""]]) => [key, value]),
          ),
        ),
      "(String, String)": (_, name: string, value: string | null) =>
        new RouteParameters(new Map(value === null ? [] : [[name, value]])),
      "(RouteParam...)": (_, all: RouteParameters[]) => joined(all),
    },
    statics: { "RouteParameters empty()": () => new RouteParameters() },
    methods: {
      ...BY_MAP,
      "String toString()": ({ self, machine }) => machine.text(self.map(machine)),
      "Optional get(String)": ({ self, machine }, name: string) =>
        optionalOf(machine, self.get(name)),
      "Optional getInteger(String)": parsed("Integer"),
      "Optional getLong(String)": parsed("Long"),
      "List getWildcard(String)": ({ self, machine }, name: string) =>
        listOf(machine, splitPath(self.get(name) ?? "")),
      "Set getParameterNames()": ({ self, machine }) =>
        frozen(
          machine,
          "Set",
          listOf(machine, [...self.values.keys(), ...self.lacking], "HashSet"),
        ),
    },
  }),
];
