import type { ClassModel } from "../java/class-model";
import { decapitalised } from "../java/lombok";
import type { Field, Method } from "../java/members";
import { Handle, methods, statics } from "../java/method-table";
import type { Run } from "../java/run";
import { Lambda, orUnknown, TypeName, UNKNOWN, type Value } from "../java/values";
import { optional, Sequence } from "../jdk/sequence";

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A bean's property, such as `address.city`. */
export function beanProperty(run: Run, bean: Value, path: string): Value {
  return path.split(".").reduce<Value>((holder, name) => {
    if (holder === null) return null;
    for (const getter of [`get${capitalised(name)}`, `is${capitalised(name)}`, name]) {
      const value = run.tryCall(holder, getter, []);
      if (value !== undefined) return value;
    }
    return UNKNOWN;
  }, bean);
}

export function getterOf(run: Run, path: string): Lambda {
  return new Lambda(([bean]) => beanProperty(run, orUnknown(bean), path));
}

/** `address.postalCode` has the caption "Postal Code". */
export function captionOf(path: string): string {
  return capitalised(path.slice(path.lastIndexOf(".") + 1).replace(/(?<=[a-z\d])(?=[A-Z])/g, " "));
}

function generatedProperties(model: ClassModel): string[] {
  const readable = (field: Field): boolean =>
    model.isRecord ||
    ["Data", "Value", "Getter"].some((name) => model.annotated(name) || field.annotated(name));
  return [...model.members.fields.values()]
    .filter((field) => !field.isStatic && readable(field))
    .map(({ name }) => name);
}

function declaredProperties({ members }: ClassModel): string[] {
  const isGetter = (method: Method): boolean =>
    method.parameters.length === 0 && !method.isStatic && !method.isPrivate;
  return [...members.methods]
    .filter(([name, overloads]) => /^(get|is)[A-Z]/.test(name) && overloads.some(isGetter))
    .map(([name]) => decapitalised(name.replace(/^(get|is)/, "")));
}

/** In the order of Vaadin's automatic columns: by name, or for a record as it is declared. */
export function beanProperties(bean: ClassModel): string[] {
  if (bean.isRecord) return generatedProperties(bean);
  const names = bean.ancestry.flatMap((model) => [
    ...generatedProperties(model),
    ...declaredProperties(model),
  ]);
  return [...new Set(names)].toSorted();
}

interface Property {
  bean: ClassModel;
  path: string;
}

function typeOf({ bean, path }: Property): Value {
  let type: TypeName | undefined = new TypeName(bean.name, bean);
  for (const name of path.split(".")) {
    const field: Field | undefined = type?.model?.findField(name);
    type = field && new TypeName(field.type, field.owner.resolve(field.type), true);
  }
  return orUnknown(type);
}

const PROPERTY_METHODS = methods<Property>({
  getName: ({ path }) => path,
  getCaption: ({ path }) => captionOf(path),
  getGetter: ({ path }, _, run) => getterOf(run, path),
  getType: typeOf,
  isSubProperty: ({ path }) => path.includes("."),
});

function definition(bean: ClassModel, path: Value | undefined): Value {
  return typeof path === "string"
    ? new Handle("PropertyDefinition", { bean, path }, PROPERTY_METHODS)
    : UNKNOWN;
}

const PROPERTY_SET_METHODS = methods<ClassModel>({
  getProperties: (bean) =>
    new Sequence(
      "Stream",
      beanProperties(bean).map((path) => definition(bean, path)),
    ),
  getProperty: (bean, [path]) => optional(definition(bean, path)),
});

export const BEAN_STATICS = [
  ...statics("BeanPropertySet", {
    get: ([type]) =>
      type instanceof TypeName && type.model
        ? new Handle("PropertySet", type.model, PROPERTY_SET_METHODS)
        : UNKNOWN,
  }),
  ...statics("SharedUtil", {
    "propertyIdToHumanFriendly camelCaseToHumanFriendly": ([path]) =>
      typeof path === "string" ? captionOf(path) : UNKNOWN,
  }),
];
