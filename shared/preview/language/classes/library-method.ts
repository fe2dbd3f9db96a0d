import { NULL_ARRAY, type Method, type Result } from "../library/native-class";
import { parseSignature, type Signature, type WrittenParameter } from "../library/signature";
import { castNumber, isNumber, isPrimitiveName, plainNumber, UNBOXED } from "../values/numbers";
import { known } from "../values/signals";
import { double, JavaArray, JavaObject, type Value } from "../values/value";
import type { LoadedClass } from "./loaded-class";
import type { Callable, Parameter, Runtime, StaticType } from "./runtime";

const INSTANCE: ReadonlySet<string> = new Set(["public"]);
export const STATIC: ReadonlySet<string> = new Set(["public", "static"]);
export const ABSTRACT: ReadonlySet<string> = new Set(["public", "abstract"]);

export function isTypeVariable(name: string): boolean {
  return /^[A-Z]\d?$/.test(name);
}

export function classesCalled(runtime: Runtime, name: string): readonly LoadedClass[] {
  if (name.endsWith("[]"))
    return classesCalled(runtime, name.slice(0, -2)).map((each) => runtime.arrayOf(each));
  if (isTypeVariable(name)) return [runtime.classNamed("java.lang.Object")];
  if (isPrimitiveName(name) || name === "void") return [runtime.classNamed(name)];
  return UNBOXED.has(name)
    ? [runtime.classNamed(`java.lang.${name}`)]
    : runtime.libraryClassesCalled(name);
}

function parameterOf(
  runtime: Runtime,
  { type, acceptsUnknown, lambdaArity }: WrittenParameter,
): Parameter {
  const isVariable = isTypeVariable(type);
  const primitive = isPrimitiveName(type) ? type : undefined;
  return {
    acceptsUnknown,
    lambdaArity,
    name: isVariable ? "Object" : type,
    isVariable,
    primitive,
    types: classesCalled(runtime, type),
  };
}

const beingSpelled = new WeakSet<JavaObject>();

/** The JDK reads a `CharSequence` with `charAt`, so its `toString` may lean on the JDK in turn. */
function charactersOf(runtime: Runtime, sequence: JavaObject): string {
  if (beingSpelled.has(sequence)) {
    const length = known(runtime.invoke(sequence, "length")) as number;
    const unitAt = (_: unknown, at: number): string =>
      runtime.text(runtime.invoke(sequence, "charAt", at));
    return Array.from({ length }, unitAt).join("");
  }
  beingSpelled.add(sequence);
  try {
    return runtime.text(sequence);
  } finally {
    beingSpelled.delete(sequence);
  }
}

/** One entry of a table, with the conversions that its signature asks for. */
export class LibraryMethod implements Callable {
  readonly takes: readonly Parameter[];
  readonly isVarargs: boolean;
  readonly result: StaticType | undefined;
  readonly signature: Signature;
  private readonly returnsSelf: boolean;

  constructor(
    readonly owner: LoadedClass,
    readonly name: string,
    readonly key: string,
    private readonly body: Method<never>,
    readonly modifiers: ReadonlySet<string> = INSTANCE,
  ) {
    this.signature = parseSignature(key);
    const { parameters, isVarargs } = this.signature;
    const returns = this.signature.returns?.name;
    this.takes = parameters.map((each) => parameterOf(owner.runtime, each));
    this.isVarargs = isVarargs;
    this.returnsSelf = returns === "this";
    const [type, other] = returns ? classesCalled(owner.runtime, returns) : [];
    if (type && !other)
      this.result =
        returns && isTypeVariable(returns) ? { ...type.use, variable: returns } : type.use;
  }

  run(self: Value, args: Value[], type: LoadedClass): Value {
    const { takes, name } = this;
    const { runtime } = this.owner;
    const plain: unknown[] = args;
    for (let index = 0; index < takes.length; index++) {
      const value = args[index] ?? null;
      const parameter = takes[index] as Parameter;
      if (!this.isVarargs || index < takes.length - 1) plain[index] = this.unwrap(value, parameter);
      else if (value instanceof JavaArray)
        plain[index] = value.items.map((item) => this.unwrap(item, parameter));
      else plain[index] = value === null ? NULL_ARRAY : [value];
    }
    const call = { self: self as never, machine: runtime, name, type };
    const result = this.body(call, ...(plain as never[]));
    return this.returnsSelf ? self : wrapResult(runtime, result, this.result?.type);
  }

  private unwrap(value: Value, { name, types }: Parameter): Value {
    if (typeof value === "number" || typeof value === "string") return value;
    if (name === "CharSequence" && value instanceof JavaObject)
      return charactersOf(this.owner.runtime, value);
    const primitive = types[0]?.primitive;
    return primitive && primitive !== "long" && isNumber(value) ? plainNumber(value) : value;
  }
}

export function wrapResult(runtime: Runtime, result: Result, type: LoadedClass | undefined): Value {
  if (Array.isArray(result)) {
    const component = type?.componentType;
    runtime.allocate(result.length);
    const items = (result as Value[]).map((item) => wrapResult(runtime, item, component));
    return new JavaArray(component?.name ?? "java.lang.Object", items);
  }
  const primitive = type?.primitive;
  if (typeof result !== "number") return (result as Value | undefined) ?? null;
  if (primitive && primitive !== "int" && primitive !== "boolean")
    return castNumber(double(result), primitive);
  return Number.isInteger(result) ? result | 0 : double(result);
}
