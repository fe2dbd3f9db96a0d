import { parseFragment, type DefaultTreeAdapterTypes } from "parse5";
import { nativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { TOGGLES_ROW } from "../../../protocol/rows";
import { nonNull } from "../../core/java-values";
import { isVoidTag } from "../../dom/element";
import { inRenderer, LIT, LitRenderer } from "./renderers";

type Node = DefaultTreeAdapterTypes.ChildNode;

const NAME = inRenderer("TemplateRenderer");
const BINDING = /(?:\[\[|\{\{)\s*(.+?)\s*(?:\]\]|\}\})/g;
/** Any other name is of the row's model, such as `level` or `expanded`. */
const OWN_NAMES = ["item", "index"];

/** Polymer gives nothing for a path that breaks off. A two-way binding is read as one-way. */
function expressionOf(binding: string, names: readonly string[]): string {
  return binding
    .replace(/::.*/, "")
    .replace(/\.(\d+)/g, ".[$1]")
    .replaceAll(".", "?.")
    .replace(/(?<=^!?)\w+/, (name) => (names.includes(name) ? name : `model.${name}`));
}

function bound(text: string, names: readonly string[]): string {
  const plain = text.replace(/[&<"`\\$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return plain.replace(BINDING, (_, binding: string) => `\${${expressionOf(binding, names)}}`);
}

function attributeOf(
  { name, value }: { name: string; value: string },
  names: readonly string[],
): string {
  const text = bound(value, names);
  if (name.startsWith("on-")) return `@${name.slice("on-".length)}="\${${value}}"`;
  if (name === "expanded" && /^\{\{\s*expanded\s*\}\}$/.test(value))
    return `${TOGGLES_ROW} .expanded="${text}"`;
  const isBound = value.search(BINDING) >= 0;
  if (!isBound || /^(class|style)$/.test(name)) return `${name}="${text}"`;
  if (/^(hidden|disabled|checked|readonly)\$$/.test(name)) return `?${name.slice(0, -1)}="${text}"`;
  if (name.endsWith("$")) return `${name.slice(0, -1)}="${text}"`;
  const property =
    name === "inner-h-t-m-l"
      ? "innerHTML"
      : name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
  return `.${property}="${text}"`;
}

function litOf(node: Node, outer: readonly string[]): string {
  if ("value" in node) return bound(node.value, outer);
  if (!("tagName" in node)) return "";
  const given = (name: string): string | undefined =>
    node.attrs.find((each) => each.name === name)?.value;
  const names = [...outer, given("as") ?? "item"];
  const inner = ("content" in node ? node.content : node).childNodes
    .map((each) => litOf(each, names))
    .join("");
  const source = (name: string): string =>
    expressionOf((given(name) ?? "").replace(BINDING, "$1"), outer);
  const kind = given("is") ?? node.tagName;
  if (kind === "dom-if") return `\${${source("if")} ? html\`${inner}\` : ""}`;
  if (kind === "dom-repeat")
    return `\${${source("items")}?.map((${given("as") ?? "item"}, index) => html\`${inner}\`)}`;
  if (kind === "template") return inner;
  const tag = node.tagName === "iron-icon" ? "vaadin-icon" : node.tagName;
  const start = `<${[tag, ...node.attrs.map((each) => attributeOf(each, outer))].join(" ")}>`;
  return isVoidTag(tag) ? start : `${start}${inner}</${tag}>`;
}

/** The Lit template that draws what a Polymer template does. */
export function litTemplateOf(polymer: string): string {
  return parseFragment(polymer)
    .childNodes.map((node) => litOf(node, OWN_NAMES))
    .join("");
}

/** Follows `TemplateRenderer` of Vaadin 14 to 23, which later versions do not have. */
export const TEMPLATE_RENDERER = nativeClass<LitRenderer>(NAME, {
  extends: LIT,
  statics: {
    "of(String)": (_, template: string) => new LitRenderer(litTemplateOf(nonNull(template)), NAME),
  },
  methods: {
    "this withEventHandler(String, SerializableConsumer)": (
      { self },
      name: string,
      handler: Value,
    ) =>
      void self.functions.set(nonNull(name), { handler: nonNull(handler), takesArguments: false }),
  },
});
