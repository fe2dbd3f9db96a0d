import type { Callable } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import type { SourceField } from "../classes/source-members";
import type { ConstantDeclaration, Expression, Statement } from "../syntax/ast";
import { GiveUp, javaError } from "../values/signals";
import { EnumConstant, type JavaObject, type Value } from "../values/value";
import { convert } from "./conversions";
import { anyOf } from "./doubts";
import { Frame, type Arguments, type Engine, type TypeHint } from "./frame";
import { allocateObject, construct, enclose } from "./instances";
import { enclosureFor, findVariable } from "./names";

export const NO_ARGUMENTS: Arguments = { values: [], types: [] };

export function inFrame<Result>(frame: Frame, work: (frame: Frame) => Result): Result {
  const { journal } = frame.vm;
  journal.enter(frame);
  try {
    return work(frame);
  } finally {
    journal.leave();
  }
}

/** Runs the body of a method or lambda, and gives what it returns. */
export function runBody(frame: Frame, body: Statement): Value {
  const { vm } = frame;
  vm.journal.enter(frame);
  try {
    const completion = vm.execute(frame, body);
    return completion?.kind === "doubt"
      ? anyOf(completion.cause, [completion.cause, frame.result])
      : completion
        ? frame.result
        : null;
  } finally {
    vm.journal.leave();
  }
}

export function evaluateAll(frame: Frame, expressions: readonly Expression[]): Arguments {
  const values: Value[] = [];
  const types: TypeHint[] = [];
  for (const expression of expressions) {
    values.push(frame.vm.evaluate(frame, expression));
    types.push(frame.type);
  }
  return { values, types };
}

function frameFor(
  vm: Engine,
  owner: SourceClass,
  method: Callable | undefined,
  self: Value,
  args: readonly Value[],
): Frame {
  const declaration = method?.declaration;
  const frame = new Frame(
    vm,
    owner,
    self,
    undefined,
    declaration?.site ?? owner.site,
    method?.result,
  );
  declaration?.parameters.forEach(({ name, type, annotations }, index) => {
    const value = args[index] ?? null;
    if (
      value === null &&
      annotations.some((each) => each.name === "NonNull") &&
      owner.nesting.file.text.includes("lombok")
    )
      throw javaError("NullPointerException", `${name} is marked non-null but is null`);
    frame.declare(name, value, vm.resolve(type, owner).type);
  });
  return frame;
}

export function runMethod(
  vm: Engine,
  owner: SourceClass,
  method: Callable,
  self: Value,
  args: Value[],
): Value {
  const body = method.declaration?.body;
  if (!body)
    throw new GiveUp(`${owner.simpleName}.${method.name} has no body that the preview can run.`);
  if (self === null) vm.initialise(owner);
  return runBody(frameFor(vm, owner, method, self, args), body());
}

type Initialiser = SourceField | { isStatic: boolean; body: () => Statement };

/** The fields that have a first value, and the blocks, in the order in which they run. */
function initialisersOf(owner: SourceClass, isStatic: boolean): Initialiser[] {
  const { initialisers } = owner.declaration.members();
  const fields = new Map(owner.declaredFields.map((field) => [field.declaration, field]));
  const generated = [...fields.keys()].filter((each) => !initialisers.includes(each));
  return [...generated, ...initialisers]
    .flatMap((each): Initialiser | [] => {
      if ("body" in each) return each;
      const field = fields.get(each);
      return field && !field.isLazy && each.value ? field : [];
    })
    .filter((each) => each.isStatic === isStatic);
}

const forEachObject = new WeakMap<SourceClass, Initialiser[]>();

/** Field initialisers and initialiser blocks: the static ones if `self` is null. */
function runInitialisers(vm: Engine, owner: SourceClass, self: JavaObject | null): void {
  const initialisers = (self && forEachObject.get(owner)) ?? initialisersOf(owner, !self);
  if (self) forEachObject.set(owner, initialisers);
  inFrame(new Frame(vm, owner, self, undefined, owner.site), (frame) => {
    for (const each of initialisers) {
      if ("body" in each) {
        vm.execute(frame, each.body());
        continue;
      }
      frame.site = each.site;
      const initial = each.declaration.value?.();
      if (initial)
        each.set(
          self,
          vm.attempt(() => vm.evaluate(frame, initial, each.type)),
        );
    }
  });
}

/** Runs the superclass's constructor, and then the class's own initialisers. */
export function constructSuper(
  vm: Engine,
  owner: SourceClass,
  self: JavaObject,
  args: Arguments,
): void {
  const { superclass } = owner;
  if (superclass instanceof SourceClass)
    enclose(self, superclass, enclosureFor({ owner, self, locals: undefined }, superclass));
  if (superclass) construct(vm, superclass, self, args);
  runInitialisers(vm, owner, self);
}

export function runConstructor(
  vm: Engine,
  owner: SourceClass,
  declared: Callable | undefined,
  self: JavaObject,
  args: Value[],
): void {
  const body = declared?.declaration?.body?.();
  inFrame(frameFor(vm, owner, declared, self, args), (frame) => {
    frame.construct = (target, given) => {
      if (target === "this") construct(vm, owner, self, given);
      else constructSuper(vm, owner, self, given);
    };
    if (!body?.statements.some(({ kind }) => kind === "construct"))
      constructSuper(vm, owner, self, NO_ARGUMENTS);
    if (body) vm.execute(frame, body);
    if (!declared?.declaration?.isCompact) return;
    for (const field of owner.declaredFields) {
      const parameter = findVariable(frame, field.name);
      if (parameter && "value" in parameter) field.set(self, parameter.value);
    }
  });
}

function makeConstant(
  frame: Frame,
  { name, args, body, site }: ConstantDeclaration,
  ordinal: number,
): void {
  const { vm, owner } = frame;
  frame.site = site;
  const given = evaluateAll(frame, args);
  const type = body ? vm.declare(body, owner, owner.use) : owner;
  const constant = allocateObject(vm, type);
  if (!(constant instanceof EnumConstant)) return;
  owner.constants.push(Object.assign(constant, { name, ordinal }));
  vm.attempt(() =>
    body ? constructSuper(vm, type, constant, given) : construct(vm, owner, constant, given),
  );
}

export function initialiseClass(vm: Engine, type: SourceClass): void {
  const { superclass } = type;
  if (superclass instanceof SourceClass) vm.initialise(superclass);
  inFrame(new Frame(vm, type, null, undefined, type.site), (frame) =>
    type.declaration
      .members()
      .constants.forEach((constant, ordinal) => makeConstant(frame, constant, ordinal)),
  );
  runInitialisers(vm, type, null);
}

/** What a `return` gives, in the type that its method declares. */
export function returned(frame: Frame, value: Value): Value {
  return frame.returns && frame.returns.type.name !== "void"
    ? convert(value, frame.returns.type)
    : value;
}
