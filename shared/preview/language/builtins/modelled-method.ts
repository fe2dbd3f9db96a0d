import type { LoadedClass } from "../classes/loaded-class";
import type { Callable } from "../classes/runtime";
import { SourceMethod } from "../classes/source-members";
import type { JavaClass, JavaField, JavaMethod } from "../values/java-class";
import { GiveUp } from "../values/signals";

const CONSTANT: ReadonlySet<string> = new Set(["public", "static", "final"]);

/** Any method as reflection shows it. A table names no parameters, so they are numbered as javac's are. */
export function asJavaMethod(method: Callable): JavaMethod {
  if (method instanceof SourceMethod) return method;
  const { name, owner, modifiers, takes, isVarargs, result } = method;
  const { runtime } = owner;
  return {
    name,
    owner,
    modifiers,
    site: undefined,
    annotations: [],
    parameters: takes.map(({ types, name: written }, index) => {
      const type = types[0] ?? runtime.classNamed(written);
      const isRest = isVarargs && index === takes.length - 1;
      return {
        ...(isRest ? runtime.arrayOf(type) : type).use,
        name: `arg${index}`,
        annotations: [],
      };
    }),
    get returns() {
      if (result) return result;
      throw new GiveUp(`The preview does not know what ${owner.simpleName}.${name} returns.`);
    },
    invoke: (self, args) =>
      modifiers.has("static")
        ? runtime.invokeStatic(owner, name, ...args)
        : runtime.invoke(self, name, ...args),
  };
}

/** A class's own or inherited method with exactly these parameters. */
export function methodTaking(
  owner: JavaClass,
  name: string,
  types: readonly (JavaClass | null)[],
): JavaMethod | undefined {
  const wanted = types.flatMap((type) => type?.simpleName ?? []).join();
  return (owner as LoadedClass)
    .methods(name)
    .map(asJavaMethod)
    .find(({ parameters }) => parameters.map(({ type }) => type.simpleName).join() === wanted);
}

/** Add-ons look a library's method up to reach what is not public, or what differs between versions. */
export function modelledMethod(...query: Parameters<typeof methodTaking>): JavaMethod | undefined {
  const method = methodTaking(...query);
  return method?.owner.origin === "library" ? method : undefined;
}

/** A library class's constructor without parameters, if its table names one. */
export function modelledConstructor(type: JavaClass): JavaMethod | undefined {
  const owner = type as LoadedClass;
  const found =
    owner.table?.constructors && owner.initialisers().find(({ takes }) => takes.length === 0);
  if (!found) return undefined;
  return Object.assign(asJavaMethod(found), { invoke: () => owner.runtime.create(owner) });
}

/** A field that a table lets source code read, as reflection shows it. */
export function modelledField(type: JavaClass, name: string): JavaField | undefined {
  const owner = type as LoadedClass;
  const slot = owner.origin === "library" ? owner.ownSlot(name) : undefined;
  if (!slot) return undefined;
  const unknown = (): never => {
    throw new GiveUp(`The preview does not know how ${owner.simpleName}.${name} is declared.`);
  };
  return {
    name,
    owner,
    site: undefined,
    annotations: [],
    typeArguments: [],
    get modifiers() {
      return slot.isStatic ? CONSTANT : unknown();
    },
    get type() {
      return slot.staticType?.type ?? unknown();
    },
    get: (self) => slot.get(self),
    set: (self, value) => slot.set(self, value),
  };
}
