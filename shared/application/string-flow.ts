import { groupBy } from "../collections/group-by";
import { remembered } from "../collections/remembered";
import type { JavaFile } from "../java/java-file";
import type { JavaIndex } from "../java/java-index";
import { stringLiteralValue } from "../java/literals";
import { argumentsOf, field, nameOf, parts, simpleName, type SyntaxNode } from "../java/syntax";
import { libraryOf } from "../maven/library";
import { mentionsOf } from "./mentions";
import { HOLE, withHoles } from "./name-pattern";

const MOST_TEXTS = 500;
const MOST_EXPRESSIONS = 5000;
const MOST_DEPTH = 40;
/** Each costs a parse, and in a large library a common name leads to hundreds. */
const MOST_LIBRARY_FILES = 12;
const SCOPES = /^(method|constructor)_declaration$/;
/** Their results hold their receivers' texts or their arguments', or are made from those. */
const PASSES_ON =
  /^(of|asList|stream|values|keySet|get|getOrDefault|orElse|requireNonNull|trim|strip|toString|filter|sorted)$/;

interface Caller {
  call: SyntaxNode;
  file: string;
}

/**
 * Finds the texts that an expression may have without running anything, by following names back to
 * their assignments and parameters back to their callers. What it cannot follow is a hole.
 */
export class StringFlow {
  /** The files in which it has met a literal. */
  readonly visited = new Set<string>();
  private readonly known = new Map<string, string[]>();
  private readonly libraryFiles = new Set<string>();
  private readonly calls = new Map<string, Caller[]>();
  private depth = 0;

  /** It looks for callers and for others' fields only in `paths`. */
  constructor(
    private readonly java: JavaIndex,
    private readonly paths: readonly string[],
  ) {}

  textsOf(node: SyntaxNode | null | undefined, path: string): string[] {
    if (!node || this.known.size > MOST_EXPRESSIONS || this.depth > MOST_DEPTH) return [HOLE];
    return remembered(this.known, `${path} ${node.id}`, () => {
      // An expression that depends on itself finds this.
      this.known.set(`${path} ${node.id}`, [HOLE]);
      this.depth++;
      const texts = [...new Set(this.evaluate(node, path))].slice(0, MOST_TEXTS);
      this.depth--;
      return texts.length > 0 ? texts : [HOLE];
    });
  }

  private evaluate(node: SyntaxNode, path: string): string[] {
    const of = (inner: SyntaxNode | null | undefined): string[] => this.textsOf(inner, path);
    switch (node.type) {
      case "string_literal":
      case "character_literal":
        this.visited.add(path);
        return [stringLiteralValue(node.text)];
      case "binary_expression":
        return joined(of(field(node, "left")), of(field(node, "right")));
      case "ternary_expression":
        return [...of(field(node, "consequence")), ...of(field(node, "alternative"))];
      case "parenthesized_expression":
      case "array_initializer":
        return parts(node).flatMap(of);
      case "cast_expression":
      case "array_creation_expression":
        return of(field(node, "value"));
      case "array_access":
        return of(field(node, "array"));
      case "identifier":
        return this.local(node, path) ?? this.member(node.text, path);
      case "field_access":
        return this.member(field(node, "field")?.text ?? "", path, field(node, "object")?.text);
      case "method_invocation":
        return this.result(node, path);
      default:
        return [HOLE];
    }
  }

  private result(call: SyntaxNode, path: string): string[] {
    const of = (inner: SyntaxNode | null | undefined): string[] => this.textsOf(inner, path);
    const [name, receiver] = [field(call, "name")?.text ?? "", field(call, "object")];
    const values = argumentsOf(call);
    if (name === "concat") return joined(of(receiver), of(values[0]));
    if (name === "formatted") return of(receiver).map(withHoles);
    if (name === "format") return values.slice(0, 2).flatMap(of).slice(0, 1).map(withHoles);
    if (PASSES_ON.test(name)) return [receiver, ...values].flatMap(of);
    const returned = this.declaring(name, path, receiver?.text).flatMap((file) =>
      this.named(file, "method_declaration", name)
        .flatMap((method) => method.descendantsOfType("return_statement"))
        .flatMap((statement) => this.textsOf(parts(statement)[0], file)),
    );
    // Lombok and records write getters that are in no source.
    const property = name.replace(/^get(.)/, (_, first: string) => first.toLowerCase());
    return returned.length > 0 ? returned : this.member(property, path, receiver?.text);
  }

  /** Undefined where no enclosing lambda, loop or method declares the name. */
  private local({ text: name, parent }: SyntaxNode, path: string): string[] | undefined {
    for (let scope = parent; scope; scope = scope.parent) {
      if (scope.type === "enhanced_for_statement" && field(scope, "name")?.text === name)
        return this.textsOf(field(scope, "value"), path);
      if (
        scope.type === "lambda_expression" &&
        field(scope, "parameters")?.text.replace(/[()]/g, "") === name
      )
        return this.textsOf(field(scope.parent?.parent, "object"), path);
      if (!SCOPES.test(scope.type)) continue;
      const { startIndex, endIndex } = scope;
      const isInside = (node: SyntaxNode): boolean =>
        node.startIndex > startIndex &&
        node.startIndex < endIndex &&
        !node.text.startsWith("this.");
      const texts = [...this.passed(scope, name, path), ...this.assigned(name, path, isInside)];
      if (texts.length > 0) return texts;
    }
    return undefined;
  }

  private member(name: string, path: string, receiver?: string): string[] {
    return this.declaring(name, path, receiver).flatMap((file) => [
      ...this.assigned(name, file, (node) => node.parent?.type !== "local_variable_declaration"),
      ...this.named(file, "record_declaration", "").flatMap((each) =>
        this.passed(each, name, file),
      ),
    ]);
  }

  /** The files in which a member that `path` uses may be declared. */
  private declaring(name: string, path: string, receiver = "this"): string[] {
    const { files, imported } = mentionsOf(this.java, path);
    const others = [...files.keys()].filter((file) => mentionsOf(this.java, file).words.has(name));
    const named = others.filter((file) => file.endsWith(`/${simpleName(receiver)}.java`));
    if (named.length > 0) return named;
    const declares = new RegExp(`\\bString(\\[\\]|>)?\\s+${name.replaceAll("$", "\\$")}\\b`);
    const isOwn = !imported.has(name) && declares.test(mentionsOf(this.java, path).code);
    return isOwn && receiver === "this" ? [path] : [path, ...others];
  }

  private assigned(name: string, path: string, counts: (node: SyntaxNode) => boolean): string[] {
    return ["variable_declarator", "assignment_expression"]
      .flatMap((kind) => this.named(path, kind, name))
      .filter(counts)
      .flatMap((node) => {
        const value = field(node, "value") ?? field(node, "right");
        return value ? this.textsOf(value, path) : [];
      });
  }

  /** What the callers of a method, a constructor or a record give for one parameter. */
  private passed(callee: SyntaxNode, name: string, path: string): string[] {
    const parameters = parts(field(callee, "parameters"));
    const index = parameters.findIndex((each) => each.text.endsWith(` ${name}`));
    if (index < 0) return [];
    const isSpread = parameters.at(-1)?.type === "spread_parameter";
    const called = field(callee, "name")?.text ?? "";
    const callers = remembered(this.calls, `${path} ${called}`, () => this.callers(called, path));
    const texts = callers.flatMap(({ call, file }) => {
      const values = argumentsOf(call);
      if (!isSpread && values.length !== parameters.length) return [];
      const isRest = isSpread && index === parameters.length - 1;
      return values
        .slice(index, isRest ? undefined : index + 1)
        .flatMap((value) => this.textsOf(value, file));
    });
    return texts.length > 0 ? texts : [HOLE];
  }

  private callers(name: string, path: string): Caller[] {
    const files = this.paths.filter((file) => {
      const { words, files: named } = mentionsOf(this.java, file);
      return words.has(name) && (!libraryOf(file) || file === path || named.has(path));
    });
    return files.flatMap((file) =>
      (this.parsed(file)?.allTypes() ?? []).flatMap((type) => {
        const isItself = file === path && type.name === name;
        const chained =
          isItself || simpleName(type.superclassName ?? "") === name
            ? type.node.descendantsOfType(["explicit_constructor_invocation", "enum_constant"])
            : [];
        const fitting = chained.filter(
          (call) => (nameOf(field(call, "constructor") ?? call) === "super") !== isItself,
        );
        return [...(type.outer ? [] : type.calls(name)), ...fitting].map((call) => ({
          call,
          file,
        }));
      }),
    );
  }

  private parsed(path: string): JavaFile | undefined {
    const { libraryFiles } = this;
    if (libraryOf(path) && !libraryFiles.has(path)) {
      if (libraryFiles.size >= MOST_LIBRARY_FILES) return undefined;
      libraryFiles.add(path);
    }
    return this.java.file(path);
  }

  /** A file's nodes of one kind that declare or set a name. Records are all filed under none. */
  private named(path: string, kind: string, name: string): SyntaxNode[] {
    const file = this.parsed(path);
    if (!file) return [];
    const byName = remembered(
      remembered(nodes, file, () => new Map()),
      kind,
      () =>
        groupBy(
          file.types.flatMap(({ node }) => node.descendantsOfType(kind)),
          (node) =>
            kind === "record_declaration"
              ? ""
              : (field(node, "name") ?? field(node, "left"))?.text.replace("this.", ""),
        ),
    );
    return byName.get(name) ?? [];
  }
}

const nodes = new WeakMap<JavaFile, Map<string, Map<string | undefined, SyntaxNode[]>>>();

function joined(starts: readonly string[], ends: readonly string[]): string[] {
  return starts.flatMap((start) => ends.map((end) => (start + end).slice(0, 1000)));
}
