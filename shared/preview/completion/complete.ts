import type { JavaFile } from "../../java/java-file";
import { JavaIndex } from "../../java/java-index";
import { field, type JavaParser } from "../../java/syntax";
import { BUILT_INS } from "../language/builtins";
import { SourceClass } from "../language/classes/source-class";
import { Interpreter } from "../language/run/interpreter";
import type { Expression } from "../language/syntax/ast";
import { targetOf } from "../language/types/calls";
import type { Observer, Scope } from "../language/types/scope";
import { Typer } from "../language/types/typer";
import { LIBRARY } from "../player/library";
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

/** Types a file's code until it comes to the mark. */
function placeOfMark(runtime: Interpreter, file: JavaFile): Place | undefined {
  const pending: (() => unknown)[] = [];
  let place: Place | undefined;
  const observer: Required<Omit<Observer, "type">> = {
    later: (work) => void pending.push(work),
    expression(node, _typed, scope) {
      if ("name" in node && node.name === MARK)
        place = { scope, object: "object" in node ? node.object : undefined };
    },
    class: (type) =>
      observer.later(() => {
        for (const method of [...type.declaredMethods, ...type.constructors]) typer.method(method);
        for (const isStatic of [true, false]) typer.initialisers(type, isStatic);
        for (const nested of type.declaration.nested().values())
          observer.class(runtime.declare(nested, type));
      }),
  };
  const typer = new Typer(runtime, observer);
  for (const each of file.types) {
    const type = runtime.loader.ofType(each);
    if (type instanceof SourceClass) observer.class(type);
  }
  for (const work of pending) if (!place) work();
  return place;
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
    /identifier$/.test(node?.type ?? "") && !isDeclared && parent?.type !== "scoped_identifier"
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
    const library = [...BUILT_INS, ...LIBRARY];
    const runtime = new Interpreter({
      java,
      library,
      surroundings: { now: 0, seed: 0 },
      from: path,
    });
    const place = placeOfMark(runtime, file);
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
