import type { AnyNode, CallExpression, ImportExpression, NewExpression } from "acorn";
import { ancestor } from "acorn-walk";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import { fileName } from "../../../shared/files/paths";
import { edited, type Edit } from "../../../shared/scripts/edits";
import { HOST } from "../../../shared/scripts/open-bundle";
import { matchesOf, type Match } from "./glob-imports";
import type { ModuleFile } from "./module-file";
import type { Parsed } from "./syntax";
import type { Workshop } from "./workshop";

/** True of every script that has something to rewrite, so that the others need no parsing. */
export const MAY_HAVE_VITE_SYNTAX =
  /import\.meta\s*\.(glob|url)|\bimport\s*\((?!\s*(["'])(?!https?:|data:|\/)[^"'\n]*\2\s*\))|\brequire\s*\(\s*(`\.|["']\.[^"'\n]*["']\s*\+)/;

const RUN_TIME_ADDRESS = /^(https?:|data:|blob:|\/)/;
const RELATIVE = /^\.\.?\//;
const NO_SUCH_FILE = /^(import-|package-undeclared|needs-network)/;
const quoted = JSON.stringify;

function isMeta(node: AnyNode | undefined, property: string): boolean {
  if (node?.type !== "MemberExpression" || node.object.type !== "MetaProperty") return false;
  return node.property.type === "Identifier" && node.property.name === property;
}

function isNamed(node: AnyNode, name: RegExp): boolean {
  return node.type === "Identifier" && name.test(node.name);
}

/** The text of a string that is put together, with null for each part that is computed. */
function partsOf(node: AnyNode): (string | null)[] {
  if (node.type === "Literal") return [String(node.value)];
  if (node.type === "TemplateLiteral")
    return node.quasis.flatMap(({ value, tail }) =>
      tail ? [value.cooked ?? ""] : [value.cooked ?? "", null],
    );
  if (node.type === "BinaryExpression" && node.operator === "+")
    return [...partsOf(node.left), ...partsOf(node.right)];
  return [null];
}

function patternOf(node: AnyNode): { pattern: string; isComputed: boolean } {
  const parts = partsOf(node);
  const pattern = parts
    .map((part) => part ?? "*")
    .join("")
    .replace(/\*+/g, "*");
  return { pattern, isComputed: parts.includes(null) };
}

function constantOf(node: AnyNode | null): unknown {
  if (node?.type === "ArrayExpression") return node.elements.map(constantOf);
  if (node?.type === "Literal") return node.value;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return partsOf(node)[0];
  if (
    node?.type === "ObjectExpression" &&
    node.properties.every((each) => each.type === "Property")
  )
    return Object.fromEntries(
      node.properties.map(({ key, value }) => [
        key.type === "Identifier" ? key.name : constantOf(key),
        constantOf(value),
      ]),
    );
  throw new UserError("script-syntax", "import.meta.glob takes only literals. Correct the script.");
}

interface GlobOptions {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, string>;
  as?: string;
}

/** Turns what Vite finds in a script, and esbuild does not, into plain imports. */
class Rewriter {
  readonly edits: Edit[] = [];
  readonly imports: string[] = [];

  constructor(
    private readonly workshop: Workshop,
    private readonly file: ModuleFile,
  ) {}

  call(node: CallExpression): void {
    const [first, second] = node.arguments;
    if (!first) return;
    if (isMeta(node.callee, "glob")) {
      const patterns = [constantOf(first)].flat().map(String);
      const options = (second ? constantOf(second) : {}) as GlobOptions;
      this.replace(node, this.table(matchesOf(this.workshop, this.file, patterns), options));
    } else if (isNamed(node.callee, /^require$/)) {
      // It fails if it is reached, as after Vite's build. esbuild would search the disk for it.
      if (patternOf(first).isComputed) this.wrap(first, "[", "][0]");
    }
  }

  dynamicImport({ start, source }: ImportExpression): void {
    const { pattern, isComputed } = patternOf(source);
    if (!isComputed && !RUN_TIME_ADDRESS.test(pattern)) return;
    const [path = "", query] = pattern.split("?");
    const known =
      RELATIVE.test(path) && !this.file.package ? matchesOf(this.workshop, this.file, [path]) : [];
    const table = this.table(known, { query }, query ? `?${query}` : "");
    const text =
      known.length > 0 ? `((key) => ${table}[key]?.() ?? ${HOST}.import(key))` : `${HOST}.import`;
    this.replace({ start, end: start + "import".length }, text);
  }

  /** `new URL(address, import.meta.url)` names a file that goes into the bundle. */
  async url(node: NewExpression, parent: AnyNode | undefined): Promise<void> {
    const [address, base] = node.arguments;
    if (!address || !isNamed(node.callee, /^URL$/) || !isMeta(base, "url")) return;
    const { pattern, isComputed } = patternOf(address);
    if (isComputed) {
      if (!RELATIVE.test(pattern)) return;
      const matches = matchesOf(this.workshop, this.file, [pattern]);
      const table = this.table(matches, { eager: true, as: "url" });
      return this.wrap(address, `((key) => ${table}[key] ?? key)(`, ")");
    }
    const isWorker =
      parent?.type === "NewExpression" && isNamed(parent.callee, /^(Shared)?Worker$/);
    const specifier = await this.existing(pattern.replace(/[?#].*/, ""), isWorker);
    if (specifier === undefined) return;
    this.replace(
      address,
      this.imported(`${specifier}?${isWorker ? "worker&url" : "url"}`, "default"),
    );
    const options = isWorker ? parent.arguments[1] : undefined;
    if (options) this.wrap(options, "{ ...", ', type: "classic" }');
  }

  /** Vite leaves an address that is no file as it is. */
  private async existing(address: string, isScript: boolean): Promise<string | undefined> {
    if (/^([a-z]+:|\/|$)/i.test(address)) return undefined;
    for (const specifier of RELATIVE.test(address) ? [address] : [`./${address}`, address]) {
      try {
        const found = await this.workshop.resolver.resolve(specifier, this.file, "import");
        if (found.kind === "file" && (isScript || fileName(found.file.path) === fileName(address)))
          return specifier;
      } catch (error) {
        // The import says why its package cannot be had.
        if (!NO_SUCH_FILE.test(toFailure(error).code)) return specifier;
      }
    }
    return undefined;
  }

  private table(matches: readonly Match[], options: GlobOptions, keyEnd = ""): string {
    const { eager, as, query = as ?? "" } = options;
    const name = options.import ?? (as === "raw" || as === "url" ? "default" : "*");
    const search = typeof query === "string" ? query : new URLSearchParams(query).toString();
    const rows = matches.map(({ key, specifier }) => {
      const whole = specifier + search.replace(/^\??(?=.)/, "?");
      const picking = name === "*" ? "" : `.then((all) => all[${quoted(name)}])`;
      const value = eager ? this.imported(whole, name) : `() => import(${quoted(whole)})${picking}`;
      return `${quoted(key + keyEnd)}: ${value}`;
    });
    return `Object.assign({ ${rows.join(", ")} })`;
  }

  private imported(specifier: string, name: string): string {
    const local = `${HOST}_${this.imports.length}`;
    const what = name === "*" ? `* as ${local}` : `{ ${quoted(name)} as ${local} }`;
    this.imports.push(`import ${what} from ${quoted(specifier)};`);
    return local;
  }

  private replace({ start, end }: Omit<Edit, "text">, text: string): void {
    this.edits.push({ start, end, text });
  }

  private wrap({ start, end }: AnyNode, before: string, after: string): void {
    this.edits.push({ start, end: start, text: before }, { start: end, end, text: after });
  }
}

export async function withoutViteSyntax(
  workshop: Workshop,
  file: ModuleFile,
  { code, program }: Parsed,
): Promise<string> {
  const rewriter = new Rewriter(workshop, file);
  const made: [NewExpression, AnyNode | undefined][] = [];
  ancestor(program, {
    CallExpression: (node) => rewriter.call(node),
    ImportExpression: (node) => rewriter.dynamicImport(node),
    NewExpression: (node, _, around) => void made.push([node, around.at(-2)]),
  });
  for (const [node, parent] of made) await rewriter.url(node, parent);
  return rewriter.imports.join("") + edited(code, rewriter.edits).replace(/^#!/, "//");
}
