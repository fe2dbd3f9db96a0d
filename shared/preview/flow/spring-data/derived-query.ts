import type { JavaClass, JavaField } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { areSame, pathIn } from "./entities";
import type { Order } from "./paging";

const NAME =
  /^(find|read|get|query|search|stream|count|exists|delete|remove)(\p{Lu}.*?)??(?:By(.*))?$/u;

type Test = (machine: Machine, value: Value, ...args: Value[]) => boolean;

/** One condition on a property, which takes the next `arity` of the method's arguments. */
export interface Condition {
  path: JavaField[];
  arity: number;
  holds: (machine: Machine, value: Value, args: readonly Value[]) => boolean;
}

/** What a method's name asks for. Follows `PartTree` of Spring Data 3.5. */
export interface DerivedQuery {
  verb: "find" | "count" | "exists" | "delete";
  most: number;
  /** A row is taken if it meets all conditions of any one list. */
  alternatives: Condition[][];
  orders: Order[];
}

/** As in SQL, no comparison with null holds. */
const whenSet =
  (test: Test): Test =>
  (machine, ...values) =>
    !values.includes(null) && test(machine, ...values);

const compares = (fits: (order: number) => boolean): Test =>
  whenSet((machine, value, other = null) => fits(machine.compare(value, other)));

const onText = (fits: (text: string, other: string) => boolean): Test =>
  whenSet((machine, value, other = null) => fits(machine.text(value), machine.text(other)));

const isAmong = (machine: Machine, value: Value, all: Value): boolean =>
  [...machine.iterate(all)].some((each) => areSame(machine, each, value));

const contains: Test = (machine, value, part = null) =>
  typeof value === "string" ? value.includes(machine.text(part)) : isAmong(machine, part, value);

const like: Test = (machine, value, pattern = null) => {
  const parts = Array.from(machine.text(pattern), (each) =>
    each === "%" ? ".*" : each === "_" ? "." : `\\Q${each}\\E`,
  );
  return machine.invoke(value, "matches", `(?s)${parts.join("")}`) === true;
};

const not = (test: Test): Test => whenSet((...all) => !test(...all));
const equals: Test = (machine, value, other = null) => areSame(machine, value, other);
const isIn: Test = (machine, value, all = null) => isAmong(machine, value, all);
const isEmpty: Test = (machine, value) => machine.invoke(value, "isEmpty") === true;

/** The longer of two words that end alike comes first. */
const KEYWORDS: [words: string, arity: number, test: Test][] = [
  ["NotNull", 0, (_, value) => value !== null],
  ["Null", 0, (_, value) => value === null],
  ["True", 0, (_, value) => value === true],
  ["False", 0, (_, value) => value === false],
  ["NotEmpty", 0, not(isEmpty)],
  ["Empty", 0, whenSet(isEmpty)],
  [
    "Between",
    2,
    whenSet(
      (machine, value, from = null, to = null) =>
        machine.compare(value, from) >= 0 && machine.compare(value, to) <= 0,
    ),
  ],
  ["LessThan|Before", 1, compares((order) => order < 0)],
  ["LessThanEqual", 1, compares((order) => order <= 0)],
  ["GreaterThan|After", 1, compares((order) => order > 0)],
  ["GreaterThanEqual", 1, compares((order) => order >= 0)],
  ["NotLike", 1, not(like)],
  ["Like", 1, whenSet(like)],
  ["StartingWith|StartsWith", 1, onText((text, start) => text.startsWith(start))],
  ["EndingWith|EndsWith", 1, onText((text, end) => text.endsWith(end))],
  ["NotContaining|NotContains", 1, not(contains)],
  ["Containing|Contains", 1, whenSet(contains)],
  ["NotIn", 1, not(isIn)],
  ["In", 1, whenSet(isIn)],
  ["Not", 1, (machine, value, other = null) => value !== null && !equals(machine, value, other)],
  ["Equals|", 1, equals],
];

function conditionOf(type: JavaClass, part: string, allIgnoreCase: boolean): Condition | undefined {
  const text = part.replace(/Ignor(ing|e)Case/, "");
  const fold = (value: Value): Value =>
    typeof value === "string" && (allIgnoreCase || text !== part) ? value.toUpperCase() : value;
  for (const [words, arity, test] of KEYWORDS) {
    const name = new RegExp(`^(.+?)(?:Is)?(?:${words})$`).exec(text)?.[1];
    const path = name === undefined ? undefined : pathIn(type, name);
    if (path)
      return {
        path,
        arity,
        holds: (machine, value, args) => test(machine, fold(value), ...args.map(fold)),
      };
  }
  return undefined;
}

function ordersOf(clause: string): Order[] {
  return clause
    .split(/(?<=Asc|Desc)(?=\p{Lu})/u)
    .filter(Boolean)
    .map((part) => ({
      property: part.replace(/(Asc|Desc)$/, ""),
      descending: part.endsWith("Desc"),
      ignoresCase: false,
    }));
}

export function deriveQuery(type: JavaClass, method: string): DerivedQuery {
  const cannot = (): never => {
    throw new GiveUp(`The preview cannot derive a query from the name ${method}.`);
  };
  const [, word = "", subject = "", rest = ""] = NAME.exec(method) ?? cannot();
  if (!method.includes("By") && !/^(All)?(InBatch)?$/.test(subject)) cannot();
  const [predicate = "", clause = ""] = rest.replace(/AllIgnor(ing|e)Case/, "").split("OrderBy");
  const limit = /^(?:Distinct)?(?:First|Top)(\d*)/.exec(subject);
  const alternatives = predicate.split(/Or(?=\p{Lu})/u).map((group) =>
    group
      .split(/And(?=\p{Lu})/u)
      .filter(Boolean)
      .map((part) => conditionOf(type, part, rest.includes("AllIgnor")) ?? cannot()),
  );
  return {
    verb:
      word === "remove"
        ? "delete"
        : word === "count" || word === "exists" || word === "delete"
          ? word
          : "find",
    most: limit ? Number(limit[1] || 1) : Infinity,
    alternatives,
    orders: ordersOf(clause),
  };
}
