import { declaredClass, isPublicType } from "../api/declared-class";
import type { ApiMember, DeclaredClass } from "../api/types";
import { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { candidateNames } from "../java/resolve-type";
import type { JavaParser } from "../java/syntax";
import type { Described, DocumentedClass } from "./find-javadoc";

/** `java.util.Map.Entry<K, V>...` is `Entry[]`. */
export function erased(type: string): string {
  return type
    .replace(/<.*>|\s/g, "")
    .replace("...", "[]")
    .replace(/.*\./, "");
}

function described({ signature, doc, deprecated }: ApiMember | DeclaredClass): Described {
  return { signature, doc, isDeprecated: deprecated };
}

function supertypesOf(type: JavaType): string[][] {
  const { file, superclassName, interfaceNames, head } = type;
  const meanings = (name: string): string[] => {
    const [first = ""] = name.split(".");
    if (/^[a-z]/.test(first)) return [name];
    const own = file.allTypes().find((each) => each.name === first && each !== type);
    const outers = own ? [own.qualifiedName] : candidateNames(first, file);
    // The JDK is asked first, since that downloads nothing.
    const implied = own || file.imports.single.has(first) ? [] : [`java.lang.${first}`];
    return [...implied, ...outers].map((outer) => outer + name.slice(first.length));
  };
  const implicit = head.type === "enum_declaration" ? "java.lang.Enum" : "java.lang.Object";
  const named = [...(superclassName ? [superclassName] : []), ...interfaceNames];
  return [...named, ...(superclassName ? [] : [implicit])].map(meanings);
}

/** The classes of one source file, by their names, with what a caller may use of them. */
export function documentedClasses(
  text: string,
  origin: string,
  parser: JavaParser,
): Map<string, DocumentedClass> {
  const java = new JavaIndex(new Map([["Source.java", text]]), parser);
  try {
    // A public class may inherit from one that is not, as StringBuilder does.
    const types = (java.file("Source.java")?.allTypes() ?? []).filter(
      (type) => type.outer === null || isPublicType(type),
    );
    return new Map(
      types.map((type) => {
        const declared = declaredClass(type);
        const members = declared.members
          .filter(({ kind }) => kind !== "constructor")
          .map((member) => ({
            ...described(member),
            name: member.name,
            parameters: member.parameters?.map((each) => erased(each.type)) ?? null,
          }));
        const supertypes = supertypesOf(type);
        return [type.qualifiedName, { ...described(declared), origin, supertypes, members }];
      }),
    );
  } finally {
    java.trees.dispose();
  }
}
