import type { ClassModel } from "./class-model";
import { bind, inFrame } from "./invoke";
import { Field, type Method } from "./members";
import { convert } from "./operators";
import { chooseOverload } from "./overloads";
import type { Run } from "./run";
import { Scope } from "./scope";
import { Instance, orUnknown, type Value } from "./values";

export function instantiate(
  run: Run,
  model: ClassModel,
  args: readonly Value[],
  closure: Scope | null = null,
): Instance {
  const instance = new Instance(model, closure);
  const names = initialise(run, instance, model, args);
  run.configured(instance, names, args);
  return instance;
}

/** Runs the constructor of `model` that suits the arguments, and gives its parameters' names. */
export function initialise(
  run: Run,
  instance: Instance,
  model: ClassModel,
  args: readonly Value[],
): string[] {
  run.spend(1);
  const constructor = chooseOverload(run, model.members.constructors, args);
  if (constructor) {
    const scope = bind(constructor, instance, args);
    const work = (): Value => construct(run, instance, constructor, scope);
    inFrame(run, scope, constructor.code, work, constructor);
    return constructor.parameters.map(({ name }) => name);
  }
  const anonymous = model.supertype !== null;
  const scope = new Scope(model, instance);
  const declaration = model.declaration;
  inFrame(run, scope, declaration, () => {
    setUp(run, instance, model, anonymous ? args : []);
    return null;
  });
  const fields = anonymous ? [] : generatedParameters(model, args.length);
  fields.forEach((field, index) => {
    instance.fields.set(field, convert(orUnknown(args[index]), field.type));
  });
  return fields.map(({ name }) => name);
}

/** The fields that a record's constructor, or one of Lombok's, takes. */
function generatedParameters(model: ClassModel, count: number): Field[] {
  if (count === 0) return [];
  const all = [...model.members.fields.values()].filter(
    (field) => !field.isStatic && !(field.isFinal && field.initialiser),
  );
  if (all.length === count) return all;
  return all.filter((field) => !field.initialiser && (field.isFinal || field.annotated("NonNull")));
}

function construct(run: Run, instance: Instance, constructor: Method, scope: Scope): Value {
  const statements = constructor.body?.parts ?? [];
  const first = statements[0]?.type === "explicit_constructor_invocation" ? statements[0] : null;
  const args = first?.arguments.map((argument) => run.evaluate(argument, scope)) ?? [];
  const site = first ?? constructor.code.field("name");
  if (run.frame && site) Object.assign(run.frame, { statement: site, site });
  if (first?.field("constructor")?.type === "this") {
    initialise(run, instance, constructor.owner, args);
  } else {
    setUp(run, instance, constructor.owner, args);
  }
  for (const statement of statements.slice(first ? 1 : 0)) {
    if (run.execute(statement, scope)) break;
  }
  return null;
}

/** The superclass's constructor, then the class's own field initialisers. */
function setUp(run: Run, instance: Instance, model: ClassModel, args: readonly Value[]): void {
  if (model.parent) initialise(run, instance, model.parent, args);
  else run.extend(instance, model, args);
  run.classes.add(model);
  const scope = new Scope(model, instance);
  for (const step of model.members.setUp) {
    if (!(step instanceof Field)) run.execute(step, scope);
    else if (step.initialiser && !step.isStatic) {
      const value = inFrame(run, scope, step.code, () => run.evaluate(step.initialiser, scope));
      instance.fields.set(step, convert(value, step.type));
    }
  }
}
