import type { LoadedClass } from "../classes/loaded-class";
import type { SourceClass } from "../classes/source-class";
import { extensionsIn } from "../lombok/extensions";
import type { Construction, TypedOf, TypedStatementOf } from "../types/typed-tree";
import { JavaObject, Unknown, type Value } from "../values/value";
import { CallSite } from "./dispatch";
import type { Action, Code, Engine, Frame } from "./frame";
import { allocateObject, ConstructorSite, enclose } from "./instances";
import { compileArguments, compileTelling } from "./late-types";
import { fitsSurely } from "./overloads";
import { compileNullExcuse } from "./places";

/** Lombok's `@ExtensionMethod` takes the call if one of its static methods fits. */
function compileExtended(
  vm: Engine,
  node: TypedOf<"call">,
  receiver: Code,
  extensions: readonly LoadedClass[],
): Code {
  const { name, from } = node;
  const args = compileArguments(vm, node.args, true);
  const [extended, plain] = [1, 2].map(
    () => new CallSite(vm, name, { from, tellsType: true, written: node.written }),
  ) as [CallSite, CallSite];
  return (frame) => {
    const self = receiver(frame);
    const declared = frame.type;
    const values = args.evaluate(frame);
    const all = { values: [self, ...values], types: [declared, ...args.types] };
    const extension = extensions.find((each) =>
      each
        .methods(name)
        .some((method) => method.modifiers.has("static") && fitsSurely(vm, method, all)),
    );
    return extension && !(self instanceof Unknown)
      ? extended.callStatic(extension, all.values, all.types, frame)
      : plain.call(self, values, args.types, frame);
  };
}

/** JLS 15.12.4 */
export function compileCall(vm: Engine, node: TypedOf<"call">): Code {
  const { name, from, of, choice } = node;
  const extensions = extensionsIn(from).filter((each) => each.methods(name).length > 0);
  if (node.receiver && !of && !choice && extensions.length > 0)
    return compileExtended(vm, node, compileTelling(vm, node.receiver), extensions);
  const args = compileArguments(vm, node.args, !choice);
  const { evaluate } = args;
  const site = new CallSite(vm, name, {
    from,
    choice,
    start: of,
    declared: node.receiver?.type,
    tellsType: !node.type,
    written: node.written,
  });
  if (!node.receiver)
    return (frame) => site.callStatic(of as LoadedClass, evaluate(frame), args.types, frame);
  const receiver = vm.compile(node.receiver);
  if (choice?.method.modifiers.has("static"))
    return (frame) => {
      receiver(frame);
      return site.callStatic(choice.method.owner, evaluate(frame), args.types, frame);
    };
  const excuse = compileNullExcuse(vm, node.receiver);
  return (frame) => site.call(receiver(frame) ?? excuse(frame), evaluate(frame), args.types, frame);
}

/** Runs a superclass's constructor, or with no `owner` another one of the same class (JLS 12.5). */
export function compileConstruction(
  vm: Engine,
  node: Construction,
  owner: SourceClass | undefined,
): (frame: Frame, allocate: () => JavaObject) => [JavaObject, Value[]] {
  const args = compileArguments(vm, node.args, !node.choice);
  const outer = node.outer && vm.compile(node.outer);
  const site = new ConstructorSite(vm, node.of, node.choice);
  return (frame, allocate) => {
    const around = outer?.(frame);
    const values = args.evaluate(frame);
    const { types } = args;
    const self = allocate();
    enclose(self, node.of, around);
    site.construct(self, values, types);
    if (owner) vm.initialiseObject(owner, self);
    return [self, values];
  };
}

/** JLS 8.8.7.1 */
export function compileConstruct(vm: Engine, node: TypedStatementOf<"construct">): Action {
  // These two have nothing to set up, and most classes extend one of them.
  const isEmpty = /^java\.lang\.(Object|Record)$/.test(node.of.name);
  const construct = isEmpty ? undefined : compileConstruction(vm, node, undefined);
  return (frame) => {
    const self = frame.self as JavaObject;
    construct?.(frame, () => self);
    if (!node.isThis) vm.initialiseObject(frame.body.owner, self);
    return undefined;
  };
}

function noticeMade(vm: Engine, { written }: Construction, made: JavaObject, args: Value[]): void {
  made.noticeCall?.(vm, "new", args);
  if (written) made.keepCall?.("new", args, written, made);
}

/** JLS 15.9.4 */
export function compileNew(vm: Engine, node: TypedOf<"new">): Code {
  const { anonymous } = node;
  if (anonymous) {
    const construct = compileConstruction(vm, node, anonymous);
    return (frame) => {
      const [made, values] = construct(frame, () => {
        const object = allocateObject(vm, anonymous);
        enclose(object, anonymous, frame.capture());
        return object;
      });
      noticeMade(vm, node, made, values);
      return made;
    };
  }
  const args = compileArguments(vm, node.args, !node.choice);
  const outer = node.outer && vm.compile(node.outer);
  const site = new ConstructorSite(vm, node.of, node.choice);
  return (frame) => {
    const around = outer?.(frame);
    const values = args.evaluate(frame);
    const made = site.create(values, args.types, around);
    if (made instanceof JavaObject) noticeMade(vm, node, made, values);
    return made;
  };
}
