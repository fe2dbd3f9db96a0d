import { classesCalled, isTypeVariable, LibraryMethod } from "../classes/library-method";
import type { LoadedClass } from "../classes/loaded-class";
import type { Callable, Runtime, StaticType } from "../classes/runtime";
import type { SourceClass } from "../classes/source-class";
import { SourceMethod } from "../classes/source-members";
import { namesIn, parseSignature, type WrittenType } from "../library/signature";
import {
  bindingsOf,
  elementOf,
  OBJECT,
  someReference,
  STRING,
  substitute,
  thisType,
  typeParametersOf,
  type Type,
} from "./generics";
import { JDK_SIGNATURES } from "./jdk-signatures";

/** A method or constructor as the compiler sees it (JLS 8.4.2). */
export interface Signature {
  readonly name: string;
  readonly owner: LoadedClass;
  /** Undefined for one of `JDK_SIGNATURES`. */
  readonly method: Callable | undefined;
  /** Whether a table wrote it, which may name a more general type than the real one. */
  readonly isLoose: boolean;
  readonly isStatic: boolean;
  readonly isVarargs: boolean;
  /** For the last of a varargs method, the type of an element. */
  readonly parameters: readonly Type[];
  readonly result: Type;
  /** Whether a type variable is the method's own, and so is inferred at each call. */
  infers(variable: string): boolean;
}

function typeWritten(runtime: Runtime, { name, typeArguments }: WrittenType): Type {
  const all = classesCalled(runtime, name);
  const [type, other] =
    all.length > 1 ? all.filter((each) => /^java\.(util|lang)\./.test(each.name)) : all;
  if (!type || other) return undefined;
  const element = name.replaceAll("[]", "");
  return {
    type,
    typeArguments: typeArguments.map(
      (each) => typeWritten(runtime, each) ?? someReference(runtime),
    ),
    variable: isTypeVariable(element) ? element : undefined,
  };
}

/** A table writes a class to say "this is no primitive", so only a final one is the type itself. */
function loosely(result: Type): Type {
  if (!result || result.typeArguments.length > 0) return result;
  const { kind, primitive, name, componentType } = result.type;
  const isFinal = kind === "primitive" || kind === "enum" || primitive || name === STRING;
  return isFinal || componentType?.kind === "primitive" ? result : result.type.openUse;
}

function ofKey(
  owner: LoadedClass,
  name: string,
  key: string,
  isStatic: boolean,
  method?: Callable,
): Signature {
  const { runtime } = owner;
  const { parameters, returns, isVarargs } = parseSignature(key);
  const isLoose = method !== undefined && !key.includes("<");
  const unwritten = returns?.name === "this" ? owner.openUse : someReference(runtime);
  const result = returns && (typeWritten(runtime, returns) ?? unwritten);
  return {
    name,
    owner,
    method,
    isLoose,
    isStatic,
    isVarargs,
    parameters: parameters.map(({ type, typeArguments }) =>
      typeWritten(runtime, { name: type, typeArguments }),
    ),
    result: method && !result?.variable ? loosely(result) : result,
    infers: (variable) => !isLoose && (isStatic || !typeParametersOf(owner).includes(variable)),
  };
}

function read(method: Callable): Signature {
  const { name, owner, isVarargs } = method;
  const isStatic = method.modifiers.has("static");
  if (method instanceof LibraryMethod) return ofKey(owner, name, method.key, isStatic, method);
  const declared = method instanceof SourceMethod ? method.parameters : undefined;
  const own = method.declaration?.typeParameters ?? [];
  return {
    name,
    owner,
    method,
    isLoose: !declared,
    isStatic,
    isVarargs,
    parameters:
      declared?.map((each, index) =>
        isVarargs && index === declared.length - 1 ? elementOf(each) : each,
      ) ?? method.takes.map(() => undefined),
    result: method.result,
    infers: (variable) => own.some((each) => each.variable === variable),
  };
}

const signatures = new WeakMap<Callable, Signature>();

export function signatureFor(method: Callable): Signature {
  let signature = signatures.get(method);
  if (!signature) signatures.set(method, (signature = read(method)));
  return signature;
}

function declaredByJdk(owner: LoadedClass, name: string, withStatics: boolean): Signature[] {
  const { methods, statics } = JDK_SIGNATURES[owner.name] ?? {};
  const named = (keys: string | undefined, isStatic: boolean): Signature[] =>
    (keys?.includes(name) ? keys.split(/;\s*/) : [])
      .filter((key) => namesIn(key).includes(name))
      .map((key) => ofKey(owner, name, key, isStatic));
  return [...named(methods, false), ...(withStatics ? named(statics, true) : [])];
}

/** Whether `method` overrides or hides `base` in this class, or would (JLS 8.4.2, 8.4.8.1). */
export function hasSameSignature(type: SourceClass, method: Signature, base: Signature): boolean {
  if (method.parameters.length !== base.parameters.length) return false;
  const self = thisType(type);
  const seen = (signature: Signature, use: StaticType): StaticType =>
    signature.infers(use.variable ?? "") ? use : substitute(use, bindingsOf(self, signature.owner));
  const last = base.parameters.length - 1;
  const isMarked =
    method.method?.declaration?.annotations.some(({ name }) => name === "Override") ?? false;
  return base.parameters.every((inherited, index) => {
    const own = method.parameters[index];
    if (!own || !inherited) return false;
    if (index === last && method.isVarargs !== base.isVarargs)
      return method.isVarargs
        ? inherited.type.componentType === own.type
        : own.type.componentType === inherited.type;
    if (own.type === inherited.type) return true;
    if (own.variable === undefined && inherited.variable === undefined) return false;
    const wanted = seen(base, inherited);
    return (
      seen(method, own).type === wanted.type ||
      (wanted.isOpen === true && (base.isLoose || isMarked))
    );
  });
}

function gather(type: LoadedClass, name: string): Signature[] {
  const written: Signature[] = [];
  const add = (signature: Signature): void => {
    const isOverridden = written.some(
      (earlier) =>
        earlier.owner !== signature.owner &&
        earlier.method instanceof SourceMethod &&
        hasSameSignature(type as SourceClass, earlier, signature),
    );
    if (!isOverridden) written.push(signature);
  };
  for (const method of type.inheritedMethods(name))
    if (method instanceof SourceMethod) add(signatureFor(method));
  const declared = type.ancestry.flatMap((each) => declaredByJdk(each, name, each === type));
  declared.forEach(add);
  const isDeclared = ({ takes }: Callable): boolean =>
    declared.some(({ parameters, isVarargs }) => isVarargs || parameters.length === takes.length);
  for (const method of type.methods(name))
    if (!(method instanceof SourceMethod) && !isDeclared(method)) add(signatureFor(method));
  return written;
}

const members = new WeakMap<LoadedClass, Map<string, Signature[]>>();

/** A class's member methods of one name, without those that are overridden (JLS 8.2, 9.2). */
export function signaturesOf(type: LoadedClass, name: string): readonly Signature[] {
  let byName = members.get(type);
  if (!byName) members.set(type, (byName = new Map<string, Signature[]>()));
  let found = byName.get(name);
  if (!found) byName.set(name, (found = gather(type, name)));
  return found;
}

/** Whether every member that it has is known: a table may lack some. */
export function isWhollyKnown(type: LoadedClass): boolean {
  return type.ancestry.every(
    ({ origin, name }) =>
      origin === "source" ||
      name === OBJECT ||
      /^java\.(lang\.(Record|Enum|Cloneable|Comparable)|io\.Serializable)$/.test(name),
  );
}

/** JLS 6.6.1. A protected member counts as accessible, since code that compiles only names such. */
export function isAccessible(
  { owner, modifiers }: { owner: LoadedClass; modifiers: ReadonlySet<string> },
  from: SourceClass,
): boolean {
  if (owner.origin !== "source" || modifiers.has("public") || modifiers.has("protected"))
    return true;
  const [own, other] = [(owner as SourceClass).nesting.file, from.nesting.file];
  // Lombok can change a member's access.
  if (own === other || (!modifiers.has("private") && own.text.includes("lombok"))) return true;
  return !modifiers.has("private") && own.packageName === other.packageName;
}

/** What a lambda for this type takes and gives (JLS 9.9), if the type is a functional interface. */
export function functionTypeOf(target: Type): { parameters: Type[]; result: Type } | undefined {
  const method = target?.type.kind === "interface" ? target.type.functionalMethod : undefined;
  if (!target || !method) return undefined;
  const ground = {
    ...target,
    typeArguments: target.typeArguments.map((each) => each.lower ?? each),
  };
  const bindings = bindingsOf(ground, method.owner);
  const { parameters, result, isLoose, isVarargs } = signatureFor(method);
  if (isVarargs) return { parameters: parameters.map(() => undefined), result: undefined };
  const seen = (type: Type): Type =>
    type && (isLoose && !type.variable ? loosely(type) : substitute(type, bindings));
  return { parameters: parameters.map(seen), result: seen(result) };
}
