import type { JavaAnnotation, Member } from "../../language/values/java-class";
import { known } from "../../language/values/signals";
import { EnumConstant } from "../../language/values/value";

/** For each kind of member, a constant of `JsonAutoDetect.Visibility`. */
export type Visibility = Readonly<Record<"field" | "getter" | "isGetter" | "setter", string>>;

export const USUAL_VISIBILITY: Visibility = {
  field: "PUBLIC_ONLY",
  getter: "PUBLIC_ONLY",
  isGetter: "PUBLIC_ONLY",
  setter: "ANY",
};
const KINDS = ["field", "getter", "isGetter", "setter"] as const;

/** `accessor` is a constant of `PropertyAccessor`, in any letter case. */
export function withVisibility(before: Visibility, accessor: string, level: string): Visibility {
  const name = accessor.replace("_", "").toLowerCase();
  const changed = KINDS.filter((kind) => name === "all" || name === kind.toLowerCase());
  const levelOf = (kind: keyof Visibility): string =>
    level === "DEFAULT" ? USUAL_VISIBILITY[kind] : level;
  return { ...before, ...Object.fromEntries(changed.map((kind) => [kind, levelOf(kind)])) };
}

/** A class's `@JsonAutoDetect` overrules the mapper where it says something. */
export function declaredVisibility(
  usual: Visibility,
  annotation: JavaAnnotation | undefined,
): Visibility {
  return KINDS.reduce((before, kind) => {
    const level = known(annotation?.get(`${kind}Visibility`) ?? null);
    const isGiven = level instanceof EnumConstant && level.name !== "DEFAULT";
    return isGiven ? withVisibility(before, kind, level.name) : before;
  }, usual);
}

export function isVisible({ modifiers }: Member, level: string): boolean {
  if (level === "ANY" || level === "NONE") return level === "ANY";
  if (level === "NON_PRIVATE") return !modifiers.has("private");
  return (
    modifiers.has("public") || (level === "PROTECTED_AND_PUBLIC" && modifiers.has("protected"))
  );
}
