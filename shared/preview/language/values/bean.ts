import type { JavaClass, JavaField, JavaMethod, TypeUse } from "./java-class";

export interface BeanProperty extends TypeUse {
  name: string;
  getter: JavaMethod | undefined;
  setter: JavaMethod | undefined;
  /** The field of the same name, which often carries the annotations. */
  field: JavaField | undefined;
}

/** As `Introspector.decapitalize`: `URL` stays, and `FirstName` gives `firstName`. */
export function decapitalise(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

const found = new WeakMap<JavaClass, BeanProperty[]>();

/** A repository class's public properties: a record's in their order, a bean's by name. */
export function beanProperties(type: JavaClass): readonly BeanProperty[] {
  let properties = found.get(type);
  if (!properties) found.set(type, (properties = introspect(type)));
  return properties;
}

function introspect(type: JavaClass): BeanProperty[] {
  const methods = type.ancestry
    .flatMap(({ declaredMethods }) => declaredMethods)
    .filter(({ modifiers }) => modifiers.has("public") && !modifiers.has("static"));
  const fields = type.ancestry
    .flatMap(({ declaredFields }) => declaredFields)
    .filter(({ modifiers }) => !modifiers.has("static"));
  const getters = new Map<string, JavaMethod>();
  const setters = new Map<string, JavaMethod[]>();
  for (const method of methods) {
    const [, verb, rest = ""] = /^(get|is|set)(.+)/.exec(method.name) ?? [];
    const name = type.kind === "record" ? method.name : decapitalise(rest);
    if (verb === "set" && method.parameters.length === 1) {
      setters.set(name, [...(setters.get(name) ?? []), method]);
    } else if (method.parameters.length === 0 && !getters.has(name)) {
      const returned = method.returns.type.name;
      const reads = verb === "get" ? returned !== "void" : verb === "is" && returned === "boolean";
      if (type.kind === "record" || reads) getters.set(name, method);
    }
  }
  const names =
    type.kind === "record"
      ? fields.map(({ name }) => name)
      : [...new Set([...getters.keys(), ...setters.keys()])].toSorted();
  return names.flatMap((name) => {
    const getter = getters.get(name);
    const setter = setters
      .get(name)
      ?.find(({ parameters }) => !getter || parameters[0]?.type === getter.returns.type);
    const use = getter?.returns ?? setter?.parameters[0];
    if (!use) return [];
    const field = fields.find((each) => each.name === name);
    return [{ name, type: use.type, typeArguments: use.typeArguments, getter, setter, field }];
  });
}
