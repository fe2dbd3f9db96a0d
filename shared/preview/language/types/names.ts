import type { LoadedClass, Slot } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import { SourceField } from "../classes/source-members";
import type { Expression, ExpressionOf } from "../syntax/ast";
import { primitiveOf } from "../values/numbers";
import type { Known } from "../values/value";
import { bindingsOf, STRING, substitute, thisType, type Type } from "./generics";
import type { Level, Scope } from "./scope";
import { isAccessible } from "./signatures";
import type { Typed } from "./typed-tree";

const STATIC_IMPORT = /\bimport\s+static\s+([\w.$]+)\.([\w$]+)\s*;/g;

export function constant({ runtime }: Scope, value: Known): Typed {
  const name = typeof value === "string" ? STRING : primitiveOf(value);
  return { kind: "constant", value, type: name && runtime.classNamed(name).use };
}

export function selfAt({ scope, route, hasSelf }: Level): Typed {
  return hasSelf
    ? { kind: "this", route, type: thisType(scope.owner) }
    : {
        kind: "unknown",
        reason: "There is no object in static code.",
        type: thisType(scope.owner),
      };
}

/** `this` and `Outer.this` (JLS 15.8.3, 15.8.4). */
export function levelNamed(scope: Scope, qualifier: string | undefined): Level {
  const { levels } = scope;
  const simple = qualifier?.slice(qualifier.lastIndexOf(".") + 1);
  return levels.find((each) => each.scope.owner.simpleName === simple) ?? (levels[0] as Level);
}

/** Whether a class declares or inherits a member that it or an ancestor has (JLS 8.2). */
export function isMemberOf(
  type: SourceClass,
  member: { owner: LoadedClass; modifiers: ReadonlySet<string> },
): boolean {
  return member.owner === type || (!member.modifiers.has("private") && isAccessible(member, type));
}

/** The classes from which a static import may bring this name (JLS 7.5.3, 7.5.4). */
export function staticImports({ runtime, owner }: Scope, name: string): LoadedClass[] {
  const { imports, path, text } = owner.nesting.file;
  const last = imports.single.get(name)?.slice(0, -name.length - 1);
  // Several imports may bring one name, of which the file's list keeps the last.
  const written = last ? [...text.matchAll(STATIC_IMPORT)].filter((each) => each[2] === name) : [];
  return [...new Set([last ?? "", ...written.map((each) => each[1] ?? ""), ...imports.wildcards])]
    .filter((each) => /(^|\.)\p{Lu}[^.]*$/u.test(each))
    .map((each) => runtime.findClass(each, path) ?? runtime.classNamed(each));
}

/** A constant that a table lacks is read from the real source. */
function slotOf(type: LoadedClass, name: string): Slot | undefined {
  const found =
    (type instanceof SourceClass ? type.tabled?.slot(name) : undefined) ?? type.slot(name);
  if (found || !/^[A-Z][A-Z\d_]+$/.test(name)) return found;
  return type.ancestry
    .flatMap((each) =>
      each.origin === "library" ? (type.runtime.sourceBehind(each)?.slot(name) ?? []) : [],
    )
    .find(({ isStatic }) => isStatic);
}

export function fieldOf(object: Typed | undefined, name: string, slot: Slot): Typed {
  const { staticType, isStatic } = slot;
  const isGeneric = slot instanceof SourceField && !isStatic;
  const type = isGeneric
    ? substitute(slot.staticType, bindingsOf(object?.type, slot.owner))
    : staticType;
  return { kind: "field", object, name, slot, type };
}

/** A constant variable's name stands for its value, and does not start its class (JLS 12.4.1). */
function fieldNamed(scope: Scope, object: Typed | undefined, name: string, slot: Slot): Typed {
  const value = slot instanceof SourceField ? scope.typing.constantOf(slot) : slot.constant;
  return value === undefined ? fieldOf(object, name, slot) : constant(scope, value);
}

/** JLS 6.5.6.1 */
export function findVariable(scope: Scope, name: string): Typed | undefined {
  for (const level of scope.levels) {
    const { owner, around } = level.scope;
    const variable = level.scope.find(name);
    if (variable?.constant !== undefined) return constant(scope, variable.constant);
    if (variable) return { kind: "local", variable, route: level.route, type: variable.type };
    const slot = around ? undefined : slotOf(owner, name);
    if (slot && (!(slot instanceof SourceField) || isMemberOf(owner, slot)))
      return fieldNamed(scope, slot.isStatic ? undefined : selfAt(level), name, slot);
  }
  for (const type of staticImports(scope, name)) {
    const slot = slotOf(type, name);
    if (slot?.isStatic) return fieldNamed(scope, undefined, name, slot);
  }
  return undefined;
}

export function unknownName(name: string, of?: LoadedClass): Typed {
  const reason = `The preview does not know ${of ? `${of.simpleName}.` : ""}${name}.`;
  return { kind: "unknown", reason, name, of, type: undefined };
}

/** `a.b.C` for an expression that is nothing but names and dots. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  if (expression.kind !== "field") return undefined;
  const start = dottedName(expression.object);
  return start && `${start}.${expression.name}`;
}

/** The class that stands before a dot, or undefined if a value stands there (JLS 6.5.2). */
export function classWritten(scope: Scope, expression: Expression): LoadedClass | undefined {
  if (expression.kind === "type") return scope.resolve(expression.type).type;
  const name = dottedName(expression);
  if (name === undefined || findVariable(scope, name.split(".", 1)[0] ?? "")) return undefined;
  const { runtime, owner, localTypes } = scope;
  const last = name.slice(name.lastIndexOf(".") + 1);
  const before = expression.kind === "field" ? classWritten(scope, expression.object) : undefined;
  if (before && slotOf(before, last)) return undefined;
  const found = before?.memberType(last) ?? runtime.findWritten(name, owner, localTypes);
  if (found) return found;
  // Nothing declares it, so Java's habits of naming tell a class from a field.
  const isImportedClass = /^[^A-Z]*\.[A-Z]\w*$/.test(
    owner.nesting.file.imports.single.get(name) ?? "",
  );
  const looksLikeClass =
    /^\p{Lu}.*\p{Ll}/u.test(last) || isImportedClass || /^([a-z]\w*\.){2,}[A-Z]\w*$/.test(name);
  return looksLikeClass ? runtime.unknownWritten(name, owner) : undefined;
}

/** A field is not overridden: the static type says which one is meant (JLS 15.11.1). */
export function typeField(scope: Scope, node: ExpressionOf<"field">): Typed {
  const { name } = node;
  const named = classWritten(scope, node.object);
  if (named) {
    const slot = slotOf(named, name);
    return slot ? fieldNamed(scope, undefined, name, slot) : unknownName(name, named);
  }
  const object = scope.type(node.object);
  const of = object.type?.type;
  const slot = of instanceof SourceClass ? of.slot(name) : undefined;
  if (slot instanceof SourceField || slot?.isStatic)
    return (object.kind === "this" ? fieldNamed.bind(null, scope) : fieldOf)(object, name, slot);
  // JLS 10.7
  const type: Type =
    of?.componentType && name === "length" ? scope.runtime.classNamed("int").use : undefined;
  return { kind: "field", object, name, slot: undefined, type };
}

/** Local classes are kept among the variables, under a name that no variable can have. */
export function localClassKey({ simpleName }: { simpleName: string }): string {
  return `class ${simpleName}`;
}

/** What a new object of an inner class belongs to (JLS 15.9.2, 8.8.7.1). */
export function outerFor(levels: readonly Level[], type: LoadedClass): Typed | undefined {
  if (!(type instanceof SourceClass) || !type.isInner) return undefined;
  const { outer, placement } = type.nesting;
  for (const level of levels) {
    const { scope, route } = level;
    const variable = placement && scope.find(localClassKey(type));
    if (variable) return { kind: "local", variable, route, type: variable.type };
    const inherits = !type.modifiers.has("private") && scope.owner !== type;
    if (
      !placement &&
      outer &&
      (scope.owner === outer || (inherits && scope.owner.isSubclassOf(outer)))
    )
      return selfAt(level);
  }
  return undefined;
}
