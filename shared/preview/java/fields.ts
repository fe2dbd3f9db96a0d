import { ClassModel } from "./class-model";
import { initialise } from "./instances";
import { inFrame } from "./invoke";
import type { Field } from "./members";
import { convert, defaultValue } from "./operators";
import type { Run } from "./run";
import { Scope } from "./scope";
import { Instance, UNKNOWN, Unknown, type Value } from "./values";

const INJECTED = ["Autowired", "Inject"];

export function readField(run: Run, field: Field, self: Instance | null): Value {
  if (field.isStatic || field.owner.annotated("UtilityClass")) return readStatic(run, field);
  const value = self ? self.fields.get(field) : UNKNOWN;
  if (value !== undefined) return value;
  if (self && field.annotated("Id")) return run.fromTemplate(self, field);
  return INJECTED.some((name) => field.annotated(name))
    ? new Unknown(field.type, "object")
    : defaultValue(field.type);
}

export function writeField(run: Run, field: Field, self: Instance | null, value: Value): void {
  if (field.isStatic) {
    readStatic(run, field);
    if (run.mayChange({ born: 0 })) run.statics.set(field, convert(value, field.type));
  } else if (self && run.mayChange(self)) {
    self.fields.set(field, convert(value, field.type));
  }
}

/** A static field is set up when first read, so the rest of a large class costs nothing. */
function readStatic(run: Run, field: Field): Value {
  const known = run.statics.get(field);
  if (known !== undefined) return known;
  const { owner, initialiser } = field;
  const scope = new Scope(owner, null);
  run.classes.add(owner);
  const { trial } = run;
  // Loading a class is not something that a listener does.
  run.trial = null;
  try {
    run.statics.set(field, initialiser ? UNKNOWN : defaultValue(field.type));
    inFrame(run, scope, field.code, () => {
      if (field.isEnumConstant) createConstant(run, field, scope);
      else if (initialiser)
        run.statics.set(field, convert(run.evaluate(initialiser, scope), field.type));
      if (!field.isEnumConstant) runStaticBlocks(run, scope);
      return null;
    });
  } finally {
    run.trial = trial;
  }
  return readStatic(run, field);
}

function runStaticBlocks(run: Run, scope: Scope): void {
  const { model } = scope;
  if (model.members.staticBlocks.length === 0 || run.initialised.has(model)) return;
  run.initialised.add(model);
  for (const block of model.members.staticBlocks) run.execute(block, scope);
}

function createConstant(run: Run, field: Field, scope: Scope): void {
  const { owner, code, name } = field;
  const body = code.field("body");
  const model = body
    ? new ClassModel(owner.index, owner.source, () => body.parts, owner.name)
    : owner;
  const instance = new Instance(model, null);
  instance.constant = { name, ordinal: [...owner.members.fields.keys()].indexOf(name) };
  run.statics.set(field, instance);
  const args = code.arguments.map((argument) => run.evaluate(argument, scope));
  initialise(run, instance, model, args);
}

export function enumConstants(run: Run, model: ClassModel): Value[] {
  const constants = [...model.members.fields.values()].filter((field) => field.isEnumConstant);
  return constants.map((field) => readStatic(run, field));
}
