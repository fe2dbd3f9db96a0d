import { declaredClass } from "../api/declared-class";
import type { ApiMember } from "../api/types";
import type { LoadedClass } from "../preview/language/classes/loaded-class";
import { isTypeVariable } from "../preview/language/classes/library-method";
import { realAncestry } from "../preview/language/classes/real-sources";
import { SourceClass } from "../preview/language/classes/source-class";
import type { SourceField, SourceMethod } from "../preview/language/classes/source-members";
import { namesIn, parseSignature } from "../preview/language/library/signature";
import type { TypeNode } from "../preview/language/syntax/ast";
import { JDK_SIGNATURES } from "../preview/language/types/jdk-signatures";
import { isLibraryPath } from "../preview/language/values/library-sources";
import { erased } from "./documented-classes";
import type { Suggestion } from "./types";

/** Who asks for a class's members. */
export interface Access {
  from: SourceClass;
  /** What stands before the dot: a class, a value, or nothing or `this`. */
  through: "class" | "value" | "self";
}

interface Member extends Omit<Suggestion, "distance"> {
  isStatic: boolean;
  /** The same for a method and those that it overrides. */
  id: string;
  /** Their types' simple names. Null for a field. */
  parameters: string[] | null;
}

const NO_SOURCE = { doc: null, isDeprecated: false };

function written({ name, variable, dimensions, typeArguments }: TypeNode): string {
  const inside = typeArguments.length > 0 ? `<${typeArguments.map(written).join(", ")}>` : "";
  return `${variable ?? name}${inside}${"[]".repeat(dimensions)}`;
}

function isReachable(
  { owner, modifiers }: SourceField | SourceMethod,
  { from, through }: Access,
): boolean {
  const [own, other] = [owner.nesting.file, from.nesting.file];
  if (own === other || modifiers.has("public")) return true;
  if (modifiers.has("private")) return false;
  if (owner.kind === "interface" || own.packageName === other.packageName) return true;
  return modifiers.has("protected") && through === "self";
}

function ofSource(type: SourceClass, access: Access): Member[] {
  const declared = type.nesting.file.allTypes().find((each) => each.qualifiedName === type.name);
  const documented = declared ? declaredClass(declared).members : [];
  const described = (
    name: string,
    { line, lastLine }: SourceField["site"],
  ): Pick<Member, "doc" | "isDeprecated"> => {
    const found: ApiMember | undefined = documented.find(
      (each) => each.name === name && each.line >= line && each.line <= lastLine,
    );
    return { doc: found?.doc ?? null, isDeprecated: found?.deprecated ?? false };
  };
  const methods = type.declaredMethods
    .filter((each) => isReachable(each, access))
    .map(
      ({
        name,
        declaration: { parameters, returns, isVarargs },
        modifiers,
        site,
        takes,
      }): Member => {
        const listed = parameters.map((each) => `${written(each.type)} ${each.name}`).join(", ");
        const detail = `(${isVarargs ? listed.replace(/\[\](?= \S+$)/, "...") : listed})`;
        const id = `${name}(${takes.map((each) => each.name).join()})`;
        const signature = `${written(returns)} ${name}${detail}`;
        const isStatic = modifiers.has("static");
        const types = parameters.map((each) => erased(written(each.type)));
        const method = { name, detail, signature, id, isStatic, parameters: types };
        return { ...method, kind: "method", ...described(name, site) };
      },
    );
  const fields = type.declaredFields
    .filter((each) => isReachable(each, access))
    .map(({ name, declaration, isStatic, site }) => ({
      ...valueNamed(name, written(declaration.type), isStatic),
      ...described(name, site),
    }));
  const constants = type.declaration.members().constants.map(({ name, site }) => ({
    ...valueNamed(name, type.simpleName, true),
    ...described(name, site),
  }));
  return [...constants, ...fields, ...methods];
}

function valueNamed(name: string, type: string, isStatic: boolean): Member {
  const [kind, signature] = [isStatic ? "constant" : "field", `${type} ${name}`.trim()] as const;
  const detail = type && ` ${type}`;
  return { name, kind, detail, signature, id: name, isStatic, parameters: null, ...NO_SOURCE };
}

function ofKey(key: string, isStatic: boolean): Member[] {
  const { parameters, returns, isVarargs } = parseSignature(key);
  const types = parameters.map(({ type }) => type);
  const general = types.map((each) => (isTypeVariable(each) ? "Object" : each));
  const simple = types.map((each, at) =>
    erased(isVarargs && at === types.length - 1 ? `${each}...` : each),
  );
  const detail = `(${types.join(", ")}${isVarargs ? "..." : ""})`;
  const result = returns && returns.name !== "this" ? `${returns.name} ` : "";
  return namesIn(key).map((name) => {
    const [signature, id] = [result + name + detail, `${name}(${general.join()})`];
    return {
      name,
      kind: "method",
      detail,
      signature,
      id,
      isStatic,
      parameters: simple,
      ...NO_SOURCE,
    };
  });
}

function ofTable(type: LoadedClass): Member[] {
  const { methods = {}, statics = {}, functional, constants = {}, fields = {} } = type.table ?? {};
  return [
    ...type.enumConstants().map(({ name }) => valueNamed(name, type.simpleName, true)),
    ...Object.keys(constants).map((name) => valueNamed(name, "", true)),
    ...Object.keys(fields).map((name) => valueNamed(name, "", false)),
    ...[...Object.keys(methods), ...(functional ? [functional] : [])].flatMap((key) =>
      ofKey(key, false),
    ),
    ...Object.keys(statics).flatMap((key) => ofKey(key, true)),
  ];
}

/** The JDK's generic signatures tell more than the tables do. */
function ofJdk({ name }: LoadedClass): Member[] {
  const { methods = "", statics = "" } = JDK_SIGNATURES[name] ?? {};
  return [methods, statics].flatMap((keys, index) =>
    keys
      .split(";")
      .flatMap((key) => (key.trim() ? ofKey(key.trim().replace(/\s+/g, " "), index === 1) : [])),
  );
}

/** The tables keep the methods of `List` and its kin in `AbstractList` and its kin. */
function skeletonsOf(type: LoadedClass): LoadedClass[] {
  return type.ancestry.flatMap(({ name, simpleName, kind }) =>
    kind === "interface" && name === `java.util.${simpleName}`
      ? (type.runtime.findLibraryClass(`java.util.Abstract${simpleName}`) ?? [])
      : [],
  );
}

function implied(type: LoadedClass): Member[] {
  const { simpleName, kind, componentType } = type;
  if (componentType) return [valueNamed("length", "int", false)];
  const keys = [`${simpleName}[] values()`, `${simpleName} valueOf(String)`];
  return kind === "enum" ? keys.flatMap((key) => ofKey(key, true)) : [];
}

function isOwn(type: LoadedClass): boolean {
  return type instanceof SourceClass && !isLibraryPath(type.nesting.file.path);
}

/** The class outside the repository at which the search for a member's Javadoc starts. */
function documenterOf(type: LoadedClass, owner: LoadedClass): string | undefined {
  if (isOwn(owner) || type.componentType) return undefined;
  const isOfJdk = ({ name }: LoadedClass): boolean => name.startsWith("java.");
  const outside = type.ancestry.filter((each) => !isOwn(each) && isOfJdk(each) === isOfJdk(owner));
  // A table may keep a method in another class than the real one does, so the search starts low.
  const heir = outside.find(({ ancestry }) => ancestry.some(({ name }) => name === owner.name));
  return (heir ?? outside[0])?.name;
}

/** From the sources where the program has them, and else from the tables. */
export function membersOf(type: LoadedClass, access: Access): Suggestion[] {
  if (type.kind === "primitive") return [];
  const all = [...type.ancestry, ...realAncestry(type).classes, ...skeletonsOf(type)];
  const sources = all.filter((each) => each instanceof SourceClass);
  const names = type.ancestry.map(({ name }) => name);
  const inSource = new Set(sources.map(({ name }) => name));
  const real = new Set(
    sources.flatMap((each) => (each.tabled ? each.declaredMethods.map(({ name }) => name) : [])),
  );
  const found = new Map<string, Suggestion>();
  const offer = (owner: LoadedClass, members: readonly Member[]): void => {
    const distance = names.includes(owner.name) ? names.indexOf(owner.name) : names.length;
    const className = documenterOf(type, owner);
    for (const { id, isStatic, parameters, ...member } of members) {
      const topic = className
        ? { className, member: { name: member.name, parameters } }
        : undefined;
      const isInherited = distance === 0 || owner.kind !== "interface" || member.kind !== "method";
      const fits = isStatic
        ? access.through !== "value" && isInherited
        : access.through !== "class";
      const earlier = found.get(id);
      if (earlier) {
        earlier.doc ??= member.doc;
        earlier.topic ??= topic;
      } else if (fits) found.set(id, { ...member, topic, distance });
    }
  };
  offer(type, implied(type));
  for (const each of sources) offer(each, ofSource(each, access));
  for (const each of type.ancestry) offer(each, ofJdk(each));
  for (const each of all.filter(({ name }) => !inSource.has(name)))
    offer(
      each,
      ofTable(each).filter(({ name }) => !real.has(name) || each.name.startsWith("java.")),
    );
  return [...found.values()];
}
