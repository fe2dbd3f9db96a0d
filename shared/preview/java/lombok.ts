import { classLiteralName, parts } from "../../java/syntax";
import { Sequence } from "../jdk/sequence";
import type { ClassModel } from "./class-model";
import { readField, writeField } from "./fields";
import { instantiate } from "./instances";
import { invoke } from "./invoke";
import type { Field } from "./members";
import { defaultValue } from "./operators";
import { chooseOverload, isInstance } from "./overloads";
import type { Run } from "./run";
import type { Scope } from "./scope";
import { LibraryObject, orUnknown, type Instance, type Value } from "./values";

export function decapitalised(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function generates(field: Field, annotations: readonly string[]): boolean {
  return annotations.some((name) => field.annotated(name) || field.owner.annotated(name));
}

/** A record's accessor, or a getter or setter that Lombok writes. */
export function callAccessor(
  run: Run,
  self: Instance | ClassModel,
  name: string,
  args: readonly Value[],
): Value | undefined {
  const [model, instance] = "born" in self ? [self.model, self] : [self, null];
  const property = /^(?:get|is|set)([A-Z].*)/.exec(name)?.[1];
  const field =
    model.findField(name) ?? (property ? model.findField(decapitalised(property)) : undefined);
  if (!field || (!instance && !field.isStatic)) return undefined;
  if (
    args.length === 0 &&
    (field.owner.isRecord || generates(field, ["Getter", "Data", "Value"]))
  ) {
    return readField(run, field, instance);
  }
  if (args.length !== 1 || !generates(field, ["Setter", "Data"])) return undefined;
  writeField(run, field, instance, orUnknown(args[0]));
  return instance;
}

export function callGeneratedStatic(
  run: Run,
  model: ClassModel,
  name: string,
  args: readonly Value[],
): Value | undefined {
  if (name === "builder" && model.source.file.text.includes("Builder")) return new Builder(model);
  const named = model.source.annotations.some((annotation) =>
    ["staticName", "staticConstructor"].some(
      (key) => annotation.attribute(key)?.text === `"${name}"`,
    ),
  );
  return named ? instantiate(run, model, args) : callAccessor(run, model, name, args);
}

class Builder extends LibraryObject {
  readonly type = "Builder";
  private readonly given = new Map<string, Value>();

  constructor(private readonly model: ClassModel) {
    super();
  }

  call(run: Run, name: string, args: readonly Value[]): Value | undefined {
    if (name === "build") return this.build(run);
    const value = orUnknown(args[0]);
    const plural = `${name}s`;
    if (this.model.findField(plural)?.annotated("Singular")) {
      if (!this.given.has(plural)) this.given.set(plural, new Sequence("List", []));
      run.call(this.given.get(plural), "add", value);
    } else {
      this.given.set(name, value);
    }
    return this;
  }

  private build(run: Run): Value {
    const constructor = this.model.members.constructors.find((method) =>
      method.annotated("Builder"),
    );
    const args = constructor?.parameters.map(
      ({ name, type }) => this.given.get(name) ?? defaultValue(type),
    );
    const instance = instantiate(run, this.model, args ?? []);
    for (const [name, value] of constructor ? [] : this.given) {
      const field = this.model.findField(name);
      if (field) writeField(run, field, instance, value);
    }
    return instance;
  }
}

const extensions = new WeakMap<ClassModel, ClassModel[]>();

function extensionsOf(model: ClassModel): ClassModel[] {
  let found = extensions.get(model);
  if (!found) {
    const value = model.source.annotation("ExtensionMethod")?.attribute("value");
    const own = [value, ...parts(value)].flatMap((node) => {
      const name = classLiteralName(node);
      return (name && model.resolve(name)) || [];
    });
    extensions.set(model, (found = [...own, ...(model.outer ? extensionsOf(model.outer) : [])]));
  }
  return found;
}

/** A static method that `@ExtensionMethod` lets the code call on its first argument. */
export function callExtension(
  run: Run,
  scope: Scope,
  name: string,
  args: readonly Value[],
): Value | undefined {
  for (const model of extensionsOf(scope.model)) {
    const candidates = model
      .findMethods(name)
      .filter(
        (method) =>
          method.isStatic && isInstance(orUnknown(args[0]), method.parameters[0]?.type ?? ""),
      );
    const method = chooseOverload(run, candidates, args);
    if (!method) continue;
    run.classes.add(model);
    return invoke(run, method, null, args);
  }
  return undefined;
}
