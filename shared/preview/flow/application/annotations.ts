import type { Annotated, JavaAnnotation } from "../../language/values/java-class";
import { known } from "../../language/values/signals";

/** By simple name, since Spring, CDI and both of Jakarta's packages share them. */
export function annotated({ annotations }: Annotated, names: RegExp): JavaAnnotation | undefined {
  return annotations.find(({ name }) => names.test(name));
}

/** The texts of the first of these attributes that is written. */
export function textsOf(annotation: JavaAnnotation | undefined, ...attributes: string[]): string[] {
  const written = attributes.map((name) => annotation?.list(name) ?? []);
  return (written.find((values) => values.length > 0) ?? [])
    .map(known)
    .filter((value): value is string => typeof value === "string" && value !== "");
}
