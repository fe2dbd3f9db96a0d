import type { LoadedClass, Slot } from "../classes/loaded-class";
import type { SourceClass } from "../classes/source-class";
import type { Expression } from "../syntax/ast";
import { JavaObject, Unknown, type Value } from "../values/value";
import { Enclosure, Local, type Frame } from "./frame";

/** One of the classes around a piece of code, with its object and the variables inside it. */
export interface Scope {
  readonly owner: SourceClass;
  readonly self: Value;
  readonly locals: Local | undefined;
}

export interface FieldOf {
  slot: Slot;
  self: Value;
}

export function outerScope({ owner, self }: Scope): Scope | undefined {
  const { outer } = owner.nesting;
  if (!outer) return undefined;
  const enclosure = self instanceof JavaObject ? self.fields?.get(owner) : undefined;
  return enclosure instanceof Enclosure
    ? { owner: outer, self: enclosure.self, locals: enclosure.locals }
    : { owner: outer, self: self instanceof Unknown ? self : null, locals: undefined };
}

/** From the innermost outwards. */
export function scopesOf(innermost: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let scope: Scope | undefined = innermost; scope; scope = outerScope(scope))
    scopes.push(scope);
  return scopes;
}

export function findVariable(frame: Frame, name: string): Local | FieldOf | undefined {
  for (let scope: Scope | undefined = frame; scope; scope = outerScope(scope)) {
    for (let local = scope.locals; local; local = local.next) if (local.name === name) return local;
    const slot = scope.owner.slot(name);
    if (slot) return { slot, self: scope.self };
  }
  for (const type of staticImports(frame, name)) {
    const slot = type.slot(name);
    if (slot?.isStatic) return { slot, self: null };
  }
  return undefined;
}

/** The classes from which a static import may bring this name. */
export function staticImports({ vm, owner }: Frame, name: string): LoadedClass[] {
  const { imports, path } = owner.nesting.file;
  const single = imports.single.get(name)?.slice(0, -name.length - 1);
  return [...(single ? [single] : []), ...imports.wildcards]
    .filter((each) => /(^|\.)\p{Lu}[^.]*$/u.test(each))
    .map((each) => vm.findClass(each, path) ?? vm.classNamed(each));
}

/** `a.b.C` for an expression that is nothing but names and dots. */
function dottedName(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  const start = expression.kind === "field" ? dottedName(expression.object) : undefined;
  return start === undefined || expression.kind !== "field"
    ? undefined
    : `${start}.${expression.name}`;
}

function meanings(): Map<Expression, LoadedClass | undefined> {
  return new Map();
}

/** The class that stands before a dot, or undefined if a value stands there. */
export function classWritten(frame: Frame, expression: Expression): LoadedClass | undefined {
  if (expression.kind === "type") return frame.vm.resolve(expression.type, frame.owner).type;
  if (expression.kind !== "name" && expression.kind !== "field") return undefined;
  const known = frame.vm.state(meanings);
  if (!known.has(expression)) known.set(expression, findClassWritten(frame, expression));
  return known.get(expression);
}

function findClassWritten(frame: Frame, expression: Expression): LoadedClass | undefined {
  const name = dottedName(expression);
  if (name === undefined || findVariable(frame, name.split(".", 1)[0] ?? "")) return undefined;
  const { vm, owner } = frame;
  const last = name.slice(name.lastIndexOf(".") + 1);
  const before = expression.kind === "field" ? classWritten(frame, expression.object) : undefined;
  if (before?.slot(last)) return undefined;
  const found = before?.memberType(last) ?? vm.loader.findWritten(name, owner);
  if (found) return found;
  // Nothing declares it, so Java's habits of naming tell a class from a field.
  const isImportedClass = /^[^A-Z]*\.[A-Z]\w*$/.test(
    owner.nesting.file.imports.single.get(name) ?? "",
  );
  const looksLikeClass =
    /^\p{Lu}.*\p{Ll}/u.test(last) || isImportedClass || /^([a-z]\w*\.){2,}[A-Z]\w*$/.test(name);
  return looksLikeClass ? vm.loader.unknownWritten(name, owner) : undefined;
}

/** The object that `Outer.this` means. */
export function outerSelf(frame: Frame, qualifier: string): Scope {
  const simple = qualifier.slice(qualifier.lastIndexOf(".") + 1);
  return scopesOf(frame).find(({ owner }) => owner.simpleName === simple) ?? frame;
}

/** Local classes are kept among the variables, under a name that no variable can have. */
export function localClassKey(type: SourceClass): string {
  return `class ${type.name}`;
}

/** What a new object of a nested class can see, when code in this scope makes it. */
export function enclosureFor(from: Scope, type: SourceClass): Enclosure | undefined {
  const { outer } = type.nesting;
  if (!outer || !type.isInner) return undefined;
  const key = localClassKey(type);
  const scopes = scopesOf(from);
  for (const scope of scopes)
    for (let local = scope.locals; local; local = local.next)
      if (local.name === key) return new Enclosure(scope.self, local);
  const scope = scopes.find(({ owner }) => owner !== type && owner.ancestry.includes(outer));
  return scope && new Enclosure(scope.self, undefined);
}
