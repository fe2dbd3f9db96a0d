import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { field } from "../java/syntax";
import { interfacesOf } from "./supertypes";

/** The segment that `HasUrlParameter` adds to a view's path; empty for a view without it. */
export function parameterSegment(java: JavaIndex, view: JavaType): string {
  const owner = interfacesOf(java, view).find(({ name }) => name === "HasUrlParameter")?.owner;
  if (!owner) return "";
  const declared = lineage(java, view)
    .flatMap((type) => type.methods("setParameter"))
    .map((method) => field(method, "parameters")?.text ?? "")[0];
  const modifier = /@[\w.]*Optional/.test(declared ?? "")
    ? "?"
    : /@[\w.]*Wildcard/.test(declared ?? "")
      ? "*"
      : "";
  // Flow tells parameters of different types apart.
  const type =
    /\b(Integer|Long|Boolean)\s+\w+\s*\)$/.exec(declared ?? "") ??
    /HasUrlParameter\s*<\s*(Integer|Long|Boolean)\b/.exec(owner.file.text);
  return `:___url_parameter${modifier}${type ? `(${type[1]})` : ""}`;
}
