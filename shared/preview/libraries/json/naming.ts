import { type NativeClass, nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import { JavaObject } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import type { Jackson } from "./jackson-nodes";
import { PACKAGES } from "./node";

/** A run of capitals starts one word. */
function snakeCase(name: string): string {
  return name
    .replace(/^_/, "")
    .replace(/(?<=[^\p{Lu}_])\p{Lu}/gu, "_$&")
    .toLowerCase();
}

/** Here the last capital of a run starts the next word, if one follows. */
function separated(name: string, separator: string): string {
  return name
    .replace(/(?<=\P{Lu})\p{Lu}|(?<=\p{Lu})\p{Lu}(?=\P{Lu})/gu, `${separator}$&`)
    .toLowerCase();
}

const STRATEGIES: Readonly<Record<string, (name: string) => string>> = {
  LowerCamelCase: (name) => name,
  UpperCamelCase: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  SnakeCase: snakeCase,
  UpperSnakeCase: (name) => snakeCase(name).toUpperCase(),
  LowerCase: (name) => name.toLowerCase(),
  KebabCase: (name) => separated(name, "-"),
  LowerDotCase: (name) => separated(name, "."),
};

/** A property's key under a naming strategy, which is given by its class. */
export function renamed(name: string, strategy: JavaClass | undefined): string {
  if (!strategy) return name;
  const rename =
    strategy.origin === "library" && STRATEGIES[strategy.simpleName.replace(/Strategy$/, "")];
  return rename ? rename(name) : giveUp(`the naming of ${strategy.simpleName} is not modelled`);
}

/** Follows PropertyNamingStrategies of Jackson 2.20 and 3.0. */
export function namingClasses(dialect: Jackson): NativeClass[] {
  const [all, base] = ["ies", "y"].map(
    (end) => `${PACKAGES[dialect]}.PropertyNamingStrateg${end}`,
  ) as [string, string];
  const names = Object.keys(STRATEGIES);
  return [
    nativeClass(base, { changes: "never" }),
    nativeClass(all, {
      constants: Object.fromEntries(
        names.map((name) => [
          snakeCase(name).toUpperCase(),
          () => new JavaObject(`${all}.${name}Strategy`),
        ]),
      ),
    }),
    ...names.map((name) => nativeClass(`${all}.${name}Strategy`, { extends: base })),
  ];
}
