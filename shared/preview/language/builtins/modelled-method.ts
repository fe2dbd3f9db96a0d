import type { LoadedClass } from "../classes/loaded-class";
import type { JavaClass, JavaMethod } from "../values/java-class";
import { GiveUp } from "../values/signals";

/**
 * A library's method, as reflection finds it by its name and parameters. Add-ons do this to reach
 * what is not public, or what differs between Vaadin's versions.
 */
export function modelledMethod(
  owner: JavaClass,
  name: string,
  types: readonly (JavaClass | null)[],
): JavaMethod | undefined {
  const { runtime } = owner as LoadedClass;
  const wanted = types.filter((type) => type !== null);
  const method = (owner as LoadedClass).methods(name).find(
    ({ takes, isVarargs }) =>
      takes.length === wanted.length &&
      takes.every((parameter, index) => {
        const isRest = isVarargs && index === takes.length - 1;
        const type = isRest ? wanted[index]?.componentType : wanted[index];
        return type?.simpleName === parameter.name;
      }),
  );
  if (method?.owner.origin !== "library") return undefined;
  return {
    name,
    owner,
    modifiers: method.modifiers,
    site: undefined,
    annotations: [],
    parameters: wanted.map((type, index) => ({
      name: `arg${index}`,
      type,
      typeArguments: [],
      annotations: [],
    })),
    get returns() {
      if (method.result) return method.result;
      throw new GiveUp(`The preview does not know what ${owner.simpleName}.${name} returns.`);
    },
    invoke: (self, args) =>
      method.modifiers.has("static")
        ? runtime.invokeStatic(owner, name, ...args)
        : runtime.invoke(self, name, ...args),
  };
}
