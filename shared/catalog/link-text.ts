import { constantValue } from "../java/constants";
import { findDefinition } from "../java/definitions";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { argumentsOf, field, nameOf, simpleName, type SyntaxNode } from "../java/syntax";

/** Their constructors take the text first, and then where they lead. */
export const LINK = /^RouterLink$|NavItem$/;
const SHOWS_TEXT = /^(Tab|Span|Text|Div|Paragraph|Label|NativeLabel|Button|H[1-6])$/;
const SETS_TEXT = ["setText", "setLabel", "add"];
const HOLDERS = 3;

/** A called method's name, or the simple name of a created class. */
export function calleeOf(call: SyntaxNode): string {
  const name = field(call, "name") ?? field(call, "type");
  return name ? simpleName(nameOf(name)) : "";
}

/** The text of the link that a call makes. Its argument at `target` says where the link leads. */
export function linkText(
  java: JavaIndex,
  owner: JavaType,
  call: SyntaxNode,
  target: number,
): string | undefined {
  const textsOf = (node: SyntaxNode, depth = 0): string[] => {
    const value = constantValue(java, node, owner);
    if (typeof value === "string") return value.trim() === "" ? [] : [value.trim()];
    const made = node.type === "identifier" ? findDefinition(java, node, owner)?.value : node;
    const showsText =
      made?.type === "object_creation_expression" && SHOWS_TEXT.test(calleeOf(made));
    if (!showsText || depth > HOLDERS) return [];
    return argumentsOf(made).flatMap((inner) => textsOf(inner, depth + 1));
  };
  const callee = calleeOf(call);
  const all = argumentsOf(call);
  // What follows the view's class in Vaadin's own calls is a route parameter.
  const beside =
    LINK.test(callee) || /^set(Route|Path)$/.test(callee)
      ? all.slice(0, target)
      : neighbours(all, target);
  const variable = variableOf(call);
  const created = variable?.type === "identifier" && findDefinition(java, variable, owner)?.value;
  const texts = [
    ...beside,
    ...(created && !created.equals(call) ? argumentsOf(created).slice(0, 1) : []),
    ...(variable ? laterTexts(owner, variable) : []),
    ...tabAround(call),
  ].flatMap((node) => textsOf(node));
  // A helper may also take an icon's name or a path, which are in lower case.
  return texts.find((text) => !/^[a-z/]/.test(text)) ?? texts[0];
}

/** A call with several views, such as `Map.of`, has them in pairs with their texts. */
function neighbours(all: SyntaxNode[], target: number): SyntaxNode[] {
  const hasSeveral = all.filter(({ type }) => type === "class_literal").length > 1;
  return all.filter((_, index) => (hasSeveral ? index === (target ^ 1) : index !== target));
}

/** The variable that holds a link: the one that it is assigned to, or that `setRoute` is called on. */
function variableOf(call: SyntaxNode): SyntaxNode | null {
  if (/^set(Route|Path)$/.test(calleeOf(call))) return field(call, "object");
  if (call.parent?.type === "variable_declarator") return field(call.parent, "name");
  return call.parent?.type === "assignment_expression" ? field(call.parent, "left") : null;
}

/** What `link.setText(…)` and its kin are given, in the block that makes the link. */
function laterTexts(owner: JavaType, variable: SyntaxNode): SyntaxNode[] {
  let block = variable.parent;
  while (block && !/block$|_body$/.test(block.type)) block = block.parent;
  const [start, end] = [block?.startIndex ?? 0, block?.endIndex ?? 0];
  return SETS_TEXT.flatMap((name) => owner.calls(name))
    .filter(({ startIndex }) => start < startIndex && startIndex < end)
    .filter((call) => field(call, "object")?.text === variable.text)
    .flatMap(argumentsOf);
}

/** The other contents of `new Tab(link, new Span("Text"))`. */
function tabAround(call: SyntaxNode): SyntaxNode[] {
  const holder = call.parent?.type === "argument_list" ? call.parent.parent : null;
  return holder && calleeOf(holder) === "Tab" ? argumentsOf(holder) : [];
}
