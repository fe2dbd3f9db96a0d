import { simpleName } from "../java/syntax";
import { toLines } from "../pipeline/line";
import { joinedCode } from "../pipeline/remove-spans";
import type { NamedClass, SourceFacts } from "./types";

/** A Java file's cleaned text, which has no `package` line. */
export interface CopiedFile extends Pick<SourceFacts, "packageName" | "classes"> {
  path: string;
  text: string;
}

export interface Copy {
  text: string;
  /** The simple names of the classes that it needs, and that the add-on's jar does not have. */
  helpers: string[];
}

const IMPORT = /^[ \t]*import\s+(static\s+)?([\p{L}\p{N}_$.*]+)\s*;[ \t]*\n?/gmu;
/** A name after a single dot is a member's, and so is one after `::`. */
const NAME = /(?<![\p{L}\p{N}_$]|(?<!\.)\.|::)[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** The text with its comments and strings blanked, and everything else in its place. */
function codeOf(text: string): string {
  return joinedCode(toLines(text, "java"));
}

/** A file in its parts: what stands before the imports, the imports, and the rest. */
class Unit {
  readonly header: string;
  readonly imports: { isStatic: boolean; name: string }[];
  readonly used: NamedClass[];
  body: string;

  constructor(readonly file: CopiedFile) {
    const { text } = file;
    const found = [...codeOf(text).matchAll(IMPORT)];
    const last = found.at(-1);
    const start =
      found[0]?.index ?? /^(?:\/\/(?!\/).*\n|\/\*(?!\*)[^]*?\*\/\s*\n)*/.exec(text)?.[0].length;
    this.header = text.slice(0, start);
    this.imports = found.map(([, isStatic, name = ""]) => ({ isStatic: Boolean(isStatic), name }));
    this.body = text.slice(last ? last.index + last[0].length : start).replace(/^\n+/, "");
    const code = codeOf(this.body);
    const names = new Set(code.match(NAME));
    this.used = file.classes.filter(
      ({ className }) =>
        names.has(simpleName(className)) ||
        code.includes(className) ||
        this.imports.some(({ name }) => name.startsWith(`${className}.`)),
    );
  }

  /** The used classes that needed no import, being in its package or one of `others`. */
  unimported(others: readonly string[] = []): string[] {
    const packages = [this.file.packageName, ...others];
    return this.used
      .map(({ className }) => className)
      .filter((name) => packages.some((each) => name === `${each}.${simpleName(name)}`))
      .filter((name) => !this.imports.some((each) => each.name === name));
  }
}

/** The file alone, with the imports that it needs in another package. */
export function copyAlone(file: CopiedFile): Copy {
  const unit = new Unit(file);
  const added = unit
    .unimported()
    .map((name) => `import ${name};\n`)
    .toSorted()
    .join("");
  const rest = file.text.slice(unit.header.length);
  const gap = added && unit.imports.length === 0 ? "\n" : "";
  return {
    text: `${unit.header}${added}${gap}${rest}\n`,
    helpers: unit.used.flatMap(({ isHelper, className }) =>
      isHelper ? simpleName(className) : [],
    ),
  };
}

/**
 * One file that needs only the add-on's jar and its libraries. Helpers become public nested classes,
 * as Flow reads a bean only if it is public. Java lets no class extend its own member, so the demo's
 * supertypes follow it instead.
 */
export async function copyWithHelpers(
  file: CopiedFile,
  read: (path: string) => Promise<CopiedFile>,
): Promise<Copy> {
  const main = new Unit(file);
  const units = new Map([[file.path, main]]);
  for (const { used } of units.values())
    for (const { path, isHelper } of used)
      if (isHelper && !units.has(path)) units.set(path, new Unit(await read(path)));
  if (units.size === 1) return copyAlone(file);
  const all = [...units.values()];
  const inlined = all.flatMap((unit) => unit.file.classes).filter(({ path }) => units.has(path));
  const imports = mergeImports(all, inlined);

  const outside = new Set([main]);
  for (const { body, used } of outside) {
    const supertypes = topLevel(body).flatMap(({ supertypes: names }) => names);
    for (const { className, path } of used) {
      const unit = units.get(path);
      if (unit && supertypes.includes(simpleName(className))) outside.add(unit);
    }
  }
  const nested = all.filter((unit) => !outside.has(unit));
  const types = topLevel(main.body);
  const host = types.find(({ name }) => file.path.endsWith(`/${name}.java`)) ?? types[0];
  const moved = new Map(
    nested.flatMap(({ body }) => topLevel(body).map(({ name }) => [name, `${host?.name}.${name}`])),
  );
  const { open = 0, close = 0 } = host ?? {};
  const members = nested.map(({ body }) =>
    withModifiers(body, "public static ").replace(/^(?=.)/gm, "  "),
  );
  const body = [
    qualified(main.body.slice(0, open), moved),
    [main.body.slice(open, close).trimEnd(), ...members].join("\n\n"),
    `\n${qualified(main.body.slice(close), moved)}`,
    ...[...outside].slice(1).map((unit) => `\n\n${qualified(withModifiers(unit.body, ""), moved)}`),
  ].join("");
  return {
    text: `${main.header}${imports.join("")}${imports.length > 0 ? "\n" : ""}${body}\n`,
    helpers: [
      ...new Set(
        inlined
          .filter(({ path }) => path !== file.path)
          .map(({ className }) => simpleName(className)),
      ),
    ],
  };
}

/** One list of imports for all. What can no longer be imported is spelt out in the units' bodies. */
function mergeImports(units: readonly Unit[], inlined: readonly NamedClass[]): string[] {
  const packages = inlined.map(({ className }) => className.replace(/\.?[^.]*$/, ""));
  const taken = new Map(inlined.map(({ className }) => [simpleName(className), className]));
  const lines = new Set<string>();
  for (const unit of units) {
    const spelt = new Map<string, string>();
    const implied = unit.unimported(packages).map((name) => ({ isStatic: false, name }));
    for (const { isStatic, name } of [...unit.imports, ...implied]) {
      const last = simpleName(name);
      const owner = inlined.find(({ className }) => `${name}.`.startsWith(`${className}.`));
      if (owner) {
        const short = simpleName(owner.className) + name.slice(owner.className.length);
        if (owner.path === unit.file.path) continue;
        for (const each of last === "*" ? owner.statics : [last])
          spelt.set(each, short.replace("*", each));
      } else if (!isStatic && last !== "*" && (taken.get(last) ?? name) !== name) {
        spelt.set(last, name);
      } else if (!packages.some((each) => name === `${each}.*`)) {
        if (!isStatic) taken.set(last, name);
        lines.add(`import ${isStatic ? "static " : ""}${name};\n`);
      }
    }
    for (const { className } of inlined.filter((each) => each.className.includes("."))) {
      const pattern = new RegExp(`\\b${className.replace(/[.$]/g, "\\$&")}\\b`, "g");
      unit.body = replaceInCode(unit.body, pattern, () => simpleName(className));
    }
    unit.body = qualified(unit.body, spelt);
  }
  return [...lines].toSorted();
}

function replaceInCode(
  text: string,
  pattern: RegExp,
  replace: (found: string, at: number) => string,
): string {
  let [result, end] = ["", 0];
  for (const { 0: found, index } of codeOf(text).matchAll(pattern)) {
    result += text.slice(end, index) + replace(found, index);
    end = index + found.length;
  }
  return result + text.slice(end);
}

function qualified(text: string, spelt: ReadonlyMap<string, string>): string {
  return replaceInCode(text, NAME, (name, at) =>
    // An enum's constant must stand alone in a label.
    text.endsWith("case ", at) && !/[a-z]/.test(name) ? name : (spelt.get(name) ?? name),
  );
}

interface TopLevel {
  name: string;
  supertypes: string[];
  /** Where its modifiers start, and where its braces stand. */
  start: number;
  open: number;
  close: number;
}

function topLevel(text: string): TopLevel[] {
  const code = codeOf(text);
  const types: TopLevel[] = [];
  const DECLARATION =
    /(?<![\w.])(?:(?:public|abstract|final|sealed|non-sealed|strictfp)\s+)*(?:class|@?interface|enum|record)\s+([\p{L}\p{N}_$]+)([^{]*)\{/gu;
  for (let found = DECLARATION.exec(code); found; found = DECLARATION.exec(code)) {
    const open = DECLARATION.lastIndex - 1;
    let close = open;
    for (let depth = 0; close < code.length; close++) {
      if (code[close] === "{") depth++;
      else if (code[close] === "}" && --depth === 0) break;
    }
    let head = found[2] ?? "";
    while (/<[^<>]*>/.test(head)) head = head.replace(/<[^<>]*>/g, "");
    types.push({
      name: found[1] ?? "",
      supertypes: head.match(NAME) ?? [],
      start: found.index,
      open,
      close,
    });
    DECLARATION.lastIndex = close;
  }
  return types;
}

/** Gives each top-level type these modifiers in place of `public`. */
function withModifiers(text: string, modifiers: string): string {
  return topLevel(text).reduceRight(
    (result, { start, open }) =>
      result.slice(0, start) +
      modifiers +
      result.slice(start, open).replace(/\bpublic\s+/, "") +
      result.slice(open),
    text,
  );
}
