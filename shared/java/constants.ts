import { LIMITS } from "../limits";
import type { JavaIndex } from "./java-index";
import { hasModifier, type JavaType } from "./java-type";
import { numberLiteralValue, stringLiteralValue } from "./literals";
import { lineage, resolveType } from "./resolve-type";
import { field, nameOf, parts, simpleName, type SyntaxNode } from "./syntax";

export type Constant = string | number | boolean;

/** Constants that double each other would otherwise take for ever. */
const MAX_STEPS = 10_000;

/** The value of a constant expression written inside `scope`; undefined where it is not known. */
export function constantValue(
  index: JavaIndex,
  expression: SyntaxNode,
  scope: JavaType,
): Constant | undefined {
  let steps = 0;
  const evaluate = (
    node: SyntaxNode | null,
    type: JavaType,
    depth: number,
  ): Constant | undefined => {
    if (!node || depth > LIMITS.nesting || ++steps > MAX_STEPS) return undefined;
    const inner = (child: SyntaxNode | null): Constant | undefined =>
      evaluate(child, type, depth + 1);
    switch (node.type) {
      case "string_literal":
      case "character_literal":
        return stringLiteralValue(node.text);
      case "true":
      case "false":
        return node.type === "true";
      case "parenthesized_expression":
        return inner(parts(node)[0] ?? null);
      case "cast_expression":
        return inner(field(node, "value"));
      case "unary_expression": {
        const operand = inner(field(node, "operand"));
        return field(node, "operator")?.text === "-" && typeof operand === "number"
          ? -operand
          : undefined;
      }
      case "binary_expression":
        return field(node, "operator")?.text === "+"
          ? add(inner(field(node, "left")), inner(field(node, "right")))
          : undefined;
      case "identifier":
      case "field_access": {
        const found = findDefinition(index, node, type);
        return found && evaluate(found.value, found.owner, depth + 1);
      }
      default:
        return /_(integer|floating_point)_literal$/.test(node.type)
          ? numberLiteralValue(node.text)
          : undefined;
    }
  };
  return evaluate(expression, scope, 0);
}

function add(left: Constant | undefined, right: Constant | undefined): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === "number" && typeof right === "number") return left + right;
  const joined = `${left}${right}`;
  return joined.length > LIMITS.lineLength ? undefined : joined;
}

export interface Definition {
  owner: JavaType;
  /** Null where the name is declared, but with no value that holds for good. */
  value: SyntaxNode | null;
}

/** The initialiser of the local variable or final field that a name refers to. */
export function findDefinition(
  index: JavaIndex,
  reference: SyntaxNode,
  scope: JavaType,
): Definition | undefined {
  const written = nameOf(reference).replace(/^this\./, "");
  const name = simpleName(written);
  if (written !== name) {
    const owner = resolveType(index, written.slice(0, -name.length - 1), scope);
    return owner && findField(index, owner, name);
  }
  const local = reference.type === "identifier" ? findLocal(reference, name, scope) : undefined;
  if (local) return local;
  for (let type: JavaType | null = scope; type; type = type.outer) {
    const found = findField(index, type, name);
    if (found) return found;
  }
  const { single, wildcards } = scope.file.imports;
  const imported = single.get(name);
  for (const ownerName of imported ? [imported.slice(0, -name.length - 1)] : wildcards) {
    const owner = index.find(ownerName, scope.file.path);
    const found = owner && findField(index, owner, name);
    if (found) return found;
  }
  return undefined;
}

function findLocal(reference: SyntaxNode, name: string, owner: JavaType): Definition | undefined {
  for (let node = reference.parent; node && node.type !== "class_body"; node = node.parent) {
    if (bindsName(node, name)) return { owner, value: null };
    for (const statement of node.namedChildren) {
      if (statement.type !== "local_variable_declaration") continue;
      const declarator = declaratorNamed(statement, name);
      if (!declarator || declarator.endIndex > reference.startIndex) continue;
      const reassigned = node
        .descendantsOfType(["assignment_expression", "update_expression"])
        .some((change) => parts(change)[0]?.text === name);
      return { owner, value: reassigned ? null : field(declarator, "value") };
    }
  }
  return undefined;
}

/** Whether a method, lambda or for-each loop has a parameter of this name. */
function bindsName(node: SyntaxNode, name: string): boolean {
  if (node.type === "enhanced_for_statement") return field(node, "name")?.text === name;
  const parameters = field(node, "parameters");
  if (!parameters) return false;
  return [parameters, ...parameters.descendantsOfType("identifier")].some((p) => p.text === name);
}

function declaratorNamed(declaration: SyntaxNode, name: string): SyntaxNode | undefined {
  return declaration
    .childrenForFieldName("declarator")
    .find((declarator) => field(declarator, "name")?.text === name);
}

function findField(index: JavaIndex, start: JavaType, name: string): Definition | undefined {
  const owners = new Set(lineage(index, start));
  for (const owner of owners) {
    for (const member of owner.members) {
      const inInterface = member.type === "constant_declaration";
      const declarator =
        (inInterface || member.type === "field_declaration") && declaratorNamed(member, name);
      if (!declarator) continue;
      const fixed = inInterface || hasModifier(member, "final");
      return { owner, value: fixed ? field(declarator, "value") : null };
    }
    for (const interfaceName of owner.interfaceNames) {
      const implemented = resolveType(index, interfaceName, owner);
      if (implemented) owners.add(implemented);
    }
  }
  return undefined;
}
