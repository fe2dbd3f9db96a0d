import { beanProperties } from "../../language/values/bean";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { EnumConstant, JavaArray, JavaObject, type Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import { Bean } from "../components/base/texts";
import { encode } from "../core/json-values";
import { inComponent } from "../core/names";

/** As `java.beans` sees a value: every getter counts, by name, whatever Jackson's annotations say. */
export function introspected(machine: Machine, value: Value): Json {
  const object = known(value);
  if (!(object instanceof JavaObject)) return encode(machine, object);
  if (object instanceof EnumConstant) return object.name;
  machine.step(10);
  if (object instanceof JavaArray || machine.isInstance(object, "java.util.Collection"))
    return Array.from(machine.iterate(object), (each) => introspected(machine, each));
  const type = machine.classOf(object);
  const isBean = type.origin === "source" && !type.isSubtypeOf(inComponent("JsonSerializable"));
  if (!isBean && !(object instanceof Bean)) return encode(machine, object);
  const members = [
    ...(object instanceof Bean ? object.members(machine) : []),
    ...beanProperties(type).flatMap(({ name, getter }) =>
      getter ? [[name, getter.invoke(object, [])] as const] : [],
    ),
  ];
  if (type.kind !== "record") members.sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(members.map(([name, member]) => [name, introspected(machine, member)]));
}
