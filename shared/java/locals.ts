import { groupBy } from "../collections/group-by";
import type { JavaFile } from "./java-file";
import { field, parts, type SyntaxNode } from "./syntax";

interface Local {
  declarator: SyntaxNode;
  /** Its initialiser, unless it is assigned again. */
  value: SyntaxNode | null;
}

interface Declared {
  name: SyntaxNode;
  declarator: SyntaxNode;
}

interface Locals {
  declared: Map<string, Declared[]>;
  changes: Map<string | undefined, SyntaxNode[]>;
}

const DECLARATORS = [
  "variable_declarator",
  "formal_parameter",
  "catch_formal_parameter",
  "enhanced_for_statement",
  "lambda_expression",
];
const HOLDS_NO_SCOPE = /^(local_variable_declaration|spread_parameter|formal_parameters?)$/;

const byFile = new WeakMap<JavaFile, Locals>();

/** The local variable or parameter that an identifier refers to. */
export function findLocal(file: JavaFile, identifier: SyntaxNode): Local | undefined {
  const { declared, changes } = localsOf(file);
  const { text, startIndex } = identifier;
  const local = declared
    .get(text)
    ?.findLast(
      ({ name, declarator }) => name.startIndex < startIndex && startIndex < scopeEnd(declarator),
    );
  if (!local) return undefined;
  const { declarator } = local;
  const end = scopeEnd(declarator);
  const reassigned = changes
    .get(text)
    ?.some((change) => change.startIndex > declarator.startIndex && change.startIndex < end);
  const fixed = declarator.type === "variable_declarator" && !reassigned;
  return { declarator, value: fixed ? field(declarator, "value") : null };
}

function localsOf(file: JavaFile): Locals {
  let locals = byFile.get(file);
  if (!locals) {
    const root = file.tree.rootNode;
    const declared = root
      .descendantsOfType(DECLARATORS)
      .flatMap((declarator) => namesOf(declarator).map((name) => ({ name, declarator })));
    const changes = root.descendantsOfType(["assignment_expression", "update_expression"]);
    locals = {
      declared: groupBy(declared, ({ name }) => name.text),
      changes: groupBy(changes, (change) => parts(change)[0]?.text),
    };
    byFile.set(file, locals);
  }
  return locals;
}

function namesOf(declarator: SyntaxNode): SyntaxNode[] {
  const name = field(declarator, "name") ?? field(declarator, "parameters");
  if (name?.type === "inferred_parameters") return parts(name);
  return name?.type === "identifier" ? [name] : [];
}

/** Zero for a field, which is no local. */
function scopeEnd(declarator: SyntaxNode): number {
  if (/^(enhanced_for_statement|lambda_expression)$/.test(declarator.type)) {
    return declarator.endIndex;
  }
  let scope = declarator.parent;
  while (scope && HOLDS_NO_SCOPE.test(scope.type)) scope = scope.parent;
  return !scope || /^(field|constant)_declaration$/.test(scope.type) ? 0 : scope.endIndex;
}
