import { nativeClass, type Call } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaArray, JavaObject, type Value } from "../../language/values/value";
import { entriesOf, listOf, mapOf, optionalOf } from "../core/java-values";
import { ROUTER } from "../routing/routes";
import { splitPath } from "../routing/templates";

export class Location extends JavaObject {
  constructor(readonly address: string) {
    super(`${ROUTER}.Location`);
  }

  get path(): string {
    return this.address.replace(/[?#].*/s, "");
  }
}

export class QueryParameters extends JavaObject {
  readonly search: URLSearchParams;

  constructor(query: string | [string, string][]) {
    super(`${ROUTER}.QueryParameters`);
    this.search = new URLSearchParams(query);
  }

  /** To put after a path. */
  get suffix(): string {
    const text = this.search.toString().replaceAll("+", "%20");
    return text && `?${text}`;
  }
}

export class RouteParameters extends JavaObject {
  constructor(
    readonly values: ReadonlyMap<string, string>,
    className = "RouteParameters",
  ) {
    super(`${ROUTER}.${className}`);
  }
}

function pairsOf(machine: Machine, map: Value): [string, string][] {
  return entriesOf(machine, map).flatMap(([key, value]) => {
    const many = value instanceof JavaArray || machine.isInstance(value, "java.util.List");
    return (many ? [...machine.iterate(value)] : [value]).map((each): [string, string] => [
      machine.text(key),
      machine.text(each),
    ]);
  });
}

function filtered({ self, name }: Call<QueryParameters>, keys: string[]): Value {
  const wanted = name === "including";
  return new QueryParameters([...self.search].filter(([key]) => keys.includes(key) === wanted));
}

function parsed(box: string): (call: Call<RouteParameters>, name: string) => Value {
  return ({ self, machine }, name) => {
    const text = self.values.get(name);
    return optionalOf(machine, text && machine.invokeStatic(`java.lang.${box}`, "valueOf", text));
  };
}

export const LOCATIONS = [
  nativeClass<Location>(`${ROUTER}.Location`, {
    changes: "never",
    constructors: {
      "(String)": (_, address: string) => new Location(address),
      "(String, QueryParameters)": (_, path: string, query: QueryParameters) =>
        new Location(path + query.suffix),
    },
    methods: {
      "String getPath()": ({ self }) => self.path,
      "String getPathWithQueryParameters()": ({ self }) => self.address || ".",
      "String getFirstSegment()": ({ self }) => splitPath(self.path)[0] ?? "",
      "getSegments()": ({ self, machine }) => listOf(machine, self.path.split("/")),
      "getQueryParameters()": ({ self }) =>
        new QueryParameters(/\?([^#]*)/.exec(self.address)?.[1] ?? ""),
    },
  }),
  nativeClass<QueryParameters>(`${ROUTER}.QueryParameters`, {
    changes: "never",
    constructors: {
      "(Map)": ({ machine }, map: Value) => new QueryParameters(pairsOf(machine, map)),
    },
    statics: {
      "empty()": () => new QueryParameters(""),
      "simple|full(Map)": ({ machine }, map: Value) => new QueryParameters(pairsOf(machine, map)),
      "of(String, String)": (_, key: string, value: string) => new QueryParameters([[key, value]]),
      "fromString(String)": (_, query: string | null) => new QueryParameters(query ?? ""),
    },
    methods: {
      "getParameters()": ({ self: { search }, machine }) =>
        mapOf(
          machine,
          [...search.keys()].map((key) => [key, listOf(machine, search.getAll(key))]),
        ),
      "getParameters(String)": ({ self, machine }, key: string) =>
        listOf(machine, self.search.getAll(key)),
      "getSingleParameter(String)": ({ self, machine }, key: string) =>
        optionalOf(machine, self.search.get(key)),
      "String getQueryString()": ({ self }) => self.suffix.slice(1),
      "including|excluding(String...)": filtered,
      "merging(String, String...)": ({ self }, key: string, values: string[]) =>
        new QueryParameters([
          ...[...self.search].filter(([each]) => each !== key),
          ...values.map((value): [string, string] => [key, value]),
        ]),
    },
  }),
  nativeClass(`${ROUTER}.RouteParam`, {
    changes: "never",
    constructors: {
      "(String, Object)": ({ machine }, name: string, value: Value) =>
        new RouteParameters(new Map([[name, machine.text(value)]]), "RouteParam"),
    },
  }),
  nativeClass<RouteParameters>(`${ROUTER}.RouteParameters`, {
    changes: "never",
    constructors: {
      "(Map)": ({ machine }, map: Value) => new RouteParameters(new Map(pairsOf(machine, map))),
      "(String, String)": (_, name: string, value: string) =>
        new RouteParameters(new Map([[name, value]])),
      "(RouteParam...)": (_, all: RouteParameters[]) =>
        new RouteParameters(new Map(all.flatMap(({ values }) => [...values]))),
    },
    statics: { "empty()": () => new RouteParameters(new Map()) },
    methods: {
      "get(String)": ({ self, machine }, name: string) =>
        optionalOf(machine, self.values.get(name)),
      "getInteger(String)": parsed("Integer"),
      "getLong(String)": parsed("Long"),
      "getWildcard(String)": ({ self, machine }, name: string) =>
        listOf(machine, splitPath(self.values.get(name) ?? "")),
      "getParameterNames()": ({ self, machine }) => listOf(machine, self.values.keys(), "HashSet"),
    },
  }),
];
