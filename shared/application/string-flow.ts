import type { JavaIndex } from "../java/java-index";
import { stringLiteralValue } from "../java/literals";
import { argumentsOf, field, nameOf, parts, simpleName, type SyntaxNode } from "../java/syntax";
import { mentionsOf } from "./mentions";
import { HOLE, withHoles } from "./name-pattern";

const MOST_TEXTS = 500;
const MOST_STEPS = 5000;
const MOST_DEPTH = 40;
const SCOPES = /^(method|constructor)_declaration$/;
/** Their results hold their receivers' texts or their arguments', or are made from those. */
const PASSES_ON =
  /^(of|asList|stream|values|keySet|get|getOrDefault|orElse|requireNonNull|trim|strip|toString|filter|sorted)$/;

/**
 * Finds the texts that an expression may have without running anything, by following names back to
 * their assignments and parameters back to their callers. What it cannot follow is a hole.
 */
export class StringFlow {
  /** The files in which it has met a literal. */
  readonly visited = new Set<string>();
  private readonly open = new Set<string>();
  private steps = 0;

  /** It looks for callers and for others' fields only in `paths`. */
  constructor(
    private readonly java: JavaIndex,
    private readonly paths: readonly string[],
  ) {}

  textsOf(node: SyntaxNode | null | undefined, path: string): string[] {
    if (!node || ++this.steps > MOST_STEPS || this.open.size > MOST_DEPTH) return [HOLE];
    const key = `${path} ${node.startIndex} ${node.endIndex}`;
    if (this.open.has(key)) return [HOLE];
    this.open.add(key);
    const texts = [...new Set(this.evaluate(node, path))].slice(0, MOST_TEXTS);
    this.open.delete(key);
    return texts.length > 0 ? texts : [HOLE];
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
      this.nodesIn(file, "method_declaration")
        .filter((method) => field(method, "name")?.text === name)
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
      const texts = [...this.passed(scope, name, path), ...this.assigned(scope, name, path, true)];
      if (texts.length > 0) return texts;
    }
    return undefined;
  }

  private member(name: string, path: string, receiver?: string): string[] {
    return this.declaring(name, path, receiver).flatMap((file) => [
      ...(this.java.file(file)?.types ?? []).flatMap(({ node }) =>
        this.assigned(node, name, file, false),
      ),
      ...this.nodesIn(file, "record_declaration").flatMap((each) => this.passed(each, name, file)),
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

  private assigned(scope: SyntaxNode, name: string, path: string, isLocal: boolean): string[] {
    const nodes = scope.descendantsOfType(["variable_declarator", "assignment_expression"]);
    return nodes.flatMap((node) => {
      const target = (field(node, "name") ?? field(node, "left"))?.text;
      const declaresLocal = node.parent?.type === "local_variable_declaration";
      const isIt = isLocal
        ? target === name
        : target?.replace("this.", "") === name && !declaresLocal;
      const value = isIt && (field(node, "value") ?? field(node, "right"));
      return value ? this.textsOf(value, path) : [];
    });
  }

  /** What the callers of a method, a constructor or a record give for one parameter. */
  private passed(callee: SyntaxNode, name: string, path: string): string[] {
    const parameters = parts(field(callee, "parameters"));
    const index = parameters.findIndex((each) => each.text.endsWith(` ${name}`));
    if (index < 0) return [];
    const isSpread = parameters.at(-1)?.type === "spread_parameter";
    const callers = this.callers(field(callee, "name")?.text ?? "", path);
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

  private callers(name: string, path: string): { call: SyntaxNode; file: string }[] {
    const files = this.paths.filter((file) => mentionsOf(this.java, file).words.has(name));
    return files.flatMap((file) =>
      (this.java.file(file)?.allTypes() ?? []).flatMap((type) => {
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

  private nodesIn(path: string, kind: string): SyntaxNode[] {
    return (this.java.file(path)?.types ?? []).flatMap(({ node }) => node.descendantsOfType(kind));
  }
}

function joined(starts: readonly string[], ends: readonly string[]): string[] {
  return starts.flatMap((start) => ends.map((end) => (start + end).slice(0, 1000)));
}
