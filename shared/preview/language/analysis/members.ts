import type { LoadedClass } from "../classes/loaded-class";
import { realAncestry } from "../classes/real-sources";
import { SourceClass } from "../classes/source-class";
import { namesIn } from "../library/signature";
import { isWhollyKnown } from "../types/signatures";
import { isRecorded, realMembers, type Vaadin } from "./recorded";

/** What `Object`, `Enum` and `Annotation` have, and their tables may not. */
const OF_THE_ROOTS = ["wait", "finalize", "describeConstable", "compareTo", "annotationType"];

/** A table's own members, and those of its real source where the program has it. */
function ancestorsOf(type: LoadedClass): LoadedClass[] {
  return [...type.ancestry, ...realAncestry(type).classes];
}

/** What Lombok adds for these cannot be told from a class's fields. */
const FREE_LOMBOK =
  /@(\w+\.)*((Super)?Builder|Delegate|With\w*|FieldNameConstants|UtilityClass|\w*Log\w*|X?Slf4j|Flogger)\b|\bstatic(Name|Constructor)\b/;
const LOMBOK_CONSTRUCTOR = /@(\w+\.)*(\w+Constructor|Data|Value|StandardException)\b/;

/** Whether the source has all members of a name, which for a constructor is `new`. */
export function isAllWritten(type: LoadedClass, name: string): boolean {
  const file = type instanceof SourceClass ? type.nesting.file : undefined;
  if (!file || file.tree.rootNode.hasError) return false;
  if (!file.text.includes("lombok")) return true;
  if (FREE_LOMBOK.test(file.text) || name === "canEqual") return false;
  if (name === "new") return !LOMBOK_CONSTRUCTOR.test(file.text);
  const property = name.replace(/^(get|set|is)/, "").toLowerCase();
  return !type.declaredFields.some((field) => field.name.toLowerCase().endsWith(property));
}

/** Whether a member that it is not known to have surely does not exist. A table proves nothing. */
export function hasKnownMembers(type: LoadedClass, name: string, vaadin: Vaadin): boolean {
  const { classes, isComplete } = realAncestry(type);
  const all = [type, ...classes].flatMap(({ ancestry }) => ancestry);
  if (all.some((each) => each.origin === "source" && !isAllWritten(each, name))) return false;
  return (
    isRecorded(type, vaadin) ||
    (isComplete && all.every((each) => !each.name.startsWith("java.") || isWhollyKnown(each)))
  );
}

export function methodNames(type: LoadedClass, vaadin: Vaadin): string[] {
  const written = ancestorsOf(type).flatMap(({ declaredMethods, table, kind }) => [
    ...declaredMethods.map(({ name }) => name),
    ...Object.keys({ ...table?.methods, ...table?.statics }).flatMap(namesIn),
    ...(table?.functional ? namesIn(table.functional) : []),
    ...(kind === "enum" ? ["values", "valueOf"] : []),
  ]);
  const real = realMembers(type, vaadin)?.methods.map(({ name }) => name) ?? [];
  return [...new Set([...written, ...real, ...OF_THE_ROOTS])];
}

export function fieldNames(type: LoadedClass, vaadin: Vaadin): string[] {
  const written = ancestorsOf(type).flatMap((each) =>
    each instanceof SourceClass
      ? [...each.declaration.members().constants, ...each.declaredFields].map(({ name }) => name)
      : Object.keys({ ...each.table?.constants, ...each.table?.fields }),
  );
  return [...written, ...(realMembers(type, vaadin)?.fields ?? [])];
}

/** The edits between two names, where swapping two letters is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 1; row <= a.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const replaced = at(row - 1, column - 1) + (a[row - 1] === b[column - 1] ? 0 : 1);
      cells.push(
        Math.min(
          replaced,
          at(row - 1, column) + 1,
          at(row, column - 1) + 1,
          isSwap ? at(row - 2, column - 2) + 1 : Infinity,
        ),
      );
    }
  }
  return at(a.length, b.length);
}

/** The name that was most likely meant, if one is within so many edits. */
export function nearest(
  name: string,
  names: readonly string[],
  most = Math.ceil(name.length / 3),
): string | undefined {
  return names
    .filter((each) => Math.abs(each.length - name.length) <= most)
    .map((each) => ({ each, edits: distance(name.toLowerCase(), each.toLowerCase()) }))
    .filter(({ edits }) => edits <= most)
    .toSorted((a, b) => a.edits - b.edits)[0]?.each;
}
