import type { Runtime } from "../classes/runtime";
import type { SourceField } from "../classes/source-members";
import type { AnnotationNode } from "../syntax/ast";
import { namedType } from "../syntax/reader";
import { GiveUp, known } from "../values/signals";
import { JavaArray, JavaObject, type Value } from "../values/value";
import type { Growing } from "./members";
import { annotationOn, capitalised, option, options, variableDeclaration } from "./written";

function includedFields(
  growing: Growing,
  annotation: AnnotationNode | undefined,
  kind: string,
): SourceField[] {
  const [only, without] = [options(annotation, "of"), options(annotation, "exclude")];
  const isMarked = ({ declaration }: SourceField, mark: string): boolean =>
    annotationOn(declaration, `${kind}.${mark}`) !== undefined;
  return growing.instanceFields.filter((field) => {
    if (only.length > 0) return only.includes(field.name);
    if (option(annotation, "onlyExplicitlyIncluded") === true) return isMarked(field, "Include");
    return (
      !without.includes(field.name) &&
      !isMarked(field, "Exclude") &&
      (kind === "ToString" || !field.modifiers.has("transient"))
    );
  });
}

const getters = new WeakMap<SourceField, string | undefined>();

/** Lombok reads a field through its getter, where it has one. */
function read(runtime: Runtime, field: SourceField, self: Value): Value {
  if (!getters.has(field)) getters.set(field, getterOf(field));
  const getter = getters.get(field);
  return getter ? runtime.invoke(self, getter) : field.get(self);
}

function getterOf({ name, owner }: SourceField): string | undefined {
  if (owner.kind === "record") return undefined;
  return [`get${capitalised(name)}`, `is${capitalised(name)}`].find((getter) =>
    owner.ownMethods(getter).some(({ takes }) => takes.length === 0),
  );
}

function callSuper({ type }: Growing, self: Value, name: string, ...args: Value[]): Value {
  const [method] = type.superclass?.methods(name) ?? [];
  if (!method)
    throw new GiveUp(`The preview does not know the ${name} that ${type.simpleName} inherits.`);
  return known(type.runtime.apply(method, self, args));
}

export function addToString(growing: Growing, annotation: AnnotationNode | undefined): void {
  const { type } = growing;
  const { runtime } = type;
  const fields = includedFields(growing, annotation, "ToString");
  const isRecord = type.kind === "record";
  const text = (value: Value): string =>
    value instanceof JavaArray && !isRecord
      ? `[${value.items.map(text).join(", ")}]`
      : runtime.text(value);
  growing.addMethod(
    { name: "toString", at: type.declaration, returns: namedType("java.lang.String") },
    (self) => {
      const hasNames = option(annotation, "includeFieldNames") !== false;
      const parts = fields.map(
        (field) => (hasNames ? `${field.name}=` : "") + text(read(runtime, field, self)),
      );
      if (option(annotation, "callSuper") === true)
        parts.unshift(`super=${runtime.text(callSuper(growing, self, "toString"))}`);
      if (isRecord) return `${type.simpleName}[${parts.join(", ")}]`;
      const { packageName } = type.nesting.file;
      return `${type.name.slice(packageName ? packageName.length + 1 : 0)}(${parts.join(", ")})`;
    },
  );
}

export function addEquality(growing: Growing, annotation: AnnotationNode | undefined): void {
  const { type } = growing;
  const { runtime, declaration: at } = type;
  const fields = includedFields(growing, annotation, "EqualsAndHashCode");
  const callsSuper = option(annotation, "callSuper") === true;
  const isRecord = type.kind === "record";
  const same = (a: Value, b: Value): boolean =>
    a instanceof JavaArray && b instanceof JavaArray && !isRecord
      ? a.items.length === b.items.length &&
        a.items.every((item, index) => same(item, b.items[index] ?? null))
      : runtime.equals(a, b);
  const parameters = [variableDeclaration("other", namedType("java.lang.Object"), at)];
  growing.addMethod(
    { name: "equals", at, parameters, returns: namedType("boolean") },
    (self, [given = null]) => {
      const other = known(given);
      if (other === self) return true;
      if (!(other instanceof JavaObject) || !runtime.classOf(other).ancestry.includes(type))
        return false;
      if (callsSuper && callSuper(growing, self, "equals", other) !== true) return false;
      return fields.every((field) => same(read(runtime, field, self), read(runtime, field, other)));
    },
  );

  const rank = ({ type: { kind, primitive } }: SourceField): number =>
    kind === "primitive" ? 0 : primitive ? 1 : 2;
  growing.addMethod({ name: "hashCode", at, returns: namedType("int") }, (self) => {
    let hash = isRecord ? 0 : callsSuper ? (callSuper(growing, self, "hashCode") as number) : 1;
    // Lombok takes primitives first, then their boxes, and has its own numbers for null and truth.
    for (const field of isRecord ? fields : fields.toSorted((a, b) => rank(a) - rank(b))) {
      const value = read(runtime, field, self);
      const own = isRecord
        ? undefined
        : value === null
          ? 43
          : field.type.name === "boolean"
            ? known(value)
              ? 79
              : 97
            : undefined;
      const part = own ?? runtime.hashCode(value);
      if (part === undefined) throw new GiveUp("This hash code differs from run to run.");
      hash = (Math.imul(hash, isRecord ? 31 : 59) + part) | 0;
    }
    return hash;
  });
}
