import { annotationsOf } from "../java/annotation";
import { hasModifier, type JavaType } from "../java/java-type";
import { field, lineOf, parts, type SyntaxNode } from "../java/syntax";
import { javadocOf } from "./javadoc";
import type { ApiMember, DeclaredClass, MemberKind } from "./types";

const KINDS: Record<string, DeclaredClass["kind"]> = {
  interface_declaration: "interface",
  enum_declaration: "enum",
  record_declaration: "record",
  annotation_type_declaration: "annotation",
};
const TELLING_MODIFIERS = ["protected", "abstract", "default", "static", "final", "sealed"];
const LISTENER = /^add\w*Listener$/;

type Parameters = NonNullable<ApiMember["parameters"]>;

function kindOf(type: JavaType): DeclaredClass["kind"] {
  return KINDS[type.head.type] ?? "class";
}

/** Whether code in another package can reach a declaration, be it by extending its class. */
function isVisible(declaration: SyntaxNode, owner: JavaType | null): boolean {
  if (hasModifier(declaration, "public") || hasModifier(declaration, "protected")) return true;
  const isOpen = owner !== null && /^(interface|annotation)$/.test(kindOf(owner));
  return isOpen && !hasModifier(declaration, "private");
}

export function isPublicType(type: JavaType): boolean {
  return isVisible(type.head, type.outer) && (type.outer === null || isPublicType(type.outer));
}

/** A class with the public and protected members that it declares, and their Javadoc. */
export function declaredClass(type: JavaType): DeclaredClass {
  const { node, qualifiedName, file } = type;
  const members = type.members.flatMap((member) => membersOf(member, type));
  return {
    ...type.location,
    ...described(node),
    className: qualifiedName,
    name: file.packageName ? qualifiedName.slice(file.packageName.length + 1) : qualifiedName,
    kind: kindOf(type),
    signature: headOf(node),
    members,
  };
}

export function memberId(name: string, parameters: ApiMember["parameters"]): string {
  const erased = parameters?.map(({ type }) =>
    type.replace(/<.*>|\s/g, "").replace(/^(?:\w+\.)+(?=\w)/, ""),
  );
  return erased ? `${name}(${erased.join(",")})` : name;
}

function described(node: SyntaxNode): Pick<ApiMember, "doc" | "deprecated"> {
  const doc = javadocOf(node);
  const deprecated =
    annotationsOf(node).some(({ name }) => name === "Deprecated") ||
    doc?.tags.some(({ name }) => name === "deprecated") === true;
  return { doc, deprecated };
}

function membersOf(node: SyntaxNode, owner: JavaType): ApiMember[] {
  const member = (
    kind: MemberKind,
    named: SyntaxNode,
    signature: string,
    parameters: Parameters | null = null,
  ): ApiMember => {
    const nameNode = field(named, "name") ?? named;
    const name = nameNode.text;
    const line = lineOf(nameNode);
    const id = memberId(name, parameters);
    return { id, name, kind, signature, parameters, ...described(node), line, usedIn: [] };
  };
  if (node.type === "enum_constant")
    return [member("constant", node, field(node, "name")?.text ?? "")];
  if (!isVisible(node, owner)) return [];
  switch (node.type) {
    case "constructor_declaration":
      return [member("constructor", node, headOf(node), parametersOf(node))];
    case "method_declaration":
    case "annotation_type_element_declaration": {
      const kind = LISTENER.test(field(node, "name")?.text ?? "") ? "event" : "method";
      return [member(kind, node, headOf(node), parametersOf(node))];
    }
    case "field_declaration":
    case "constant_declaration": {
      const isConstant =
        node.type === "constant_declaration" ||
        (hasModifier(node, "static") && hasModifier(node, "final"));
      const start = [...modifiersOf(node), tidy(field(node, "type")?.text ?? "")].join(" ");
      // A first value is left out: it is no part of a signature, and may be a secret.
      return node
        .childrenForFieldName("declarator")
        .map((each) =>
          member(isConstant ? "constant" : "field", each, `${start} ${field(each, "name")?.text}`),
        );
    }
    default:
      return [];
  }
}

function modifiersOf(node: SyntaxNode): string[] {
  return TELLING_MODIFIERS.filter((modifier) => hasModifier(node, modifier));
}

/** One line, without comments, annotations and `final` parameters. */
function tidy(code: string): string {
  return code
    .replace(/"(?:\\.|[^"\\])*"|\/\*[^]*?\*\/|\/\/.*/g, " ")
    .replace(/@(?!interface\b)[\w.]+(\s*\([^()]*\))?|\bfinal\s/g, "")
    .replace(/\s+/g, " ")
    .replace(/([(<]) | (?=[,()>])/g, "$1")
    .replace(/,(?! )/g, ", ")
    .trim();
}

function headOf(node: SyntaxNode): string {
  const first = node.firstNamedChild;
  const start = first?.type === "modifiers" ? first.endIndex : node.startIndex;
  const end = field(node, "body")?.startIndex ?? node.endIndex;
  const head = tidy(node.text.slice(start - node.startIndex, end - node.startIndex));
  return [...modifiersOf(node), head.replace(/( default\b.*| ?;)$/, "")].join(" ");
}

function parametersOf(node: SyntaxNode): Parameters {
  return parts(field(node, "parameters"))
    .filter(({ type }) => type !== "receiver_parameter")
    .map((parameter) => {
      const [, type = "", name = "", brackets = ""] =
        /^(.*?)([\p{L}\p{N}_$]+)((?: ?\[\])*)$/u.exec(tidy(parameter.text)) ?? [];
      return { name, type: type.trim() + brackets.trim() };
    });
}
