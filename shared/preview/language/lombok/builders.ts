import { SourceClass } from "../classes/source-class";
import { SourceField, type SourceMethod } from "../classes/source-members";
import type { AnnotationNode, VariableDeclaration } from "../syntax/ast";
import { namedType } from "../syntax/reader";
import { zeroOf } from "../values/numbers";
import { GiveUp, known } from "../values/signals";
import type { JavaObject, Value } from "../values/value";
import type { Growing } from "./members";
import { annotationOn, capitalised, nestedClass, option, variableDeclaration } from "./written";

interface Property {
  declaration: VariableDeclaration;
  /** The class in which its type and default are written. */
  owner: SourceClass;
  field?: SourceField;
}

interface Plan {
  annotation: AnnotationNode;
  properties: () => Property[];
  make: (values: Value[]) => Value;
}

const plans = new WeakMap<SourceClass, Plan>();

function propertyOf(field: SourceField): Property {
  return { declaration: field.declaration, owner: field.owner, field };
}

function planFor(
  growing: Growing,
  annotation: AnnotationNode,
  target: SourceMethod | undefined,
): Plan {
  const { type } = growing;
  const { runtime } = type;
  if (target) {
    const properties = target.declaration.parameters.map((declaration) => ({
      declaration,
      owner: type,
    }));
    return {
      annotation,
      properties: () => properties,
      make: (values) => target.invoke(null, values),
    };
  }
  if (!annotation.name.endsWith("SuperBuilder"))
    return {
      annotation,
      properties: () => growing.settableFields.map(propertyOf),
      make: (values) => runtime.create(type, ...values),
    };
  const fields = (): SourceField[] =>
    type.ancestry.flatMap((each) =>
      each instanceof SourceClass
        ? each.instanceFields.filter(({ fixedValue }) => !fixedValue)
        : [],
    );
  const make = (values: Value[]): Value => {
    const object = runtime.create(type);
    fields().forEach((field, index) => field.set(object, values[index] ?? null));
    return object;
  };
  return { annotation, properties: () => fields().map(propertyOf), make };
}

/** Gives a class with `@Builder` its builder class and the methods that start one. */
export function addBuilder(growing: Growing): void {
  const { type, members } = growing;
  const target = [...members.constructors, ...members.methods].find(({ declaration }) =>
    annotationOn(declaration, "Builder"),
  );
  const annotation = target
    ? annotationOn(target.declaration, "Builder")
    : growing.has("Builder", "SuperBuilder");
  if (!annotation) return;
  if (annotation.name.endsWith("SuperBuilder")) growing.addConstructor([]);
  else if (!target && members.constructors.length === 0)
    growing.addConstructor(growing.settableFields);
  const text = (name: string, fallback: string): string =>
    (option(annotation, name) as string | undefined) ?? fallback;
  const builder = nestedClass(type, text("builderClassName", `${type.simpleName}Builder`));
  const plan = planFor(growing, annotation, target);
  plans.set(builder, plan);
  const shape = { at: type.declaration, returns: namedType(builder.simpleName) };
  growing.addMethod(
    { ...shape, name: text("builderMethodName", "builder"), modifiers: ["public", "static"] },
    () => type.runtime.create(builder),
  );
  if (option(annotation, "toBuilder") !== true) return;
  growing.addMethod({ ...shape, name: "toBuilder" }, (self) => {
    const made = type.runtime.create(builder);
    for (const { declaration, owner } of plan.properties())
      type.runtime.invoke(
        made,
        setterName(plan, declaration.name),
        owner.slot(declaration.name)?.get(self) ?? null,
      );
    return made;
  });
}

function setterName({ annotation }: Plan, name: string): string {
  const prefix = option(annotation, "setterPrefix");
  return typeof prefix === "string" && prefix ? prefix + capitalised(name) : name;
}

function singularOf(plural: string): string {
  return plural
    .replace(/children$/, "child")
    .replace(/ies$/, "y")
    .replace(/(?<=ss|x|sh|ch|us)es$|(?<!s)s$/, "");
}

/** Gives a builder class a field and a method for each property, and `build`. */
export function fillBuilder(growing: Growing): void {
  const { type } = growing;
  const { runtime } = type;
  // The class around it makes the plan.
  if (type.nesting.outer?.constructors === undefined) return;
  const plan = plans.get(type);
  if (!plan) return;
  const returns = namedType(type.simpleName);
  const readers = plan.properties().map(({ declaration, owner }): ((self: JavaObject) => Value) => {
    const { name, site } = declaration;
    const declared = runtime.resolve(declaration.type, owner).type;
    const own = variableDeclaration(name, declaration.type, declaration);
    const field =
      growing.members.fields.find((each) => each.name === name) ?? new SourceField(type, own, []);
    if (!growing.members.fields.includes(field)) growing.members.fields.push(field);
    const addSetter = (
      method: string,
      parameters: VariableDeclaration[],
      set: (self: JavaObject, args: Value[]) => void,
    ): void =>
      growing.addMethod(
        { name: setterName(plan, method), at: declaration, parameters, returns },
        (self, args) => {
          set(self as JavaObject, args);
          return self;
        },
      );

    const singular = annotationOn(declaration, "Singular");
    if (!singular) {
      addSetter(name, [own], (self, [value = null]) => field.set(self, value));
      const fallback = annotationOn(declaration, "Default") && declaration.value?.();
      return (self) =>
        field.isSet(self)
          ? field.get(self)
          : fallback
            ? runtime.evaluateIn(owner, null, fallback, site, declared)
            : zeroOf(declared.name);
    }
    const isMap = declared.simpleName.endsWith("Map");
    const kind = isMap ? "Map" : declared.simpleName.endsWith("Set") ? "Set" : "List";
    const empty = (): Value =>
      runtime.create(`java.util.${kind === "List" ? "Array" : "LinkedHash"}${kind}`);
    const gathered = (self: JavaObject): Value => {
      if (field.get(self) === null) field.set(self, empty());
      return field.get(self);
    };
    const any = variableDeclaration("item", namedType("java.lang.Object"), declaration);
    const one = (option(singular, "value") as string | undefined) ?? singularOf(name);
    addSetter(one, isMap ? [any, any] : [any], (self, args) =>
      runtime.invoke(gathered(self), isMap ? "put" : "add", ...args),
    );
    addSetter(name, [any], (self, args) =>
      runtime.invoke(gathered(self), isMap ? "putAll" : "addAll", ...args),
    );
    addSetter(`clear${capitalised(name)}`, [], (self) => field.set(self, empty()));
    return (self) => {
      const copy = empty();
      runtime.invoke(copy, isMap ? "putAll" : "addAll", gathered(self));
      return runtime.invokeStatic("java.util.Collections", `unmodifiable${kind}`, copy);
    };
  });
  const name = (option(plan.annotation, "buildMethodName") as string | undefined) ?? "build";
  const built = { ...namedType("java.lang.Object"), isOpen: true };
  growing.addMethod({ name, at: type.declaration, returns: built }, (self) =>
    plan.make(readers.map((read) => read(known(self) as JavaObject))),
  );
  growing.addMethod(
    { name: "toString", at: type.declaration, returns: namedType("java.lang.String") },
    () => {
      throw new GiveUp("The preview does not know how Lombok prints a builder.");
    },
  );
}
