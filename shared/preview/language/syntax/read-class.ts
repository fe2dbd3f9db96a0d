import { TYPE_DECLARATIONS } from "../../../java/java-type";
import { field, parts, type SyntaxNode } from "../../../java/syntax";
import type { ClassKind } from "../values/java-class";
import type {
  ClassDeclaration,
  Members,
  MethodDeclaration,
  StatementOf,
  VariableDeclaration,
} from "./ast";
import { readExpression } from "./read-expression";
import { readDeclared } from "./read-modifiers";
import { readStatement } from "./read-statement";
import { namedType, once, Reader } from "./reader";

const KINDS: Readonly<Record<string, ClassKind>> = {
  interface_declaration: "interface",
  enum_declaration: "enum",
  record_declaration: "record",
  annotation_type_declaration: "annotation",
};

/** `head` has the annotations and supertypes; `whole` gives the body too, and may have to parse it. */
export function readTopClass(
  path: string,
  head: SyntaxNode,
  whole: () => SyntaxNode,
): ClassDeclaration {
  const grammar = { expression: readExpression, statement: readStatement, declaration: readClass };
  return readClass(new Reader(grammar, path), head, whole);
}

function readClass(
  outer: Reader,
  node: SyntaxNode,
  whole = (): SyntaxNode => node,
): ClassDeclaration {
  const reader = outer.within(node);
  const isAnonymous = node.type === "class_body";
  const inside = once(() =>
    parts(isAnonymous ? node : field(whole(), "body")).flatMap((member) =>
      member.type === "enum_body_declarations" ? parts(member) : [member],
    ),
  );
  const superclass = parts(field(node, "superclass"))[0];
  const interfaces =
    field(node, "interfaces") ?? parts(node).find(({ type }) => type === "extends_interfaces");
  return {
    ...readDeclared(reader, node),
    site: reader.site(field(node, "name") ?? node),
    kind: KINDS[node.type] ?? "class",
    typeParameters: reader.typeParameters(node),
    superclass: superclass && reader.type(superclass),
    interfaces: parts(parts(interfaces)[0]).map((each) => reader.type(each)),
    members: once(() => readMembers(reader, whole(), inside())),
    nested: once(() => {
      const nested = inside()
        .filter(({ type }) => TYPE_DECLARATIONS.has(type))
        .map((each) => reader.declaration(each));
      return new Map(nested.map((declaration) => [declaration.name, declaration]));
    }),
  };
}

function readMembers(reader: Reader, owner: SyntaxNode, nodes: readonly SyntaxNode[]): Members {
  const components = readParameters(reader, owner);
  const members: Members = {
    initialisers: [],
    methods: [],
    constructors: [],
    constants: [],
    components,
  };
  for (const node of nodes) {
    switch (node.type) {
      case "field_declaration":
      case "constant_declaration":
        for (const declarator of node.childrenForFieldName("declarator")) {
          const value = field(declarator, "value");
          members.initialisers.push({
            ...readDeclared(reader, node, declarator),
            type: reader.type(field(node, "type"), field(declarator, "dimensions")),
            value: value ? once(() => reader.expression(value)) : undefined,
          });
        }
        break;
      case "block":
      case "static_initializer": {
        const isStatic = node.type !== "block";
        const block = isStatic ? (node.lastNamedChild ?? node) : node;
        members.initialisers.push({ isStatic, body: once(() => reader.statement(block)) });
        break;
      }
      case "method_declaration":
      case "annotation_type_element_declaration":
        members.methods.push(readMethod(reader.within(node), node));
        break;
      case "constructor_declaration":
        members.constructors.push(readMethod(reader.within(node), node));
        break;
      case "compact_constructor_declaration":
        members.constructors.push({
          ...readMethod(reader, node),
          parameters: components,
          isVarargs: components.at(-1)?.modifiers.has("...") ?? false,
          isCompact: true,
        });
        break;
      case "enum_constant": {
        const body = field(node, "body");
        members.constants.push({
          ...readDeclared(reader, node),
          args: reader.expressionsIn(field(node, "arguments")),
          body: body ? reader.declaration(body) : undefined,
        });
        break;
      }
    }
  }
  return members;
}

function readMethod(reader: Reader, node: SyntaxNode): MethodDeclaration {
  const [body, returns] = [field(node, "body"), field(node, "type")];
  const parameters = readParameters(reader, node);
  return {
    ...readDeclared(reader, node),
    parameters,
    typeParameters: reader.typeParameters(node),
    isVarargs: parameters.at(-1)?.modifiers.has("...") ?? false,
    returns: returns ? reader.type(returns, field(node, "dimensions")) : namedType("void"),
    body: body ? once(() => reader.statement(body) as StatementOf<"block">) : undefined,
    fallback: reader.optionalExpression(field(node, "value")),
  };
}

function readParameters(reader: Reader, owner: SyntaxNode): VariableDeclaration[] {
  return parts(field(owner, "parameters")).flatMap((node) => {
    if (node.type === "formal_parameter")
      return {
        ...readDeclared(reader, node),
        type: reader.type(field(node, "type"), field(node, "dimensions")),
      };
    if (node.type !== "spread_parameter") return [];
    const inside = parts(node).filter(({ type }) => type !== "modifiers");
    const element = reader.type(inside[0]);
    const type = { ...element, dimensions: element.dimensions + 1 };
    return { ...readDeclared(reader, node, inside.at(-1)), modifiers: new Set(["..."]), type };
  });
}
