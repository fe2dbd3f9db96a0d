import type { JavaFile } from "../../java/java-file";
import { findLocal } from "../../java/locals";
import { field, nameOf, parts, simpleName, type SyntaxNode } from "../../java/syntax";
import { decapitalise } from "../language/values/bean";
import type { TextChange } from "../protocol/controls";
import {
  chainEnd,
  chainStart,
  variableHolding,
  variableNamed,
  type SourceCall,
} from "./source-calls";

/** A component, as far as a new call on it depends on it. */
export interface Receiver {
  file: JavaFile;
  /** Those in `file` that ran as the component was made, in order. */
  calls: readonly SourceCall[];
  /** The simple names of its class and of those of its supertypes that have the method. */
  holders: readonly string[];
  /** Whether the method gives the component, as its own class. */
  isFluent: boolean;
  isFinal: boolean;
  /** The name of its class in the file. Asking may add an import. */
  className: () => string;
}

const BLOCK = /^(block|constructor_body|switch_block_statement_group)$/;
/** Code in these may not run, or may need what its statement declares. */
const GUARDED = /^(lambda_expression|ternary_expression|binary_expression|switch_\w+|class_body)$/;
const KEYWORD = /^(switch|class|case|default|final|long|short|package|import|native)$/;

function insertion(at: number, insert: string): TextChange {
  return { from: at, to: at, insert };
}

/** What stands between two statements here: a new line, unless the code is all on one. */
function separator({ text }: JavaFile, node: SyntaxNode): string {
  const before = text.slice(text.lastIndexOf("\n", node.startIndex - 1) + 1, node.startIndex);
  return /^\s*$/.test(before) ? `\n${before}` : " ";
}

function after(file: JavaFile, statement: SyntaxNode, code: string): TextChange {
  const gap = separator(file, statement);
  // A comment at the end of the line, such as `hide-source`, stays with its line.
  const comment = gap === " " ? null : /^[ \t]*\/\/.*/.exec(file.text.slice(statement.endIndex));
  return insertion(statement.endIndex + (comment?.[0].length ?? 0), gap + code);
}

/** The simple statement of a block that always evaluates an expression. */
function statementOf(node: SyntaxNode): SyntaxNode | undefined {
  let inner = node;
  while (inner.parent && !BLOCK.test(inner.parent.type)) {
    inner = inner.parent;
    if (GUARDED.test(inner.type)) return undefined;
  }
  const isSimple = /^(expression_statement|return_statement|local_variable_declaration)$/;
  return isSimple.test(inner.type) ? inner : undefined;
}

function declaredType(file: JavaFile, use: SyntaxNode): string | undefined {
  const name = simpleName(use.text);
  const local = use.type === "identifier" ? findLocal(file, use)?.declarator : undefined;
  const member = file.allTypes().flatMap((each) => each.fieldNamed(name) ?? [])[0]?.declaration;
  const holder = use.parent?.type === "variable_declarator" ? use.parent : local;
  const type = holder
    ? (field(holder, "type") ?? field(holder.parent, "type"))
    : field(member, "type");
  return type ? simpleName(nameOf(type)) : undefined;
}

/** `name.`, with a cast if the variable is declared as a type that lacks the method. */
function qualifier(receiver: Receiver, variable: SyntaxNode | null): string {
  if (!variable || variable.type === "this") return "";
  const type = declaredType(receiver.file, variable) ?? "var";
  const fits = /^va[rl]$/.test(type) || receiver.holders.includes(type);
  return fits ? `${variable.text}.` : `((${receiver.className()}) ${variable.text}).`;
}

/**
 * After the last statement that sets the component up through a variable, so that none undoes the
 * call. `block` keeps it out of code that runs only sometimes.
 */
function afterSetUp(receiver: Receiver, code: string, block?: SyntaxNode): TextChange | undefined {
  const { calls, file } = receiver;
  for (const { node, name } of calls.toReversed()) {
    const [start, statement] = [chainStart(node, calls), statementOf(node)];
    const isNamed = !start || start.type === "this" || variableNamed(start) !== undefined;
    if (name === "new" || !isNamed || statement?.type !== "expression_statement") continue;
    const home = statement.parent;
    const isSure = block ? home?.id === block.id : isBody(home);
    if (isSure) return after(file, statement, `${qualifier(receiver, start)}${code};`);
  }
  return undefined;
}

function isBody(block: SyntaxNode | null): boolean {
  return /^((method|constructor)_declaration|class_body)$/.test(block?.parent?.type ?? "");
}

function inVariable(receiver: Receiver, made: SyntaxNode, code: string): TextChange | undefined {
  const holder = made.parent;
  if (!holder || variableHolding(made) === undefined) return undefined;
  const call = (): string =>
    `${qualifier(receiver, field(holder, "name") ?? field(holder, "left"))}${code};`;
  const declaration = holder.parent;
  if (declaration?.type === "field_declaration") {
    const prefix = /\bstatic\b/.test(declaration.firstChild?.text ?? "") ? "static " : "";
    return (
      afterSetUp(receiver, code) ?? after(receiver.file, declaration, `${prefix}{ ${call()} }`)
    );
  }
  const statement = statementOf(made);
  if (!statement?.parent || statement.type === "return_statement") return undefined;
  return afterSetUp(receiver, code, statement.parent) ?? after(receiver.file, statement, call());
}

function freshName({ text }: JavaFile, className: string): string {
  const stem = decapitalise(className).replace(/^[A-Z]+/, (start) => start.toLowerCase());
  const words = new Set(text.match(/[\p{L}\d_$]+/gu));
  let name = stem;
  for (let count = 2; words.has(name) || KEYWORD.test(name); count++)
    name = `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
  return name;
}

/** Gives a component that is made in passing a variable of its own. */
function inNewVariable(
  receiver: Receiver,
  start: SyntaxNode,
  made: SyntaxNode,
  code: string,
): TextChange[] | undefined {
  const { file, holders } = receiver;
  const statement = statementOf(made);
  if (!statement || statement.childrenForFieldName("declarator").length > 1) return undefined;
  const written = start.id === made.id ? field(start, "type")?.text : undefined;
  const type = written && !written.endsWith("<>") ? written : "var";
  const [name, gap] = [freshName(file, holders[0] ?? "component"), separator(file, statement)];
  const value = file.text.slice(made.startIndex, made.endIndex);
  const setUp = `${type} ${name} = ${value};${gap}${name}.${code};`;
  if (made.parent?.id === statement.id && statement.type === "expression_statement")
    return [{ from: statement.startIndex, to: statement.endIndex, insert: setUp }];
  return [
    insertion(statement.startIndex, setUp + gap),
    { from: made.startIndex, to: made.endIndex, insert: name },
  ];
}

/** Where no statement can stand, as in a lambda without braces, an initialiser block can. */
function inInitialiser(
  { isFinal }: Receiver,
  start: SyntaxNode,
  code: string,
): TextChange | undefined {
  if (start.type !== "object_creation_expression" || isFinal) return undefined;
  const body = parts(start).find(({ type }) => type === "class_body");
  if (!body) return insertion(start.endIndex, ` {{ ${code}; }}`);
  const block = parts(body).findLast(({ type }) => type === "block");
  return block
    ? insertion(block.endIndex - 1, `${code}; `)
    : insertion(body.endIndex - 1, `{ ${code}; } `);
}

/** Has `code`, such as `setWidth("5em")`, called on a component. Undefined if there is no place. */
export function addCall(receiver: Receiver, code: string): TextChange[] | undefined {
  const { calls } = receiver;
  const first = calls.find(({ name }) => name === "new") ?? calls[0];
  const start = first && chainStart(first.node, calls);
  if (!start || !/_(invocation|creation_expression)$/.test(start.type)) {
    const home = first && statementOf(first.node)?.parent;
    const change =
      afterSetUp(receiver, code) ?? (home ? afterSetUp(receiver, code, home) : undefined);
    return change && [change];
  }
  const made = chainEnd(start, calls);
  const named = inVariable(receiver, made, code);
  if (named) return [named];
  if (receiver.isFluent) return [insertion(made.endIndex, `.${code}`)];
  const hoisted = inNewVariable(receiver, start, made, code);
  const initialised = hoisted ? undefined : inInitialiser(receiver, start, code);
  return hoisted ?? (initialised && [initialised]);
}
