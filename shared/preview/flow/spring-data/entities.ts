import type { Annotated, JavaClass, JavaField } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";

export function marked({ annotations }: Annotated, names: RegExp): boolean {
  return annotations.some(({ name }) => names.test(name));
}

export function isEntity(type: JavaClass): boolean {
  return marked(type, /^(Entity|Document)$/);
}

/** The fields that a database would keep. */
export function columnsOf(type: JavaClass): JavaField[] {
  return type.ancestry
    .flatMap(({ declaredFields }) => declaredFields)
    .filter(({ modifiers }) => !modifiers.has("static") && !modifiers.has("transient"))
    .filter((field) => !marked(field, /^Transient$/));
}

/** A field, or its getter, where the class puts its annotations there. */
export function columnMarked(type: JavaClass, names: RegExp): JavaField | undefined {
  const getter = type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .find((method) => marked(method, names));
  return columnsOf(type).find(
    (field) =>
      marked(field, names) || `get${field.name}`.toLowerCase() === getter?.name.toLowerCase(),
  );
}

export function idColumnOf(type: JavaClass): JavaField {
  const field =
    columnMarked(type, /^(Embedded)?Id$/) ?? columnsOf(type).find(({ name }) => name === "id");
  if (!field) throw new GiveUp(`The preview finds no id in ${type.simpleName}.`);
  return field;
}

/** The fields that a name such as `OwnerLastName`, `owner_lastName` or `owner.lastName` leads through. */
export function pathIn(type: JavaClass, name: string): JavaField[] | undefined {
  const fields = columnsOf(type).toSorted((a, b) => b.name.length - a.name.length);
  for (const field of fields) {
    if (!name.toLowerCase().startsWith(field.name.toLowerCase())) continue;
    const rest = name.slice(field.name.length);
    if (rest === "") return [field];
    const inner =
      /^[._\p{Lu}]/u.test(rest) &&
      pathIn(field.typeArguments[0]?.type ?? field.type, rest.replace(/^[._]/, ""));
    if (inner) return [field, ...inner];
  }
  return undefined;
}

/** As a database compares: entities by their ids, and numbers whatever their scale. */
export function areSame(machine: Machine, a: Value, b: Value): boolean {
  if (!(a instanceof JavaObject && b instanceof JavaObject)) return machine.equals(a, b);
  const type = machine.classOf(a);
  if (type.name === "java.math.BigDecimal") return machine.compare(a, b) === 0;
  if (!isEntity(type)) return machine.equals(a, b);
  const id = idColumnOf(type);
  return machine.isInstance(b, id.owner.name) && machine.equals(id.get(a), id.get(b));
}
