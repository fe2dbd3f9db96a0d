import { beanProperties } from "../../language/values/bean";
import type { TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaArray, type JavaObject, type Value } from "../../language/values/value";
import { listOf } from "../core/java-values";
import { turnOf } from "../core/turn";
import { RESOURCE, resourceAt } from "./spring-resources";

const INNERMOST_PLACEHOLDER = /\$\{([^${}:]*)(?::([^{}]*))?\}/;
const MOST_PLACEHOLDERS = 100;
const BOXES: Record<string, string> = {
  int: "Integer",
  long: "Long",
  double: "Double",
  float: "Float",
};

/** Spring Boot takes `page-size`, `page_size` and `pageSize` for one name. */
const relaxed = (key: string): string => key.replace(/[-_]/g, "").toLowerCase();

function written(machine: Machine, key: string): string | undefined {
  const entries = Object.entries(turnOf(machine).program.properties);
  return entries.find(([name]) => relaxed(name) === relaxed(key))?.[1];
}

/** Fills in each `${key}` and `${key:default}`. */
export function resolve(machine: Machine, text: string): string {
  for (let count = 0; count < MOST_PLACEHOLDERS; count++) {
    const match = INNERMOST_PLACEHOLDER.exec(text);
    if (!match) return text;
    const [whole, key = "", fallback] = match;
    const value = written(machine, key) ?? fallback;
    if (value === undefined)
      throw new GiveUp(`The setting ${key} is not in the application's properties.`);
    text = text.replace(whole, () => value);
    machine.allocate(text.length);
  }
  throw new GiveUp("The application's properties refer to each other without end.");
}

export function property(machine: Machine, key: string): string | undefined {
  const text = written(machine, key);
  return text === undefined ? undefined : resolve(machine, text);
}

/** Follows `DefaultConversionService` of Spring 6.2. */
export function converted(machine: Machine, text: string, use: TypeUse): Value {
  const { type } = use;
  const name = BOXES[type.name] ?? type.simpleName;
  if (/^(String|Object|CharSequence)$/.test(name)) return text;
  if (/^(Integer|Long|Double|Float)$/.test(name))
    return machine.invokeStatic(`java.lang.${name}`, "valueOf", text.trim());
  if (/^boolean$/i.test(name) && /^(true|on|yes|1|false|off|no|0)$/i.test(text.trim()))
    return /^(true|on|yes|1)$/i.test(text.trim());
  if (type.name === RESOURCE) return resourceAt(text);
  if (name === "BigDecimal") return machine.create(type, text.trim());
  if (name === "Locale")
    return machine.invokeStatic(type, "forLanguageTag", text.replaceAll("_", "-"));
  const constant = type.enumConstants().find((each) => relaxed(each.name) === relaxed(text.trim()));
  if (constant) return constant;
  const parts = text === "" ? [] : text.split(",").map((part) => part.trim());
  const item = type.componentType
    ? { type: type.componentType, typeArguments: [] }
    : use.typeArguments[0];
  if (item && (type.componentType || /^(List|Set|Collection)$/.test(name))) {
    const items = parts.map((part) => converted(machine, part, item));
    if (type.componentType) return new JavaArray(item.type.name, items);
    return listOf(machine, items, name === "List" ? "ArrayList" : "LinkedHashSet");
  }
  throw new GiveUp(`The preview cannot make a ${type.simpleName} from a setting.`);
}

/** What `@Value` gives. */
export function valueOf(machine: Machine, expression: string, use: TypeUse): Value {
  const text = resolve(machine, expression);
  if (text.includes("#{")) throw new GiveUp("The preview does not run Spring's expressions.");
  return converted(machine, text, use);
}

/** What `@ConfigurationProperties` gives a record's component or a setter, if anything. */
export function bound(machine: Machine, key: string, use: TypeUse): Value | undefined {
  const text = property(machine, key);
  if (text !== undefined) return machine.attempt(() => converted(machine, text, use));
  const keys = Object.keys(turnOf(machine).program.properties).map(relaxed);
  if (!keys.some((each) => [".", "["].some((mark) => each.startsWith(relaxed(key) + mark))))
    return undefined;
  return machine.attempt(() => {
    throw new GiveUp(`The preview does not bind the settings below ${key}.`);
  });
}

export function bindSetters(machine: Machine, bean: JavaObject, prefix: string): void {
  for (const each of beanProperties(machine.classOf(bean))) {
    const value = bound(machine, `${prefix}.${each.name}`, each);
    if (value === undefined) continue;
    if (each.setter) each.setter.invoke(bean, [value]);
    else each.field?.set(bean, value);
  }
}
