import type { JavaFile } from "../java/java-file";
import { JavaIndex } from "../java/java-index";
import { field, type JavaParser } from "../java/syntax";
import { FileTyping, idleRuntime } from "../preview/language/analysis/file-typing";
import { SourceClass } from "../preview/language/classes/source-class";
import type { Expression } from "../preview/language/syntax/ast";
import { targetOf } from "../preview/language/types/calls";
import type { Scope } from "../preview/language/types/scope";
import { LIBRARY } from "../preview/player/library";
import { classesStarting } from "./classes";
import { membersOf } from "./members";
import type { CompletionRequest, Suggestion } from "./types";

/** Stands in for the word that is being typed. */
const MARK = "wordToComplete";
/** What a line that is being typed may still lack. A `;` goes first, lest the next line join it. */
const ENDINGS = ["();", "()", "", ";", "());", "()));", "())));", "()) {}", "(); }"];

interface Place {
  scope: Scope;
  /** What stands before the dot. */
  object: Expression | undefined;
}

class MarkSearch extends FileTyping {
  place: Place | undefined;

  expression(node: Expression, _typed: unknown, scope: Scope): void {
    if ("name" in node && node.name === MARK)
      this.place = { scope, object: "object" in node ? node.object : undefined };
  }
}

function withMark({ text, offset }: CompletionRequest, parser: JavaParser): string {
  const rest = text.slice(offset).replace(/^[\p{L}\p{N}_$]*/u, "");
  const [start, ended] = [text.slice(0, offset) + MARK, rest.replace(/$/m, ";")];
  const texts = [...ENDINGS.map((ending) => start + ending + rest), `${start}()${ended}`];
  const isSound = (each: string): boolean => {
    const tree = parser(each);
    const { hasError } = tree.rootNode;
    tree.delete();
    return !hasError;
  };
  return texts.find(isSound) ?? texts[0] ?? text;
}

/** Not in a comment, a text or an import, and no name that is being declared. */
function isUse(file: JavaFile, offset: number): boolean {
  const node = file.tree.rootNode.descendantForIndex(offset, offset + 1);
  const parent = node?.parent;
  const isDeclared =
    /declara|parameter/.test(parent?.type ?? "") && field(parent, "name")?.id === node?.id;
  return (
    node?.type.endsWith("identifier") === true &&
    !isDeclared &&
    parent?.type !== "scoped_identifier"
  );
}

function variablesIn(scope: Scope): Suggestion[] {
  const found = new Map<string, Suggestion>();
  for (const level of scope.levels)
    for (let each: Scope | undefined = level.scope; each; each = each.before) {
      const { name = " ", type } = each.variable ?? {};
      if (name.includes(" ") || found.has(name)) continue;
      const detail = type ? ` ${type.type.simpleName}` : "";
      const signature = `${detail} ${name}`.trim();
      found.set(name, {
        name,
        kind: "variable",
        detail,
        signature,
        doc: null,
        isDeprecated: false,
        distance: -1,
      });
    }
  return [...found.values()];
}

function inReach(scope: Scope): Suggestion[] {
  const owners = new Map(scope.levels.map(({ scope: { owner }, hasSelf }) => [owner, hasSelf]));
  const members = [...owners].flatMap(([owner, hasSelf]) =>
    membersOf(owner, { from: scope.owner, through: hasSelf ? "self" : "class" }),
  );
  return [...variablesIn(scope), ...members];
}

function afterDot({ scope, object }: Place): Suggestion[] {
  const { on, receiver } = targetOf(scope, object, MARK);
  const through = !receiver ? "class" : receiver.kind === "this" ? "self" : "value";
  if (!on) return [];
  const members = membersOf(on.type, { from: scope.owner, through });
  if (through !== "class") return members;
  const { type } = on;
  const source = type instanceof SourceClass ? type : scope.runtime.sourceBehind(type);
  const nested = source
    ? [...source.declaration.nested()].flatMap(([name, each]) =>
        each.modifiers.has("private") ? [] : name,
      )
    : LIBRARY.flatMap(({ name }) =>
        name.startsWith(`${type.name}.`) ? name.slice(type.name.length + 1) : [],
      );
  return members.concat(
    nested.map((name) => ({
      name,
      kind: "class",
      detail: "",
      signature: `${type.name}.${name}`,
      doc: null,
      isDeprecated: false,
      distance: 0,
    })),
  );
}

/** What can be written at a place in a file. It runs no Java. */
export function suggestionsFor(
  saved: Pick<JavaIndex, "paths" | "text" | "roots">,
  request: CompletionRequest,
  parser: JavaParser,
): Suggestion[] {
  const { path, text, offset } = request;
  const texts = new Map(saved.paths.map((each) => [each, saved.text(each) ?? ""]));
  const java = new JavaIndex(texts.set(path, withMark(request, parser)), parser, saved.roots);
  try {
    const file = java.file(path);
    if (!file || !isUse(file, offset)) return [];
    const search = new MarkSearch(idleRuntime(java, LIBRARY, path));
    search.typeAll(file);
    const { place } = search;
    if (place?.object) return afterDot(place);
    if (text.slice(0, offset).trimEnd().endsWith(".") && !place) return [];
    const letter = /^\p{L}/u.exec(text.slice(offset))?.[0];
    return [
      ...(place ? inReach(place.scope) : []),
      ...(letter ? classesStarting(java, file, letter) : []),
    ];
  } finally {
    java.trees.dispose();
  }
}
