import type { AnyNode, Program } from "acorn";
import { edited, type Edit } from "../../../shared/scripts/edits";
import { parseScript } from "./syntax";

const MAY_WAIT = /=[\w$]+\((async\(\)=>|\{async ?")/;

/** The statements of the modules that wait. esbuild writes each as `var name = helper(async function)`. */
function waitingModules({ body }: Program): Map<string, AnyNode[]> {
  const modules = new Map<string, AnyNode[]>();
  const declared = body.flatMap((node) =>
    node.type === "VariableDeclaration" ? node.declarations : [],
  );
  for (const { id, init } of declared) {
    const [given] = init?.type === "CallExpression" ? init.arguments : [];
    const [named] = given?.type === "ObjectExpression" ? given.properties : [];
    const work = named?.type === "Property" ? named.value : given;
    if (
      id.type === "Identifier" &&
      work &&
      "async" in work &&
      work.async &&
      work.body.type === "BlockStatement"
    )
      modules.set(id.name, work.body.body);
  }
  return modules;
}

function expressionOf(statement: AnyNode): AnyNode | undefined {
  return statement.type === "ExpressionStatement" ? statement.expression : undefined;
}

function calledBy(node: AnyNode | undefined): string {
  return node?.type === "CallExpression" && node.callee.type === "Identifier"
    ? node.callee.name
    : "";
}

/**
 * Modules that import each other in a circle would wait for each other for ever. The import that
 * closes a circle is one of a module that is written later.
 */
function circleEdits(modules: ReadonlyMap<string, AnyNode[]>): Edit[] {
  const later = new Set(modules.keys());
  const edits: Edit[] = [];
  for (const [name, statements] of modules) {
    for (const wait of statements.map(expressionOf)) {
      // As long as "await", so that every place stays true.
      if (wait?.type === "AwaitExpression" && later.has(calledBy(wait.argument)))
        edits.push({ start: wait.start, end: wait.start + 5, text: "void " });
    }
    later.delete(name);
  }
  return edits;
}

/** Makes a root give a promise if its module waits, and names those roots. */
export function withTopLevelAwait(code: string): { code: string; waiting: string[] } {
  const program = MAY_WAIT.test(code) ? parseScript(code) : undefined;
  if (!program) return { code, waiting: [] };
  const modules = waitingModules(program);
  const edits = circleEdits(modules);
  const waiting: string[] = [];
  // A root is written as `roots[key] = () => (start(), exports)`.
  for (const root of program.body.map(expressionOf)) {
    if (root?.type !== "AssignmentExpression" || root.right.type !== "ArrowFunctionExpression")
      continue;
    const { left, right } = root;
    const start = calledBy(
      right.body.type === "SequenceExpression" ? right.body.expressions[0] : undefined,
    );
    if (!modules.has(start) || left.type !== "MemberExpression" || left.property.type !== "Literal")
      continue;
    waiting.push(String(left.property.value));
    edits.push(
      { start: right.start, end: right.start, text: `()=>${start}().then(` },
      { start: right.end, end: right.end, text: ")" },
    );
  }
  return { code: edited(code, edits), waiting };
}
