import { Discovery } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import type { FrontendFolders } from "../application/frontend-folders";
import type { JavaType } from "../java/java-type";
import { lineage, resolveType } from "../java/resolve-type";
import { SourceClass } from "../preview/language/classes/source-class";
import type { LoadedClass } from "../preview/language/classes/loaded-class";
import type { SourceMethod } from "../preview/language/classes/source-members";
import type { TypeNode } from "../preview/language/syntax/ast";
import { declaredClass, isPublicType, memberId } from "./declared-class";
import { elementApi } from "./element-api";
import { javadocOf } from "./javadoc";
import type { ApiClass, ApiMember } from "./types";

const COMPONENT = "com.vaadin.flow.component.Component";
/** A superclass of these that no table models is taken for a component, unless it is an event. */
const COMPONENT_PACKAGE = /^com\.vaadin\.flow\.component\.(?!.*(Event|Provider|Renderer|I18n)$)/;
const VARIANT_NAME = /(Variant|Theme)s?$/;
const MOST_SCRIPTS = 20;

/** One class with all that takes looking up, but for where the demos use it. */
export async function apiClass(
  repository: Repository,
  frontend: FrontendFolders,
  type: JavaType,
  loaded: LoadedClass,
): Promise<ApiClass> {
  const declared = declaredClass(type);
  const discovery = new Discovery(repository);
  const { own, foreign } = supertypesOf(repository, type);
  const tag = discovery.string(discovery.inherited(type, "Tag")) ?? null;
  const isComponent =
    declared.kind === "class" &&
    (tag !== null ||
      loaded.isSubtypeOf(COMPONENT) ||
      loaded.ancestry.some(
        ({ origin, kind, name }) =>
          origin === "unknown" && kind === "class" && COMPONENT_PACKAGE.test(name),
      ));
  const members = [...declared.members, ...generatedMembers(type, loaded)];
  return {
    ...declared,
    members: isVariantEnum(type)
      ? members.map((each) => (each.signature === each.name ? { ...each, kind: "variant" } : each))
      : members,
    isPublic: isPublicType(type),
    isComponent,
    tag,
    element: elementApi(isComponent ? await scriptsOf(discovery, frontend, type, tag) : []),
    ancestors: own.map(({ qualifiedName }) => qualifiedName),
    foreignAncestors: foreign,
    variantClasses: isComponent ? variantsOf(repository, [type, ...own]) : [],
    usedIn: [],
  };
}

function supertypesOf(
  { java }: Repository,
  type: JavaType,
): { own: JavaType[]; foreign: string[] } {
  const own = new Set(lineage(java, type));
  const foreign = new Set<string>();
  for (const each of own) {
    for (const name of [each.superclassName ?? [], each.interfaceNames].flat()) {
      const found = resolveType(java, name, each);
      if (found) own.add(found);
      else if (name !== "Serializable") foreign.add(name);
    }
  }
  return { own: [...own].slice(1), foreign: [...foreign] };
}

function isVariantEnum(type: JavaType): boolean {
  return (
    type.head.type === "enum_declaration" &&
    [type.name, ...type.interfaceNames].some((name) => VARIANT_NAME.test(name))
  );
}

/** The variant enums that a class names in its head or in its signatures. */
function variantsOf({ java }: Repository, types: readonly JavaType[]): string[] {
  const found = types.flatMap((type) => {
    const { signature, members } = declaredClass(type);
    const words = [signature, ...members.map((each) => each.signature)]
      .join(" ")
      .match(/[\w.]*\w/g);
    return [...new Set(words)].flatMap((word) => {
      const named = /[A-Z]/.test(word)
        ? resolveType(java, word.replace(/\.{3}.*/, ""), type)
        : null;
      return named && isVariantEnum(named) ? named.qualifiedName : [];
    });
  });
  return [...new Set(found)];
}

/** What the compiler or Lombok adds: a default constructor, a record's accessors, getters and setters. */
function generatedMembers(type: JavaType, loaded: LoadedClass): ApiMember[] {
  if (!(loaded instanceof SourceClass) || loaded.kind === "enum") return [];
  const { methods, constructors } = loaded.declaration.members();
  const isGenerated = ({ declaration, modifiers, name }: SourceMethod): boolean =>
    ![...methods, ...constructors.filter(({ isCompact }) => !isCompact)].includes(declaration) &&
    !modifiers.has("private") &&
    !/^(equals|canEqual|hashCode|toString)$/.test(name);
  const member = (
    { declaration, modifiers, site }: SourceMethod,
    isConstructor: boolean,
  ): ApiMember => {
    const name = isConstructor ? type.name : declaration.name;
    const parameters = declaration.parameters.map((each) => ({
      name: each.name,
      type: written(each.type),
    }));
    const list = parameters.map((each) => `${each.type} ${each.name}`).join(", ");
    const start = isConstructor
      ? ""
      : `${modifiers.has("static") ? "static " : ""}${written(declaration.returns)} `;
    const property = name.replace(/^(?:get|set|is|with)(.)/, (_, first: string) =>
      first.toLowerCase(),
    );
    const source = isConstructor ? undefined : type.fieldNamed(property)?.declaration;
    return {
      id: memberId(name, parameters),
      name,
      kind: isConstructor ? "constructor" : "method",
      signature: `${start}${name}(${list})`,
      parameters,
      doc: source ? javadocOf(source) : null,
      deprecated: false,
      line: site.line,
      usedIn: [],
    };
  };
  const canBeMade = loaded.kind !== "interface" && !loaded.modifiers.has("abstract");
  return [
    ...(canBeMade ? loaded.constructors : []).filter(isGenerated).map((each) => member(each, true)),
    ...loaded.declaredMethods.filter(isGenerated).map((each) => member(each, false)),
  ];
}

function written({ name, variable, typeArguments, dimensions }: TypeNode): string {
  const list = typeArguments.length > 0 ? `<${typeArguments.map(written).join(", ")}>` : "";
  return (variable ?? name.replace(/^java\.lang\./, "") + list) + "[]".repeat(dimensions);
}

/** The texts of a component's own scripts and style sheets, without those of other elements. */
async function scriptsOf(
  discovery: Discovery,
  frontend: FrontendFolders,
  type: JavaType,
  tag: string | null,
): Promise<string[]> {
  const paths = new Set(
    lineage(discovery.java, type).flatMap((owner) =>
      owner.annotations
        .filter(({ name }) => /^(JsModule|JavaScript|CssImport)$/.test(name))
        .flatMap((annotation) => discovery.string({ annotation, owner }) ?? [])
        .flatMap((reference) => frontend.find(reference, owner.file.path) ?? []),
    ),
  );
  const texts: string[] = [];
  for (const path of paths) {
    // A script that cannot be read is a problem of the demos that load it, and is reported there.
    const text = await discovery.files.text(path).catch(() => "");
    const definesAnother =
      /customElements?\b/.test(text) &&
      !new RegExp(`["'\`]${tag?.replace(/[^\w-]/g, "")}["'\`]`).test(text);
    if (!definesAnother) texts.push(text);
    for (const [, specifier = ""] of text.matchAll(/\b(?:from|import)\s*["'](\.[^"'\n]+)["']/g)) {
      const imported = frontend.find(specifier, path);
      if (imported && paths.size < MOST_SCRIPTS) paths.add(imported);
    }
  }
  return texts;
}
