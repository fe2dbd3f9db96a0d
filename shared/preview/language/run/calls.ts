import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import { extensionsIn } from "../lombok/extensions";
import type { ExpressionOf } from "../syntax/ast";
import { JavaObject, Unknown, type Value } from "../values/value";
import { constructSuper, evaluateAll } from "./bodies";
import { invoke, invokeStatic } from "./dispatch";
import { Enclosure, type Arguments, type Frame } from "./frame";
import { allocateObject, create, enclose } from "./instances";
import {
  classWritten,
  enclosureFor,
  outerScope,
  outerSelf,
  scopesOf,
  staticImports,
  type Scope,
} from "./names";
import { choose, fitsSurely } from "./overloads";

/** What a call with nothing before its name is made on: an object, or a class for a static one. */
export function implicitTarget(frame: Frame, name: string): { type: LoadedClass; self: Value } {
  for (let scope: Scope | undefined = frame; scope; scope = outerScope(scope))
    if (scope.owner.methods(name).length > 0) return { type: scope.owner, self: scope.self };
  const imports = staticImports(frame, name);
  const isImported = frame.owner.nesting.file.imports.single.has(name);
  const imported =
    imports.find((type) => type.methods(name).length > 0) ?? (isImported ? imports[0] : undefined);
  if (imported) return { type: imported, self: null };
  // No known class has it, so it is taken to be inherited from the nearest one that could.
  const heir = scopesOf(frame).find(
    ({ owner, self }) => self !== null && owner.superclass?.name !== "java.lang.Object",
  );
  const stranger = heir ? undefined : imports.find(({ origin }) => origin !== "source");
  return stranger
    ? { type: stranger, self: null }
    : { type: (heir ?? frame).owner, self: (heir ?? frame).self };
}

/** A private or static method is not overridden, so the class where it is named decides. */
function bindsEarly(type: LoadedClass, name: string, { values }: Arguments): boolean {
  const own = type
    .ownMethods(name)
    .filter(({ takes, isVarargs }) => isVarargs || takes.length === values.length);
  return (
    own.length > 0 &&
    own.every(({ modifiers }) => modifiers.has("private") || modifiers.has("static"))
  );
}

/** An overload that only the object's own class has is not seen through a more general type. */
function asDeclared(
  { vm }: Frame,
  declared: LoadedClass,
  receiver: Value,
  name: string,
  given: Arguments,
): Arguments {
  if (!(receiver instanceof JavaObject) || receiver.type === declared) return given;
  // Other tables leave methods out of their interfaces.
  const isComplete = declared.origin === "source" || declared.name.startsWith("java.util.");
  const visible = isComplete ? declared.methods(name) : [];
  if (visible.length === 0 || visible.length >= vm.classOf(receiver).methods(name).length)
    return given;
  if (declared.isPartlyUnknown || given.values.some((value) => value instanceof Unknown))
    return given;
  const method = choose(vm, visible, given)?.method;
  if (!method || method.isVarargs) return given;
  const types = method.takes.map(({ types: [type], isVariable }, index) =>
    isVariable ? given.types[index] : type,
  );
  return { values: given.values, types };
}

/** The class whose method `super.name(…)` starts from, and the object. */
export function superTarget(
  frame: Frame,
  qualifier: string | undefined,
): { type: LoadedClass | undefined; self: Value } {
  const implemented = frame.owner.interfaces.find(({ simpleName }) => simpleName === qualifier);
  const { owner, self } =
    qualifier === undefined || implemented ? frame : outerSelf(frame, qualifier);
  return { type: implemented ?? owner.superclass, self };
}

export function evaluateCall(frame: Frame, { object, name, args }: ExpressionOf<"call">): Value {
  const { vm } = frame;
  if (!object) {
    const { type, self } = implicitTarget(frame, name);
    const given = evaluateAll(frame, args);
    if (self === null) return invokeStatic(vm, type, name, given, frame);
    const isOwn = self instanceof JavaObject && self.type === type;
    return invoke(
      vm,
      self,
      name,
      given,
      frame,
      !isOwn && bindsEarly(type, name, given) ? type : undefined,
    );
  }
  if (object.kind === "super") {
    const { type, self } = superTarget(frame, object.qualifier);
    return invoke(vm, self, name, evaluateAll(frame, args), frame, type);
  }
  const named = classWritten(frame, object);
  if (named) return invokeStatic(vm, named, name, evaluateAll(frame, args), frame);
  const receiver = vm.evaluate(frame, object);
  const declared = frame.type;
  const given = evaluateAll(frame, args);
  for (const extension of extensionsIn(frame.owner)) {
    const all = { values: [receiver, ...given.values], types: [declared, ...given.types] };
    const fits =
      !(receiver instanceof Unknown) &&
      extension
        .methods(name)
        .some((method) => method.modifiers.has("static") && fitsSurely(vm, method, all));
    if (fits) return invokeStatic(vm, extension, name, all, frame);
  }
  const isEarly = declared instanceof SourceClass && bindsEarly(declared, name, given);
  const seen =
    typeof declared === "object" ? asDeclared(frame, declared, receiver, name, given) : given;
  return invoke(vm, receiver, name, seen, frame, isEarly ? declared : undefined);
}

export function evaluateNew(frame: Frame, node: ExpressionOf<"new">): Value {
  const { vm } = frame;
  const outer = node.outer && vm.evaluate(frame, node.outer);
  const member =
    outer instanceof JavaObject ? vm.classOf(outer).memberType(node.type.name) : undefined;
  const written = member?.use ?? vm.resolve(node.type, frame.owner);
  const { type } = written;
  const args = evaluateAll(frame, node.args);
  let made: Value;
  if (node.body) {
    const anonymous = vm.declare(node.body, frame.owner, written);
    const object = allocateObject(vm, anonymous);
    enclose(object, anonymous, new Enclosure(frame.self, frame.locals));
    constructSuper(vm, anonymous, object, args);
    made = object;
  } else {
    const enclosure =
      outer === undefined
        ? type instanceof SourceClass && enclosureFor(frame, type)
        : new Enclosure(outer, undefined);
    made = create(vm, type, args, enclosure || undefined);
  }
  if (made instanceof JavaObject) made.noticeCall?.(vm, "new", args.values);
  frame.type = type;
  return made;
}
