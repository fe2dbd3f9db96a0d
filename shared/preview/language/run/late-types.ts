import type { StaticType } from "../classes/runtime";
import { someReference, type Type } from "../types/generics";
import type { Typed, Variable } from "../types/typed-tree";
import { primitiveOf } from "../values/numbers";
import { JavaObject, type Value } from "../values/value";
import { reach, type Code, type Engine, type Frame } from "./frame";

// Where a table does not tell a type, the typing has none for what follows from it. The run then
// finds it out: the method that a call leads to has a declared result.

/** Keeps a type among a frame's variables. */
class KeptType extends JavaObject {
  constructor(readonly use: StaticType) {
    super("java.lang.Object");
  }
}

const kept = new WeakMap<StaticType, KeptType>();

export function keepType(locals: Value[], { typeSlot }: Variable, type: Type): void {
  if (typeSlot === undefined) return;
  if (type && !kept.has(type)) kept.set(type, new KeptType(type));
  locals[typeSlot] = (type && kept.get(type)) ?? null;
}

/** Compiles an expression that has no static type, so that it leaves what is known in `frame.type`. */
export function compileTelling(vm: Engine, node: Typed): Code {
  const code = vm.compile(node);
  const { type } = node;
  if (!type && /^(call|field|index)$/.test(node.kind)) return code;
  const told = (frame: Frame, value: Value): Type => {
    if (node.kind === "local") {
      const found = reach(frame, node.route).locals[node.variable.typeSlot ?? -1];
      return found instanceof KeptType ? found.use : undefined;
    }
    if (node.kind !== "conditional" && node.kind !== "switch") return undefined;
    return primitiveOf(value) ? undefined : someReference(vm);
  };
  return (frame) => {
    const value = code(frame);
    frame.type = type ?? told(frame, value);
    return value;
  };
}

/** Evaluates arguments from left to right (JLS 15.7.4). `types` is right until source code runs again. */
export interface CompiledArguments {
  evaluate: (frame: Frame) => Value[];
  types: readonly Type[];
}

const NO_VALUES: Value[] = [];

export function compileArguments(
  vm: Engine,
  nodes: readonly Typed[],
  needsTypes: boolean,
): CompiledArguments {
  const isLate = ({ type, kind }: Typed): boolean =>
    needsTypes && !type && !/^(constant|lambda|reference)$/.test(kind);
  const codes = nodes.map((node) => (isLate(node) ? compileTelling(vm, node) : vm.compile(node)));
  const fixed = nodes.map(({ type }) => type);
  const late = nodes.map(isLate);
  const [a, b, c] = codes as [Code, Code, Code];
  const evaluators: CompiledArguments["evaluate"][] = [
    () => NO_VALUES,
    (frame) => [a(frame)],
    (frame) => [a(frame), b(frame)],
    (frame) => [a(frame), b(frame), c(frame)],
  ];
  const plain = evaluators[codes.length] ?? ((frame: Frame) => codes.map((code) => code(frame)));
  const compiled: CompiledArguments = { types: fixed, evaluate: plain };
  if (late.includes(true))
    compiled.evaluate = (frame) => {
      const types = fixed.slice();
      const values = Array<Value>(codes.length);
      for (let index = 0; index < codes.length; index++) {
        values[index] = (codes[index] as Code)(frame);
        if (late[index]) types[index] = frame.type;
      }
      compiled.types = types;
      return values;
    };
  return compiled;
}
