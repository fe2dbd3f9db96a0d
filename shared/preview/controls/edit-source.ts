import type { JavaFile } from "../../java/java-file";
import { argumentsOf, field, type SyntaxNode } from "../../java/syntax";
import type { ControlValue, SourceEdit, TextChange } from "../protocol/controls";
import { addCall, type Receiver } from "./add-call";
import { namingOf } from "./imports";
import { constantNamed, isLiteral, javaOf, type ValueType } from "./literals";
import type { SourceCall } from "./source-calls";

/** Where the demo gives a property its value. */
export interface Argument {
  call: SourceCall;
  node: SyntaxNode;
}

/** All that an edit needs to know of a component and one of its properties. */
export interface Target extends Pick<Receiver, "holders" | "isFluent" | "isFinal"> {
  className: string;
  calls: readonly SourceCall[];
  setter: string;
  type: ValueType;
  argument: Argument | undefined;
}

const NO_PLACE = "The demo has no statement after which this call could stand. Add it by hand.";

/** A listener's literal counts too: the demo's start would not show a change to it. */
export function isComputed({ call, node }: Argument, type: ValueType): boolean {
  return call.isLate || !isLiteral(node, type);
}

/** The changes to one file, with the imports that they need. */
class Editing {
  private readonly imports = new Map<string, TextChange>();

  constructor(private readonly file: JavaFile) {}

  readonly nameOf = (className: string): string => {
    const { name, change } = namingOf(this.file, className);
    if (change) this.imports.set(change.insert, change);
    return name;
  };

  done(changes: readonly TextChange[] | undefined): SourceEdit {
    if (!changes) return { refusal: NO_PLACE };
    const all = [...this.imports.values(), ...changes].toSorted((a, b) => a.from - b.from);
    return { path: this.file.path, before: this.file.text, changes: all };
  }
}

function withCall(target: Target, code: (editing: Editing) => string | SourceEdit): SourceEdit {
  const early = target.calls.filter(({ isLate }) => !isLate);
  // The file that sets it up last goes first, since its calls win.
  for (const file of new Set(early.toReversed().map((each) => each.file))) {
    const editing = new Editing(file);
    const call = code(editing);
    if (typeof call !== "string") return call;
    const calls = early.filter((each) => each.file === file);
    const className = (): string => editing.nameOf(target.className);
    const changes = addCall({ ...target, file, calls, className }, call);
    if (changes) return editing.done(changes);
  }
  return { refusal: NO_PLACE };
}

/** Gives a property a value: in the argument that sets it, or else with a new call. */
export function setProperty(target: Target, value: ControlValue): SourceEdit {
  const { argument, type, setter } = target;
  const unfit = {
    refusal: `${setter} cannot take ${value === null ? "an empty value" : String(value)}.`,
  };
  if (!argument)
    return withCall(target, ({ nameOf }) => {
      const java = javaOf(value, type, nameOf);
      return java === undefined ? unfit : `${setter}(${java})`;
    });
  if (isComputed(argument, type)) return { refusal: "The code computes this value." };
  const { call, node } = argument;
  const editing = new Editing(call.file);
  const java = javaOf(value, type, editing.nameOf);
  if (java === undefined) return unfit;
  return editing.done([{ from: node.startIndex, to: node.endIndex, insert: java }]);
}

/** Takes an argument out with its comma, and a call that has no other with its line. */
function withoutArgument({ call, node }: Argument): TextChange {
  const all = argumentsOf(call.node);
  const index = all.findIndex(({ id }) => id === node.id);
  const [previous, next] = [all[index - 1], all[index + 1]];
  if (next) return { from: node.startIndex, to: next.startIndex, insert: "" };
  if (previous) return { from: previous.endIndex, to: node.endIndex, insert: "" };
  const statement = call.node.parent;
  const isAlone =
    statement?.type === "expression_statement" &&
    /^(block|constructor_body)$/.test(statement.parent?.type ?? "") &&
    !field(call.node, "object")?.text.includes("(");
  if (!isAlone) return { from: node.startIndex, to: node.endIndex, insert: "" };
  const { text } = call.file;
  const isLine = /^[ \t]*\r?\n/.test(text.slice(statement.endIndex));
  const indent = isLine ? /\r?\n[ \t]*$/.exec(text.slice(0, statement.startIndex)) : null;
  return { from: indent?.index ?? statement.startIndex, to: statement.endIndex, insert: "" };
}

/** Turns a theme variant on or off. `same` are the constants that mean it, the one to write first. */
export function setVariant(target: Target, same: readonly string[], isOn: boolean): SourceEdit {
  const { type } = target;
  const [adds, undoes] = isOn ? ["add", "remove"] : ["remove", "add"];
  const named = (verb: string): Argument[] =>
    target.calls
      .filter(({ name, isLate }) => name === `${verb}ThemeVariants` && !isLate)
      .flatMap((call) => argumentsOf(call.node).map((node) => ({ call, node })))
      .filter(({ node }) => isLiteral(node, type));
  const [opposite, further] = named(undoes).filter(({ node }) =>
    same.includes(constantNamed(node, type) ?? ""),
  );
  if (opposite && !further)
    return new Editing(opposite.call.file).done([withoutArgument(opposite)]);
  const java = ({ nameOf }: Editing): string => `${nameOf(type.className)}.${same[0]}`;
  const last = opposite ? undefined : named(adds).at(-1);
  if (!last)
    return withCall(
      { ...target, isFluent: false },
      (editing) => `${adds}ThemeVariants(${java(editing)})`,
    );
  const editing = new Editing(last.call.file);
  const at = last.node.endIndex;
  return editing.done([{ from: at, to: at, insert: `, ${java(editing)}` }]);
}
