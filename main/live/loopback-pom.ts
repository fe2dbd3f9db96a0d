import { parseXml, XmlElement, XmlText, type XmlNode } from "@rgrove/parse-xml";
import { child, childrenNamed, childText } from "../../shared/catalog/pom";

/**
 * Jetty's Maven plugin listens on every network interface, and has no property for the host.
 * So a run uses a copy of the pom that names one. It lies beside the pom, as paths start there.
 */
export const LOOPBACK_POM = ".demo-browser-pom.xml";

const CONNECTOR =
  '<httpConnector combine.self="override"><host>127.0.0.1</host><port>${jetty.http.port}</port></httpConnector>';

export function isJettyPlugin(plugin: XmlElement): boolean {
  return /^jetty(-ee\d+)?-maven-plugin$/.test(childText(plugin, "artifactId") ?? "");
}

function element(xml: string): XmlElement {
  return parseXml(xml).root as XmlElement;
}

function ensure(parent: XmlElement, name: string): XmlElement {
  const found = child(parent, name) ?? element(`<${name}/>`);
  if (!parent.children.includes(found)) parent.children.push(found);
  return found;
}

function escape(text: string): string {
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

/** The pom with its Jetty bound to loopback. `plugin` is Jetty's declaration, here or in a parent. */
export function loopbackPom(original: XmlElement, plugin: XmlElement): string {
  const pom = element(serialise(original));
  const plugins = ensure(ensure(pom, "build"), "plugins");
  if (!childrenNamed(plugins).some(isJettyPlugin)) {
    const names = ["groupId", "artifactId"].flatMap((name) => childrenNamed(plugin, name));
    plugins.children.push(element(`<plugin>${names.map(serialise).join("")}</plugin>`));
  }
  // A profile's settings win over the build's, so each declaration gets the connector.
  const declarations = [pom, ...childrenNamed(child(pom, "profiles"))]
    .flatMap((owner) => childrenNamed(child(owner, "build", "plugins")))
    .filter(isJettyPlugin);
  for (const declaration of declarations) {
    const configuration = ensure(declaration, "configuration");
    const own = child(configuration, "httpConnector");
    configuration.children = configuration.children.filter((node) => node !== own);
    configuration.children.push(element(CONNECTOR));
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by Demo Browser for one run. It is safe to delete. -->\n${serialise(pom)}\n`;
}
