import { parse, type AnyNode, type Identifier, type Literal, type Program } from "acorn";
import { simple } from "acorn-walk";
import { edited, type Edit } from "../../../shared/scripts/edits";

/** The name under which a module's code finds its `meta` and its `import`. */
export const SELF = "__module";

/** `name` is `*` for a whole module. */
export interface Binding {
  from: string;
  name: string;
  as: string;
}

/** A module with its imports and exports taken out of its code, whose lines stay where they are. */
export interface ModuleText {
  code: string;
  /** In the order in which they run. */
  requests: string[];
  imports: Binding[];
  /** What it hands on from other modules. `as` is `*` for all their names. */
  passedOn: Binding[];
  /** The local name behind each export. */
  exports: Map<string, string>;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

function namesIn(node: AnyNode | null): string[] {
  if (node?.type === "Identifier") return [node.name];
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(namesIn);
  if (node?.type === "ObjectPattern") return node.properties.flatMap(namesIn);
  if (node?.type === "ArrayPattern") return node.elements.flatMap(namesIn);
  if (node?.type === "Property") return namesIn(node.value);
  if (node?.type === "AssignmentPattern") return namesIn(node.left);
  if (node?.type === "RestElement") return namesIn(node.argument);
  return node && "id" in node && node.id ? namesIn(node.id) : [];
}

function editsOf(node: Program["body"][number], into: ModuleText): Edit[] {
  const { start, end } = node;
  const from = "source" in node && node.source ? String(node.source.value) : undefined;
  if (from !== undefined) into.requests.push(from);
  if (node.type === "ExportDefaultDeclaration") {
    const { declaration } = node;
    const [name] = declaration.type.endsWith("Declaration") ? namesIn(declaration) : [];
    into.exports.set("default", name ?? `${SELF}_default`);
    if (name) return [{ start, end: declaration.start, text: ";" }];
    // Only the two words go, as a bracket may stand between them and the value.
    const words =
      /^export\b[^]*?\bdefault/.exec(into.code.slice(start, declaration.start))?.[0] ?? "";
    return [
      { start, end: start + words.length, text: `;const ${SELF}_default =` },
      { start: end, end, text: ";" },
    ];
  }
  if (node.type === "ExportNamedDeclaration" && node.declaration) {
    for (const name of namesIn(node.declaration)) into.exports.set(name, name);
    return [{ start, end: node.declaration.start, text: ";" }];
  }
  if (node.type === "ExportNamedDeclaration") {
    for (const { local, exported } of node.specifiers) {
      if (from === undefined) into.exports.set(nameOf(exported), nameOf(local));
      else into.passedOn.push({ from, name: nameOf(local), as: nameOf(exported) });
    }
  } else if (node.type === "ExportAllDeclaration") {
    into.passedOn.push({
      from: from ?? "",
      name: "*",
      as: node.exported ? nameOf(node.exported) : "*",
    });
  } else if (node.type === "ImportDeclaration") {
    for (const each of node.specifiers) {
      const whole = each.type === "ImportDefaultSpecifier" ? "default" : "*";
      const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : whole;
      into.imports.push({ from: from ?? "", name, as: each.local.name });
    }
  } else return [];
  return [{ start, end, text: ";" }];
}

export function readModule(code: string, url: string): ModuleText {
  const module: ModuleText = { code, requests: [], imports: [], passedOn: [], exports: new Map() };
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch (error) {
    throw new SyntaxError(`${url}: ${(error as Error).message}`, { cause: error });
  }
  const edits = program.body.flatMap((node) => editsOf(node, module));
  simple(program, {
    ImportExpression: ({ start }) =>
      void edits.push({ start, end: start + 6, text: `${SELF}.import` }),
    MetaProperty: ({ meta, start, end }) => {
      if (meta.name === "import") edits.push({ start, end, text: `${SELF}.meta` });
    },
  });
  return { ...module, code: edited(code, edits).replace(/^#!/, "//") };
}

/** For a worker, which the sandbox starts only from a classic script. */
export function moduleAsScript(text: string, url: string): string {
  const { code, requests } = readModule(text, url);
  const refusal = `throw new Error(${JSON.stringify(`Preview cannot load the imports of the worker ${url}.`)})`;
  if (requests.length > 0) return refusal;
  const self = `{ meta: ${JSON.stringify({ url })}, async import() { ${refusal} } }`;
  return `(async (${SELF}) => { "use strict"; ${code}\n})(${self}).catch(reportError);\n//# sourceURL=${url}`;
}
