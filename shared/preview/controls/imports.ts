import type { JavaFile } from "../../java/java-file";
import { parts } from "../../java/syntax";
import type { TextChange } from "../protocol/controls";

/** How a file can name a class. */
export interface Naming {
  name: string;
  /** The import that the name needs. */
  change?: TextChange;
}

function importOf({ tree, text }: JavaFile, className: string): TextChange {
  const line = `import ${className};`;
  const heads = parts(tree.rootNode);
  const imports = heads.filter(({ type }) => type === "import_declaration");
  const plain = imports.filter((each) => !/^import\s+static\b/.test(each.text));
  const next = plain.find((each) => each.text > line);
  if (next) return { from: next.startIndex, to: next.startIndex, insert: `${line}\n` };
  const last = imports.at(-1) ?? heads.find(({ type }) => type === "package_declaration");
  if (!last) return { from: 0, to: 0, insert: `${line}\n\n` };
  // A comment at the end of the line stays with its line.
  const at = last.endIndex + (/^[ \t]*\/\/.*/.exec(text.slice(last.endIndex))?.[0].length ?? 0);
  return { from: at, to: at, insert: `${imports.length > 0 ? "\n" : "\n\n"}${line}` };
}

/** The shortest name that is sure to mean the class. A nested one goes by its outer class. */
export function namingOf(file: JavaFile, className: string): Naming {
  const segments = className.split(".");
  const top = Math.max(
    0,
    segments.findIndex((each) => /^\p{Lu}/u.test(each)),
  );
  const { single, wildcards } = file.imports;
  for (let index = segments.length - 1; index >= top; index--) {
    const [simple = "", holder] = [segments[index], segments.slice(0, index).join(".")];
    const imported = single.get(simple);
    const homes = index === top ? [...wildcards, file.packageName, "java.lang"] : wildcards;
    const isKnown = imported ? imported === `${holder}.${simple}` : homes.includes(holder);
    const isOwn = index === top && holder === file.packageName;
    if (isKnown && (isOwn || !file.mayDeclare(simple)))
      return { name: segments.slice(index).join(".") };
  }
  const simple = segments[top] ?? "";
  if (top === 0 || single.has(simple) || file.mayDeclare(simple)) return { name: className };
  const change = importOf(file, segments.slice(0, top + 1).join("."));
  return { name: segments.slice(top).join("."), change };
}
