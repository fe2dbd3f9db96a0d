import { parseFragment, type DefaultTreeAdapterTypes } from "parse5";
import { vaadinMajor } from "../core/turn";
import { isVoidTag, type Element } from "../dom/element";
import { words } from "../dom/style-text";

const BLOCK = new Set(
  words(`html head body script noscript style meta link title section nav aside hgroup header footer
  p h1 h2 h3 h4 h5 h6 br button ul ol pre div blockquote hr address figure figcaption form fieldset
  ins del dl dt dd li table caption thead tfoot tbody colgroup col tr th td video audio canvas
  details menu template article main center`),
);
/** Blocks that keep their text and inline elements on their own line. */
const ONE_LINE = /^(title|p|h[1-6]|pre|address|li|th|td|script|style|ins|del|button)$/;
const VERBATIM = /^(pre|textarea|title|script|style)$/;

interface Tag {
  tag: string;
  attributes: [string, string][];
  children: Markup[];
}
type Markup = string | Tag;

function parsed(node: DefaultTreeAdapterTypes.ChildNode): Markup[] {
  if ("value" in node) return [node.value];
  if (!("tagName" in node)) return [];
  const attributes = node.attrs.map(({ name, value }): [string, string] => [name, value]);
  return [{ tag: node.tagName, attributes, children: node.childNodes.flatMap(parsed) }];
}

function markupOf(element: Element): Markup {
  if (element.isText) return element.getText();
  const inner = element.getProperty("innerHTML");
  const content = typeof inner === "string" ? parseFragment(inner).childNodes.flatMap(parsed) : [];
  return {
    tag: element.tag,
    attributes: element.attributeNames.map((name) => [name, element.getAttribute(name) ?? ""]),
    children: [...content, ...element.children.map(markupOf)],
  };
}

/** A custom element counts as a block if it holds one, or another custom element. */
function isBlock(node: Markup | undefined): boolean {
  if (typeof node !== "object") return false;
  const breaks = (child: Markup): boolean =>
    typeof child === "object" && (BLOCK.has(child.tag) || child.tag.includes("-"));
  return BLOCK.has(node.tag) || (node.tag.includes("-") && node.children.some(breaks));
}

const isBlank = (node: Markup): boolean => typeof node === "string" && node.trim() === "";

function startsLine(parent: Tag, index: number): boolean {
  const { children } = parent;
  const node = children[index];
  if (node === undefined || isBlank(node)) return false;
  const previous = children.slice(0, index).findLast((each) => !isBlank(each));
  if (isBlock(node) || isBlock(previous)) return true;
  const spreads = isBlock(parent) && !ONE_LINE.test(parent.tag);
  return previous === undefined && spreads && children.some((each) => typeof each === "object");
}

/** The jsoup of Flow 24 leaves angle brackets in an attribute as they are. */
function inQuotes(value: string, escapesTags: boolean): string {
  return value
    .replace(escapesTags ? /[&<>\u00a0]/g : /[&\u00a0]/g, escaped)
    .replaceAll('"', "&quot;");
}

function escaped(text: string): string {
  const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\u00a0": "&nbsp;" };
  return text.replace(/[&<>\u00a0]/g, (sign) => entities[sign as keyof typeof entities]);
}

function textIn(parent: Tag, index: number, text: string): string {
  let shown = text.replace(/[ \t\n\f\r]+/g, " ");
  if (!isBlock(parent)) return shown;
  if (index === 0 || isBlock(parent.children[index - 1])) shown = shown.replace(/^ /, "");
  const isLast = index === parent.children.length - 1;
  return isLast || isBlock(parent.children[index + 1]) ? shown.replace(/ $/, "") : shown;
}

function printed(node: Tag, depth: number, inVerbatim: boolean, escapesTags: boolean): string {
  const { tag, attributes, children } = node;
  const verbatim = inVerbatim || VERBATIM.test(tag);
  const line = (index: number, indent: number): string =>
    !verbatim && startsLine(node, index) ? `\n${" ".repeat(indent)}` : "";
  const content = children.map((child, index) => {
    if (typeof child !== "string")
      return line(index, depth + 1) + printed(child, depth + 1, verbatim, escapesTags);
    const text = escaped(verbatim ? child : textIn(node, index, child));
    return (isBlock(node) ? line(index, depth + 1) : "") + text;
  });
  const written = attributes.map(([name, value]) =>
    value === "" ? ` ${name}` : ` ${name}="${inQuotes(value, escapesTags)}"`,
  );
  const end = `${line(
    children.findIndex((each) => !isBlank(each)),
    depth,
  )}</${tag}>`;
  return `<${tag}${written.join("")}>${isVoidTag(tag) && content.length === 0 ? "" : content.join("") + end}`;
}

/** `Element.getOuterHTML`, which jsoup lays out on indented lines. */
export function outerHtml(element: Element): string {
  const markup = markupOf(element);
  return typeof markup === "string"
    ? escaped(markup)
    : printed(markup, 0, false, vaadinMajor(element.machine) >= 25);
}
