import type { Declaration, TypedStatement, TypedStatementOf } from "../types/typed-tree";
import { primitiveOf } from "../values/numbers";
import { landed, skipped } from "./blocks";
import { compileConstruct } from "./calls";
import { converterFor } from "./conversions";
import { compileThrow, compileTry } from "./exceptions";
import type { Action, Code, Completion, Engine } from "./frame";
import { compileTelling, keepType } from "./late-types";
import { compileForEach, compileLoop } from "./loops";
import { truthOf } from "./operations";
import { compileSwitch } from "./patterns";

/** JLS 14.4.2 */
function compileDeclaration(vm: Engine, { variable, value }: Declaration): Action {
  const { slot, type } = variable;
  if (value && !type) {
    const code = compileTelling(vm, value);
    return (frame) => {
      const primitive = primitiveOf((frame.locals[slot] = code(frame)));
      keepType(frame.locals, variable, frame.type ?? (primitive && vm.classNamed(primitive).use));
      return undefined;
    };
  }
  const code: Code = value ? vm.compile(value) : () => null;
  const convertTo = value && converterFor(value, type?.type);
  return (frame) => {
    frame.locals[slot] = convertTo ? convertTo(code(frame)) : code(frame);
    return undefined;
  };
}

/** JLS 14.9 */
function compileIf(vm: Engine, node: TypedStatementOf<"if">): Action {
  const condition = vm.compile(node.condition);
  const [yes, no] = [vm.compileBlock(node.yes), node.no && vm.compileBlock(node.no)];
  return (frame) => {
    const truth = truthOf(vm, condition(frame));
    if (truth === true) return yes(frame);
    return truth === false
      ? no?.(frame)
      : skipped(frame, [...node.yes(), ...(node.no?.() ?? [])], truth);
  };
}

/** JLS 14.17, 14.21 */
function compileResult(vm: Engine, node: TypedStatementOf<"return" | "yield">): Action {
  const jump = node.kind === "return" ? "return" : "yield";
  const code: Code = node.value ? vm.compile(node.value) : () => null;
  const convertTo =
    node.kind === "return" && node.value ? converterFor(node.value, node.to?.type) : undefined;
  return (frame) => {
    frame.result = convertTo ? convertTo(code(frame)) : code(frame);
    return jump;
  };
}

export function compileStatement(vm: Engine, node: TypedStatement): Action {
  switch (node.kind) {
    case "expression": {
      const code = vm.compile(node.value);
      return (frame) => void code(frame);
    }
    case "block":
      return vm.compileBlock(node.body);
    case "local":
      return node.declarations
        .map((each) => compileDeclaration(vm, each))
        .reduce((first, second) => (frame) => first(frame) ?? second(frame));
    case "class":
      // JLS 14.3. The class can name itself, so it sees its own variable.
      return (frame) => {
        const seen = frame.capture();
        frame.locals[node.variable.slot] = seen.locals[node.variable.slot] = seen;
        return undefined;
      };
    case "return":
    case "yield":
      return compileResult(vm, node);
    case "jump":
      return () => node.jump;
    case "throw":
      return compileThrow(vm, vm.compile(node.value));
    case "if":
      return compileIf(vm, node);
    case "loop":
      return compileLoop(vm, node);
    case "for-each":
      return compileForEach(vm, node);
    case "labelled": {
      // JLS 14.7
      const body = vm.compileBlock(node.body);
      return (frame) => landed(body(frame), `break ${node.label}`);
    }
    case "switch": {
      const run = compileSwitch(vm, node, false);
      return (frame) => landed(run(frame) as Completion, "break ");
    }
    case "try":
      return compileTry(vm, node);
    case "construct":
      return compileConstruct(vm, node);
  }
}
