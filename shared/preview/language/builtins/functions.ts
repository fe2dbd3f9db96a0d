import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import { known } from "../values/signals";
import { JavaFunction, type JavaObject, type Known } from "../values/value";

const PACKAGE = "java.util.function";

/** Signatures by name. `Int`, `Long` and `Double` each take the place of `#`. */
const SHAPES: Readonly<Record<string, string>> = {
  Supplier: "T get()",
  BooleanSupplier: "boolean getAsBoolean()",
  "#Supplier": "% getAs#()",
  Consumer: "void accept(T)",
  BiConsumer: "void accept(T, U)",
  "#Consumer": "void accept(%)",
  "Obj#Consumer": "void accept(T, %)",
  Predicate: "boolean test(T)",
  BiPredicate: "boolean test(T, U)",
  "#Predicate": "boolean test(%)",
  Function: "R apply(T)",
  BiFunction: "R apply(T, U)",
  UnaryOperator: "T apply(T)",
  BinaryOperator: "T apply(T, T)",
  "#Function": "R apply(%)",
  "To#Function": "% applyAs#(T)",
  "To#BiFunction": "% applyAs#(T, U)",
  "#UnaryOperator": "% applyAs#(%)",
  "#BinaryOperator": "% applyAs#(%, %)",
  "IntTo#Function": "% applyAs#(int)",
  "LongTo#Function": "% applyAs#(long)",
  "DoubleTo#Function": "% applyAs#(double)",
};

const BASES: Readonly<Record<string, string>> = {
  UnaryOperator: "Function",
  BinaryOperator: "BiFunction",
};

function combinators(name: string): Methods<JavaObject> {
  const made = (body: JavaFunction["body"]): JavaFunction =>
    new JavaFunction(`${PACKAGE}.${name}`, body);
  if (name.endsWith("Predicate"))
    return {
      "negate()": ({ self, machine }) => made((...args) => !known(machine.call(self, ...args))),
      [`and(${name})`]: ({ self, machine }, next: Known) =>
        made((...args) => known(machine.call(self, ...args)) && machine.call(next, ...args)),
      [`or(${name})`]: ({ self, machine }, next: Known) =>
        made((...args) => known(machine.call(self, ...args)) || machine.call(next, ...args)),
    };
  if (name.endsWith("Consumer"))
    return {
      [`andThen(${name})`]: ({ self, machine }, next: Known) =>
        made((...args) => {
          for (const each of [self, next]) machine.call(each, ...args);
        }),
    };
  const step = name.endsWith("UnaryOperator") ? name : "Function";
  return {
    [`andThen(${step})`]: ({ self, machine }, next: Known) =>
      made((...args) => machine.call(next, machine.call(self, ...args))),
    [`compose(${step})`]: ({ self, machine }, first: Known) =>
      made((...args) => machine.call(self, machine.call(first, ...args))),
  };
}

function factories(name: string): Methods<null> {
  const made = (body: JavaFunction["body"]): JavaFunction =>
    new JavaFunction(`${PACKAGE}.${name}`, body);
  if (name === "Predicate")
    return {
      "not(Predicate)": ({ machine }, test: Known) =>
        made((value) => !known(machine.call(test, value))),
      "isEqual(Object)": ({ machine }, wanted: Known) =>
        made((value) => machine.equals(wanted, value)),
    };
  if (name !== "BinaryOperator") return { "identity()": () => made((value) => value) };
  return {
    "minBy|maxBy(Comparator)": ({ machine, name: called }, order: Known) =>
      made((a, b) =>
        (known(machine.call(order, a, b)) as number) * (called === "minBy" ? 1 : -1) <= 0 ? a : b,
      ),
  };
}

export const FUNCTIONS: readonly NativeClass[] = [
  nativeClass("java.lang.Runnable", { functional: "void run()" }),
  nativeClass("java.util.concurrent.Callable", { functional: "V call()" }),
  ...Object.entries(SHAPES).flatMap(([pattern, signature]) =>
    (pattern.includes("#") ? ["Int", "Long", "Double"] : [""]).map((width) => {
      const name = pattern.replace("#", width);
      return nativeClass(`${PACKAGE}.${name}`, {
        functional: signature.replace("#", width).replaceAll("%", width.toLowerCase()),
        implements: BASES[name] ? [`${PACKAGE}.${BASES[name]}`] : [],
        methods: combinators(name),
        statics: factories(name),
      });
    }),
  ),
];
