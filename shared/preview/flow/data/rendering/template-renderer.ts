import { parseFragment, type DefaultTreeAdapterTypes } from "parse5";
import { nativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { nonNull } from "../../core/java-values";
import { isVoidTag } from "../../dom/element";
import { inRenderer, LIT, LitRenderer } from "./renderers";

type Node = DefaultTreeAdapterTypes.ChildNode;

const NAME = inRenderer("TemplateRenderer");
const BINDING = /(?:\[\[|\{\{)\s*(.+?)\s*(?:\]\]|\}\})/g;
/** What a grid tells a Polymer template beside `item` and `index`. */
const OF_MODEL = /^(!?)(level|expanded|selected|detailsOpened)$/;

/** Polymer gives nothing for a path that breaks off. A two-way binding is read as one-way. */
function expressionOf(binding: string): string {
  return binding
    .replace(/::.*/, "")
    .replace(/\.(\d+)/g, ".[$1]")
    .replaceAll(".", "?.")
    .replace(OF_MODEL, "$1model.$2");
}

function bound(text: string): string {
  const plain = text.replace(/[&<"`\\$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return plain.replace(BINDING, (_, binding: string) => `\${${expressionOf(binding)}}`);
}

function attributeOf({ name, value }: { name: string; value: string }): string {
  if (name.startsWith("on-")) return `@${name.slice("on-".length)}="\${${value}}"`;
  const isBound = value.search(BINDING) >= 0;
  if (!isBound || /^(class|style)$/.test(name)) return `${name}="${bound(value)}"`;
  if (/^(hidden|disabled|checked|readonly)\$$/.test(name))
    return `?${name.slice(0, -1)}="${bound(value)}"`;
  if (name.endsWith("$")) return `${name.slice(0, -1)}="${bound(value)}"`;
  const property =
    name === "inner-h-t-m-l"
      ? "innerHTML"
      : name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
  return `.${property}="${bound(value)}"`;
}

function litOf(node: Node): string {
  if ("value" in node) return bound(node.value);
  if (!("tagName" in node)) return "";
  const given = (name: string): string | undefined =>
    node.attrs.find((each) => each.name === name)?.value;
  const inner = ("content" in node ? node.content : node).childNodes.map(litOf).join("");
  const source = (name: string): string => expressionOf((given(name) ?? "").replace(BINDING, "$1"));
  const kind = given("is") ?? node.tagName;
  if (kind === "dom-if") return `\${${source("if")} ? html\`${inner}\` : ""}`;
  if (kind === "dom-repeat")
    return `\${${source("items")}?.map((${given("as") ?? "item"}, index) => html\`${inner}\`)}`;
  if (kind === "template") return inner;
  const start = `<${[node.tagName, ...node.attrs.map(attributeOf)].join(" ")}>`;
  return isVoidTag(node.tagName) ? start : `${start}${inner}</${node.tagName}>`;
}

/** The Lit template that draws what a Polymer template does. */
export function litTemplateOf(polymer: string): string {
  return parseFragment(polymer).childNodes.map(litOf).join("");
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
