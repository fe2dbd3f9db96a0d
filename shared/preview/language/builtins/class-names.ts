import type { JavaClass } from "../values/java-class";
import { GiveUp } from "../values/signals";

const DESCRIPTORS: Readonly<Record<string, string>> = { boolean: "Z", long: "J" };

export function packageOf({ name }: JavaClass): string {
  return /^((?:[a-z_]\w*\.)*)/.exec(name)?.[1]?.slice(0, -1) ?? "";
}

function descriptorOf(type: JavaClass): string {
  if (type.componentType) return `[${descriptorOf(type.componentType)}`;
  if (type.kind !== "primitive") return `L${binaryName(type)};`;
  return DESCRIPTORS[type.name] ?? type.name.charAt(0).toUpperCase();
}

/** `Class.getName` (JLS 13.1) */
export function binaryName(type: JavaClass): string {
  if (type.componentType) return descriptorOf(type);
  if (type.name.includes("<"))
    throw new GiveUp("The preview does not know the JVM's name for this class.");
  const start = packageOf(type).length + 1;
  return type.name.slice(0, start) + type.name.slice(start).replaceAll(".", "$");
}

/** `Class.getTypeName` */
export function typeName(type: JavaClass): string {
  return type.componentType ? `${typeName(type.componentType)}[]` : binaryName(type);
}
