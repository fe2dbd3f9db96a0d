import type { JavaIndex } from "./java-index";
import { hasModifier, type JavaType } from "./java-type";
import { findLocal } from "./locals";
import { lineage, resolveType } from "./resolve-type";
import { field, nameOf, simpleName, type SyntaxNode } from "./syntax";

export interface Definition {
  owner: JavaType;
  /** The variable's declarator, or the parameter. */
  declarator: SyntaxNode;
  /** Null where the name is declared, but with no value that holds for good. */
  value: SyntaxNode | null;
}

/** The local variable, parameter or field that a name refers to. */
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
  const local = reference.type === "identifier" ? findLocal(scope.file, reference) : undefined;
  if (local) return { owner: scope, ...local };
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

/** The class that a variable is created with, else the one it is declared with; as written. */
export function typeNameOf({ declarator }: Definition): string | null {
  const value = field(declarator, "value");
  const type =
    value?.type === "object_creation_expression"
      ? field(value, "type")
      : (field(declarator, "type") ?? field(declarator.parent, "type"));
  return type && nameOf(type);
}

function findField(index: JavaIndex, start: JavaType, name: string): Definition | undefined {
  const owners = new Set(lineage(index, start));
  for (const owner of owners) {
    const found = owner.fieldNamed(name);
    if (found) {
      const { declaration, declarator } = found;
      const fixed =
        declaration.type === "constant_declaration" || hasModifier(declaration, "final");
      return { owner, declarator, value: fixed ? field(declarator, "value") : null };
    }
    for (const interfaceName of owner.interfaceNames) {
      const implemented = resolveType(index, interfaceName, owner);
      if (implemented) owners.add(implemented);
    }
  }
  return undefined;
}
