import { parseXml, XmlElement, XmlText, type XmlNode } from "@rgrove/parse-xml";
import { child, childrenNamed } from "../../../shared/build-files/pom";
import { artifactOf } from "./pom-parts";

export function element(xml: string): XmlElement {
  return parseXml(xml).root as XmlElement;
}

export function copyOf(original: XmlElement): XmlElement {
  return element(serialise(original));
}

export function ensure(parent: XmlElement, name: string): XmlElement {
  const found = child(parent, name) ?? element(`<${name}/>`);
  if (!parent.children.includes(found)) parent.children.push(found);
  return found;
}

export function remove(parent: XmlElement, name: string): void {
  const unwanted = new Set<XmlNode>(childrenNamed(parent, name));
  parent.children = parent.children.filter((node) => !unwanted.has(node));
}

/** The pom's own declaration of a plugin, which a parent or a profile may have declared so far. */
export function ensurePlugin(pom: XmlElement, plugin: XmlElement): XmlElement {
  const plugins = ensure(ensure(pom, "build"), "plugins");
  const own = childrenNamed(plugins).find((one) => artifactOf(one) === artifactOf(plugin));
  if (own) return own;
  const names = ["groupId", "artifactId"].flatMap((name) => childrenNamed(plugin, name));
  const added = element(`<plugin>${names.map(serialise).join("")}</plugin>`);
  plugins.children.push(added);
  return added;
}

export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function serialise(node: XmlNode): string {
  if (node instanceof XmlText) return escape(node.text);
  if (!(node instanceof XmlElement)) return "";
  const attributes = Object.entries(node.attributes).map(
    ([name, value]) => ` ${name}="${escape(value)}"`,
  );
  return `<${node.name}${attributes.join("")}>${node.children.map(serialise).join("")}</${node.name}>`;
}

export function pomText(pom: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- Demo Browser writes this file anew for each run. -->\n${serialise(pom)}\n`;
}
