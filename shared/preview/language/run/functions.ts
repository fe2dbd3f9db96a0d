import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import type { ExpressionOf } from "../syntax/ast";
import { known } from "../values/signals";
import { JavaArray, Unknown, type Value } from "../values/value";
import { zeroOf } from "../values/numbers";
import { inFrame, runBody } from "./bodies";
import { classOf, nullPointer, UNTYPED_FUNCTION } from "./conversions";
import { invoke, invokeStatic } from "./dispatch";
import { Frame, SOME_REFERENCE, type Arguments, type Local, type TypeHint } from "./frame";
import { create } from "./instances";
import { classWritten, enclosureFor } from "./names";
import { fitsSurely, WrittenFunction } from "./overloads";

/** The static types of what a function is given, by its interface. */
function hintsFor(target: WrittenFunction, count: number): TypeHint[] {
  const takes = (target.type as LoadedClass | undefined)?.functionalMethod?.takes;
  const hints: TypeHint[] = [];
  for (let index = 0; index < count; index++) {
    const parameter = takes?.[index];
    hints.push(parameter?.primitive ? parameter.types[0] : SOME_REFERENCE);
  }
  return hints;
}

export class Lambda extends WrittenFunction {
  readonly result: WrittenFunction["result"];
  private readonly locals: Local | undefined;

  constructor(
    private readonly around: Frame,
    readonly node: ExpressionOf<"lambda">,
  ) {
    super(UNTYPED_FUNCTION, (...args) => runBody(this.frameFor(args), node.body()));
    this.site = node.site;
    this.result = node.result;
    this.locals = around.locals;
  }

  takes(count: number): boolean {
    return count === this.node.parameters.length;
  }

  frameFor(args: readonly Value[]): Frame {
    const { vm, owner, self } = this.around;
    const { parameters, site } = this.node;
    const result = (this.type as LoadedClass | undefined)?.functionalMethod?.result;
    const frame = new Frame(vm, owner, self, this.locals, site, result);
    const hints = hintsFor(this, parameters.length);
    parameters.forEach(({ name, type }, index) =>
      frame.declare(name, args[index] ?? null, type ? vm.resolve(type, owner).type : hints[index]),
    );
    return frame;
  }
}

function acceptsCount({ takes, isVarargs }: Callable, count: number): boolean {
  return isVarargs ? count >= takes.length - 1 && count >= 0 : count === takes.length;
}

export class MethodReference extends WrittenFunction {
  readonly result = "either";
  readonly name: string;
  /** The class before `::`, or undefined if a value stands there. */
  readonly target: LoadedClass | undefined;
  readonly receiver: Value = null;
  private readonly startsAt: LoadedClass | undefined;

  constructor(
    private readonly around: Frame,
    node: ExpressionOf<"reference">,
  ) {
    super(UNTYPED_FUNCTION, (...values) => {
      const frame = new Frame(around.vm, around.owner, around.self, locals, node.site);
      return inFrame(frame, () =>
        this.run(frame, { values, types: hintsFor(this, values.length) }),
      );
    });
    const { locals } = around;
    this.site = node.site;
    this.name = node.name;
    this.target = classWritten(around, node.object);
    if (node.object.kind === "super") this.startsAt = around.owner.superclass;
    if (!this.target) this.receiver = around.vm.evaluate(around, node.object);
    if (!this.target && this.receiver === null)
      throw nullPointer(`Cannot refer to ${node.name}() of null.`);
  }

  takes(count: number): boolean {
    const { target, receiver, name } = this;
    if (target?.componentType && name === "new") return count === 1;
    const type =
      target ??
      (receiver === null || receiver instanceof Unknown
        ? undefined
        : classOf(this.around.vm, receiver));
    const methods = (name === "new" ? type?.initialisers() : type?.methods(name)) ?? [];
    const takesReceiver = (method: Callable): boolean =>
      target !== undefined && name !== "new" && !method.modifiers.has("static");
    return (
      methods.length === 0 ||
      methods.some((method) => acceptsCount(method, takesReceiver(method) ? count - 1 : count))
    );
  }

  private run(frame: Frame, args: Arguments): Value {
    const { vm } = frame;
    const { target, name } = this;
    if (!target) return invoke(vm, this.receiver, name, args, frame, this.startsAt);
    if (target.componentType && name === "new") {
      const length = known(args.values[0] ?? 0) as number;
      vm.allocate(length);
      return new JavaArray(
        target.componentType.name,
        Array<Value>(length).fill(zeroOf(target.componentType.name)),
      );
    }
    if (name === "new")
      return create(
        vm,
        target,
        args,
        target instanceof SourceClass ? enclosureFor(frame, target) : undefined,
      );
    const [first, ...rest] = args.values;
    const methods = target.methods(name);
    const isStatic = methods.some(
      (method) => method.modifiers.has("static") && fitsSurely(vm, method, args),
    );
    const isOfTarget =
      first === null ||
      first instanceof Unknown ||
      (first !== undefined && classOf(vm, first).isSubtypeOf(target.name));
    const hasInstance = methods.some((method) => !method.modifiers.has("static"));
    if (
      first === undefined ||
      isStatic ||
      (!isOfTarget &&
        !hasInstance &&
        (methods.length > 0 || target.origin === "unknown") &&
        !vm.hasMethod(first, name, rest.length))
    )
      return invokeStatic(vm, target, name, args, frame);
    return invoke(vm, first, name, { values: rest, types: args.types.slice(1) }, frame);
  }
}
