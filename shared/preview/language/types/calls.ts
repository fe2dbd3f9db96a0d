import type { LoadedClass } from "../classes/loaded-class";
import type { StaticType } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import { extensionsIn } from "../lombok/extensions";
import type { ClassDeclaration, Expression, ExpressionOf } from "../syntax/ast";
import type { Written } from "../values/machine";
import { asSupertype, OBJECT, thisType, typeParametersOf, type Type } from "./generics";
import { typeInvocation } from "./invocations";
import {
  classWritten,
  isMemberOf,
  levelNamed,
  outerFor,
  selfAt,
  staticImports,
  unknownName,
} from "./names";
import type { Level, Scope } from "./scope";
import { signatureFor, signaturesOf } from "./signatures";
import type { Construction, Typed, TypedOf } from "./typed-tree";

/** What a method is looked for in (JLS 15.12.1). */
export interface Target {
  receiver: Typed | undefined;
  of: LoadedClass | undefined;
  on: Type;
  /** Where static imports bring the name from several classes: all of them. */
  imports?: readonly LoadedClass[];
}

function writtenAt({ owner }: Scope, offset: number | undefined): Written | undefined {
  return offset === undefined ? undefined : { path: owner.site.path, offset };
}

function classTarget(type: LoadedClass): Target {
  return { receiver: undefined, of: type, on: type.use };
}

function levelTarget(level: Level): Target {
  const { owner } = level.scope;
  if (!level.hasSelf) return classTarget(owner.tabled ?? owner);
  const receiver = selfAt(level);
  return { receiver, of: undefined, on: receiver.type };
}

function implicitTarget(scope: Scope, name: string): Target {
  const { levels, owner } = scope;
  const level = levels.find(({ scope: { owner: type } }) =>
    type.inheritedMethods(name).some((method) => isMemberOf(type, method)),
  );
  if (level) return levelTarget(level);
  const imports = staticImports(scope, name);
  const imported =
    imports.find((type) => type.methods(name).length > 0) ??
    (owner.nesting.file.imports.single.has(name) ? imports[0] : undefined);
  if (imported) return { ...classTarget(imported), imports };
  // No known class has it, so it is taken to be inherited from the nearest one that could.
  const heir = levels.find((each) => each.hasSelf && each.scope.owner.superclass?.name !== OBJECT);
  const stranger = heir ? undefined : imports.find(({ origin }) => origin !== "source");
  return stranger ? classTarget(stranger) : levelTarget(heir ?? (levels[0] as Level));
}

/** `super`, `Outer.super` and `Interface.super` (JLS 15.11.2). */
export function superTarget(scope: Scope, qualifier: string | undefined): Target {
  const simple = qualifier?.slice(qualifier.lastIndexOf(".") + 1);
  const implemented = scope.owner.interfaces.find(({ simpleName }) => simpleName === simple);
  const level = levelNamed(scope, implemented ? undefined : qualifier);
  const { owner } = level.scope;
  const of = implemented ?? owner.superclass;
  return { receiver: selfAt(level), of, on: of && (asSupertype(thisType(owner), of) ?? of.use) };
}

export function targetOf(scope: Scope, object: Expression | undefined, name: string): Target {
  if (!object) return implicitTarget(scope, name);
  if (object.kind === "super") return superTarget(scope, object.qualifier);
  const named = classWritten(scope, object);
  if (named) return classTarget(named);
  const receiver = scope.type(object);
  return { receiver, of: undefined, on: receiver.type };
}

/** The methods whose result has a type of its own rule (JLS 4.3.2, 8.9.3, 10.7). */
function specialResult({ runtime }: Scope, on: Type, name: string): Type {
  if (!on) return undefined;
  if (name === "clone" && on.type.componentType) return on;
  if (name === "values" && on.type.kind === "enum") return runtime.arrayOf(on.type).use;
  if (name !== "getClass") return undefined;
  return {
    type: runtime.classNamed("java.lang.Class"),
    typeArguments: [{ ...on, isWildcard: true }],
  };
}

/** In `List.<String[]>of(row)` the array is one element, which a table's `of` must not spread (JLS 15.12.2.2). */
function asElements(
  { runtime }: Scope,
  args: readonly Typed[],
  [element]: readonly StaticType[] = [],
): readonly Typed[] {
  const [only, other] = args;
  const isElement =
    only && !other && element?.type.componentType && only.type?.type === element.type;
  return isElement ? [{ ...only, type: runtime.classNamed(OBJECT).use }] : args;
}

/** JLS 15.12 */
export function typeCall(scope: Scope, node: ExpressionOf<"call">, expected: Type): Typed {
  const { name, object } = node;
  const { receiver, of, on, imports } = targetOf(scope, object, name);
  const isExtended =
    !!object && !of && extensionsIn(scope.owner).some((each) => each.methods(name).length > 0);
  const imported = imports
    ?.flatMap((each) => signaturesOf(each, name))
    .filter(({ isStatic }) => isStatic);
  const signatures = imported ?? (on && !isExtended ? signaturesOf(on.type, name) : []);
  const typeArguments = node.typeArguments?.map((each) => scope.resolve(each));
  const invocation = typeInvocation({ scope, on, signatures, expected, typeArguments }, node.args);
  // An enum's own overload may give anything.
  const isValueOf =
    name === "valueOf" &&
    on?.type.kind === "enum" &&
    !invocation.choice &&
    !signatures.some(({ method }) => method?.declaration);
  const type = isValueOf
    ? on.type.use
    : node.args.length === 0
      ? specialResult(scope, on, name)
      : undefined;
  const call = {
    ...invocation,
    args: invocation.choice ? invocation.args : asElements(scope, invocation.args, typeArguments),
    kind: "call",
    name,
    from: scope.owner,
    written: writtenAt(scope, node.at),
    type: type ?? invocation.type,
  } as const;
  const method = invocation.choice?.method;
  const importer = imports?.find((each) =>
    signaturesOf(each, name).some((one) => one === invocation.first),
  );
  const needsNoObject = method?.modifiers.has("static") && receiver?.kind === "this";
  return needsNoObject
    ? { ...call, receiver: undefined, of: method?.owner }
    : { ...call, receiver, of: importer ?? of };
}

/** Chooses a constructor (JLS 15.9.3). With `makes`, the class's type arguments are inferred. */
export function typeConstruction(
  scope: Scope,
  on: StaticType,
  nodes: readonly Expression[],
  outer: Typed | undefined,
  diamond?: { makes: StaticType; expected: Type },
): Construction & { type: Type } {
  const of = on.type.kind === "interface" ? scope.runtime.classNamed(OBJECT) : on.type;
  const signatures = of.initialisers().map(signatureFor);
  return { ...typeInvocation({ scope, on, signatures, ...diamond }, nodes), of, outer };
}

/** The JDK's collections take their type arguments from what they copy. */
function copiedType(type: LoadedClass, [source, other]: readonly Typed[]): Type {
  const base = type.ancestry.find(({ name }) => /^java\.util\.(Collection|Map)$/.test(name));
  const seen = base && source?.type && !other ? asSupertype(source.type, base) : undefined;
  const typeArguments = seen?.typeArguments ?? [];
  return {
    type,
    typeArguments: typeArguments.map((each) => ({ ...each, isWildcard: false, lower: undefined })),
  };
}

/** JLS 15.9.5 */
export function typeAnonymous(
  scope: Scope,
  base: StaticType,
  args: readonly Expression[],
  body: ClassDeclaration,
  outer?: Typed,
): Typed {
  const construction = typeConstruction(
    scope,
    base,
    args,
    outer ?? outerFor(scope.levels, base.type),
  );
  const anonymous = scope.typing.declareClass(body, scope, base);
  return { ...construction, kind: "new", anonymous, type: thisType(anonymous) };
}

/** JLS 15.9 */
export function typeNew(scope: Scope, node: ExpressionOf<"new">, expected: Type): Typed {
  const qualifier = node.outer && scope.type(node.outer);
  const member = qualifier?.type?.type.memberType(node.type.name);
  if (qualifier && !member) return unknownName(node.type.name);
  const written = member?.use ?? scope.resolve(node.type);
  const { type, typeArguments, isRaw } = written;
  const isDiamond = typeArguments.length === 0 && !isRaw;
  const place = writtenAt(scope, node.type.at);
  if (node.body) {
    const takesOver = isDiamond && expected?.type === type;
    const ground = takesOver
      ? expected.typeArguments.map((each) => each.lower ?? each)
      : typeArguments;
    const base = { ...written, typeArguments: ground };
    const typed = typeAnonymous(scope, base, node.args, node.body, qualifier) as TypedOf<"new">;
    return { ...typed, written: place };
  }
  const isGeneric = isDiamond && typeParametersOf(type).length > 0;
  const makes =
    isGeneric && type instanceof SourceClass ? { ...thisType(type), isThis: false } : undefined;
  const outer = qualifier ?? outerFor(scope.levels, type);
  const made = typeConstruction(scope, written, node.args, outer, makes && { makes, expected });
  const inferred = makes ? made.type : isGeneric ? copiedType(type, made.args) : undefined;
  return { ...made, kind: "new", anonymous: undefined, written: place, type: inferred ?? written };
}
