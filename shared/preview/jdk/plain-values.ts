import { identical } from "../java/equality";
import { callIn, Handle, methods } from "../java/method-table";
import { convert, unary } from "../java/operators";
import { isInstance } from "../java/overloads";
import type { Run } from "../java/run";
import { textOf } from "../java/text-of";
import {
  Constant,
  Lambda,
  orUnknown,
  TypeName,
  UNKNOWN,
  Unknown,
  type Value,
} from "../java/values";
import { compare, varargs } from "./streams";
import { STRING_METHODS } from "./strings";
import { callCalendarEnum } from "./time";

/** Add-ons call methods by reflection to stay compatible with several Vaadin versions. */
const REFLECTED_METHODS = methods<string>({
  invoke: (name, [receiver, ...args], run) =>
    run.call(receiver, name, ...(varargs(args) ?? [UNKNOWN])),
  setAccessible: () => null,
});

const CLASS_METHODS = methods<TypeName>({
  getSimpleName: (type) => type.name,
  getName: (type) => type.model?.source.qualifiedName ?? UNKNOWN,
  cast: (_, [value]) => orUnknown(value),
  isInstance: (type, [value]) => orUnknown(isInstance(orUnknown(value), type.name)),
  "getMethod getDeclaredMethod": (_, [name]) =>
    typeof name === "string" ? new Handle("Method", name, REFLECTED_METHODS) : UNKNOWN,
  "getConstructor getDeclaredConstructor": () => undefined,
  newInstance: (type, args, run) => run.construct(type, args),
  getEnumConstants: (type, _, run) => run.call(new TypeName(type.path, type.model), "values"),
});

function callLambda(run: Run, lambda: Lambda, name: string, args: readonly Value[]): Value {
  if (name === "negate") return new Lambda((given) => unary("!", run.apply(lambda, ...given)));
  if (name === "reversed") return new Lambda((given) => run.apply(lambda, ...given.toReversed()));
  const combines =
    /^(andThen|compose|and|or|thenComparing|toString|equals|hashCode|getClass)$/.test(name);
  return combines ? UNKNOWN : lambda.invoke(args);
}

function callConstant(constant: Constant, name: string, args: readonly Value[]): Value | undefined {
  if (name === "name") return constant.name;
  if (name === "getVariantName") return variantName(constant.name);
  // Only an enum's text is its name, and of other classes' constants nothing is known.
  const isEnum = /(Mode|Variant|Icon|Position|Alignment|Orientation|Unit|DayOfWeek|Month)$/.test(
    constant.owner,
  );
  if (name === "toString") return isEnum ? constant.name : undefined;
  return callCalendarEnum(constant, name, args);
}

/** The theme name of one of Vaadin's variants: `LUMO_TERTIARY_INLINE` is `tertiary-inline`. */
export function variantName(constant: string): string {
  const name = constant
    .replace(/^(LUMO|MATERIAL|AURA)_/, "")
    .toLowerCase()
    .replaceAll("_", "-");
  return name === "helper-above" ? "helper-above-field" : name;
}

/** Methods of strings, numbers, classes, lambdas and constants. */
export function callPlain(
  run: Run,
  receiver: Value,
  name: string,
  args: readonly Value[],
): Value | undefined {
  if (typeof receiver === "string") {
    run.spend(receiver.length >> 8);
    return callIn(STRING_METHODS, [receiver, receiver], run, name, args);
  }
  if (receiver instanceof Lambda) return callLambda(run, receiver, name, args);
  if (receiver instanceof Unknown) {
    if (receiver.known !== "setting") return undefined;
    return /^is(Empty|Blank)$/.test(name)
      ? false
      : /^(trim|strip)$/.test(name)
        ? receiver
        : undefined;
  }
  if (receiver === null) return undefined;
  if (name === "equals") return orUnknown(identical(receiver, orUnknown(args[0])));
  if (receiver instanceof TypeName)
    return callIn(CLASS_METHODS, [receiver, receiver], run, name, args);
  if (receiver instanceof Constant) {
    // Icon sets are enums whose constants make their icons.
    if (name === "create") return run.construct(new TypeName("Icon", null), [receiver]);
    return callConstant(receiver, name, args);
  }
  if (name === "toString") return textOf(run, receiver);
  if (name === "compareTo") return compare(receiver, args[0]);
  return name.endsWith("Value") ? convert(receiver, name.slice(0, -"Value".length)) : undefined;
}
