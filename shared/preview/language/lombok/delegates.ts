import type { Runtime } from "../classes/runtime";
import { SourceClass } from "../classes/source-class";
import type { JavaClass } from "../values/java-class";
import type { JavaObject, Value } from "../values/value";
import { annotationOn } from "./written";

export function hasDelegates(type: JavaClass): boolean {
  return type.ancestry.some(
    (each) =>
      each instanceof SourceClass &&
      [...each.declaredFields, ...each.declaredMethods].some(({ declaration }) =>
        annotationOn(declaration, "Delegate"),
      ),
  );
}

/** The object to which `@Delegate` hands a call that the class does not answer itself. */
export function delegateFor(
  runtime: Runtime,
  self: JavaObject,
  name: string,
  arity: number,
): Value | undefined {
  for (const type of runtime.classOf(self).ancestry) {
    if (!(type instanceof SourceClass)) continue;
    for (const member of [...type.declaredFields, ...type.declaredMethods]) {
      if (!annotationOn(member.declaration, "Delegate") || member.name === name) continue;
      const declared = "invoke" in member ? member.result.type : member.type;
      if (declared.methods(name).length === 0 && declared.origin === "source") continue;
      const delegate = "invoke" in member ? member.invoke(self, []) : member.get(self);
      if (declared.methods(name).length > 0 || runtime.hasMethod(delegate, name, arity))
        return delegate;
    }
  }
  return undefined;
}
