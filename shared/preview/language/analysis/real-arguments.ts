import { simpleName } from "../../../java/syntax";
import type { Signature } from "../types/signatures";
import type { Typed } from "../types/typed-tree";
import { UNBOXED } from "../values/numbers";
import { realMembers, type Overload } from "./recorded";

/** JLS 5.1.2. Each widens to those after it. */
const NUMBERS = ["byte", "short", "char", "int", "long", "float", "double"];
const OF_A_BOX = ["Object", "Number", "Comparable", "Serializable", "Constable", "ConstantDesc"];

function isPrimitive(name: string): boolean {
  return name === "boolean" || NUMBERS.includes(name);
}

/** A table's result may be of another type than the real one. */
function isDeclared(argument: Typed): boolean {
  if (argument.kind === "call") return argument.choice?.method.owner.origin === "source";
  return ["constant", "new", "local", "this", "field"].includes(argument.kind);
}

/** JLS 5.3, by erased types. In doubt, it fits. */
function mayFit(argument: Typed, parameter: string): boolean {
  if (argument.kind === "lambda" || argument.kind === "reference")
    return !isPrimitive(parameter) && parameter !== "String" && !UNBOXED.has(parameter);
  if (argument.kind === "constant" && argument.value === null) return !isPrimitive(parameter);
  const { type: use } = argument;
  if (!use || use.isOpen || use.variable || use.union || !isDeclared(argument)) return true;
  const { type } = use;
  if (type.primitive) {
    if (!isPrimitive(parameter))
      return OF_A_BOX.includes(parameter) || UNBOXED.get(parameter) === type.primitive;
    const [from, to] = [NUMBERS.indexOf(type.primitive), NUMBERS.indexOf(parameter)];
    return from < 0 ? to < 0 : from <= to;
  }
  const isLoose = type.name === "java.lang.Object" && argument.kind !== "new";
  if (type.componentType || type.isPartlyUnknown || isLoose) return true;
  if (isPrimitive(parameter)) return false;
  const isExact =
    type.origin === "source" || argument.kind === "new" || type.simpleName === "String";
  const real = isExact ? realMembers(type, false) : undefined;
  if (!real) return parameter !== "String" || type.simpleName === "CharSequence";
  return [...type.ancestry.map(({ name }) => name), ...real.types]
    .map(simpleName)
    .includes(parameter);
}

/** The typing gives no verdict where a parameter's class is a table's, but a literal or a `new` is plain. */
export function maySourceTake(
  { parameters, isVarargs }: Signature,
  args: readonly Typed[],
): boolean {
  const isCounted = isVarargs
    ? args.length >= parameters.length - 1
    : args.length === parameters.length;
  return (
    isCounted &&
    args.every((argument, index) => {
      const parameter = parameters[Math.min(index, parameters.length - 1)];
      const isPlain =
        argument.kind === "new" || (argument.kind === "constant" && argument.value !== null);
      return (
        !isPlain ||
        !parameter ||
        !!parameter.variable ||
        !!parameter.isOpen ||
        mayFit(argument, parameter.type.simpleName)
      );
    })
  );
}

/** JLS 15.12.2.2 to 15.12.2.4 */
export function mayTake({ parameters }: Overload, args: readonly Typed[]): boolean {
  const rest = /^(.*)\.\.\.$/.exec(parameters.at(-1) ?? "")?.[1];
  const fixed = rest === undefined ? parameters : parameters.slice(0, -1);
  if (rest === undefined ? args.length !== fixed.length : args.length < fixed.length) return false;
  return args.every((argument, index) => {
    const isNull = argument.kind === "constant" && argument.value === null;
    return (isNull && index >= fixed.length) || mayFit(argument, fixed[index] ?? rest ?? "");
  });
}
