import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { once } from "../syntax/reader";
import { someReference, type Type } from "../types/generics";
import type { Body, LambdaResult, TypedOf } from "../types/typed-tree";
import { zeroOf } from "../values/numbers";
import { known, nullPointer } from "../values/signals";
import { JavaArray, Unknown, type Value } from "../values/value";
import { classOf, UNTYPED_FUNCTION } from "./conversions";
import { CallSite } from "./dispatch";
import { Frame, type Code, type Enclosure, type Engine } from "./frame";
import { ConstructorSite } from "./instances";
import { keepType } from "./late-types";
import { fitsSurely, WrittenFunction } from "./overloads";
import { Runnable } from "./routines";

/** Where the typing could not tell what a function is given, the interface that it met says a little. */
function typeGiven(vm: Engine, target: WrittenFunction, index: number): Type {
  const parameter = (target.type as LoadedClass | undefined)?.functionalMethod?.takes[index];
  return parameter?.primitive ? parameter.types[0]?.use : someReference(vm);
}

function calledByTable(vm: Engine, target: WrittenFunction, args: readonly Value[]): Value {
  for (const value of args) vm.noteComputed(value);
  return target.call(args);
}

/** JLS 15.27.4 */
export class Lambda extends WrittenFunction {
  constructor(
    private readonly vm: Engine,
    readonly code: TypedOf<"lambda">,
    readonly around: Enclosure,
    private readonly runnable: () => Runnable = once(() => new Runnable(vm, code.routine())),
  ) {
    super(UNTYPED_FUNCTION, (...args) => calledByTable(vm, this, args));
    this.site = code.site;
  }

  get result(): LambdaResult {
    return this.code.result();
  }

  takes(count: number): boolean {
    return count === this.code.arity;
  }

  call(args: readonly Value[]): Value {
    const runnable = this.runnable();
    const locals = runnable.newLocals();
    for (const variable of runnable.routine.parameters) {
      const { slot } = variable;
      locals[slot] = args[slot] ?? null;
      if (variable.typeSlot !== undefined)
        keepType(locals, variable, typeGiven(this.vm, this, slot));
    }
    return runnable.run(this.around.self, locals, this.around);
  }
}

export function compileLambda(vm: Engine, node: TypedOf<"lambda">): Code {
  const runnable = once(() => new Runnable(vm, node.routine()));
  return (frame) => new Lambda(vm, node, frame.capture(), runnable);
}

function acceptsCount({ takes, isVarargs }: Callable, count: number): boolean {
  return isVarargs ? count >= takes.length - 1 && count >= 0 : count === takes.length;
}

/** One method reference in the code (JLS 15.13.3). */
export class ReferenceSite {
  private readonly site: CallSite;
  private readonly maker: ConstructorSite | undefined;
  /** Whether the first argument is the receiver, once the arguments have shown it. */
  private isUnbound: boolean | undefined;
  private types: { all: Type[]; rest: Type[]; of: unknown } | undefined;

  constructor(
    readonly vm: Engine,
    readonly node: TypedOf<"reference">,
    private readonly body: Body,
  ) {
    const { name, of, receiver } = node;
    this.site = new CallSite(vm, name, {
      from: body.owner,
      start: receiver && of,
      declared: receiver?.type ?? of?.use,
    });
    this.maker = of && name === "new" ? new ConstructorSite(vm, of) : undefined;
  }

  call(reference: MethodReference, values: readonly Value[]): Value {
    const { vm, node } = this;
    const frame = new Frame(vm, this.body, null, [], undefined);
    frame.site = node.site;
    vm.journal.enter(frame);
    try {
      return this.run(reference, values, frame);
    } finally {
      vm.journal.leave(frame);
    }
  }

  private run(reference: MethodReference, values: readonly Value[], frame: Frame): Value {
    const { vm, node, site, maker } = this;
    const { target } = reference;
    if (
      !this.types ||
      this.types.of !== reference.type ||
      this.types.all.length !== values.length
    ) {
      const all = values.map((_, index) => node.given?.[index] ?? typeGiven(vm, reference, index));
      this.types = { all, rest: all.slice(1), of: reference.type };
    }
    const { all, rest } = this.types;
    if (!target) return site.call(reference.receiver, values, all, frame);
    if (maker && target.componentType) {
      const length = known(values[0] ?? 0) as number;
      vm.allocate(length);
      const { name } = target.componentType;
      return new JavaArray(name, Array<Value>(length).fill(zeroOf(name)));
    }
    if (maker) return maker.create(values, all, reference.outer);
    const isUnbound = this.isUnbound ?? this.takesReceiver(target, values, all);
    if (values.every((each) => each !== null && !(each instanceof Unknown)))
      this.isUnbound = isUnbound;
    return isUnbound
      ? site.call(values[0] ?? null, values.slice(1), rest, frame)
      : site.callStatic(target, values, all, frame);
  }

  /** JLS 15.13.1 */
  private takesReceiver(
    target: LoadedClass,
    values: readonly Value[],
    types: readonly Type[],
  ): boolean {
    const { vm } = this;
    const { name } = this.node;
    const [first] = values;
    const methods = target.methods(name);
    const isStatic = methods.some(
      (method) => method.modifiers.has("static") && fitsSurely(vm, method, { values, types }),
    );
    if (first === undefined || isStatic) return false;
    const instanceMethods = methods.filter((method) => !method.modifiers.has("static"));
    if (methods.length > 0 && target.origin === "source")
      return instanceMethods.some((each) => acceptsCount(each, values.length - 1));
    return (
      first === null ||
      first instanceof Unknown ||
      classOf(vm, first).isSubtypeOf(target.name) ||
      instanceMethods.length > 0 ||
      vm.hasMethod(first, name, values.length - 1)
    );
  }
}

export class MethodReference extends WrittenFunction {
  readonly result = "either";
  readonly name: string;
  /** The class before `::`, or undefined if a value stands there. */
  readonly target: LoadedClass | undefined;

  constructor(
    readonly code: ReferenceSite,
    readonly receiver: Value,
    readonly outer?: Value,
  ) {
    super(UNTYPED_FUNCTION, (...args) => calledByTable(code.vm, this, args));
    const { node } = code;
    this.site = node.site;
    this.name = node.name;
    this.target = node.receiver ? undefined : node.of;
  }

  takes(count: number): boolean {
    const { target, receiver, name } = this;
    if (target?.componentType && name === "new") return count === 1;
    const type =
      target ??
      (receiver === null || receiver instanceof Unknown
        ? undefined
        : classOf(this.code.vm, receiver));
    const methods = (name === "new" ? type?.initialisers() : type?.methods(name)) ?? [];
    const takesReceiver = (method: Callable): boolean =>
      target !== undefined && name !== "new" && !method.modifiers.has("static");
    return (
      methods.length === 0 ||
      methods.some((method) => acceptsCount(method, takesReceiver(method) ? count - 1 : count))
    );
  }

  call(args: readonly Value[]): Value {
    return this.code.call(this, args);
  }
}

export function compileReference(vm: Engine, node: TypedOf<"reference">): Code {
  const receiver = node.receiver && vm.compile(node.receiver);
  const outer = node.outer && vm.compile(node.outer);
  let site: ReferenceSite | undefined;
  return (frame) => {
    const self = receiver ? receiver(frame) : null;
    if (receiver && self === null) throw nullPointer(`Cannot refer to ${node.name}() of null.`);
    // It is no call of its own in a stack trace.
    site ??= new ReferenceSite(vm, node, { ...frame.body, name: "" });
    return new MethodReference(site, self, outer?.(frame));
  };
}
