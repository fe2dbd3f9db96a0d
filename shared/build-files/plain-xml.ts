import { XmlElement, XmlText } from "@rgrove/parse-xml";

const NAME = String.raw`[A-Za-z_][\w.:-]*`;
const ATTRIBUTE = String.raw`[ \t\n]+(${NAME})="([^"<&\t\n]*)"`;
const ATTRIBUTES = new RegExp(ATTRIBUTE, "g");
const DECLARATION = /^<\?xml version="1\.0"(?: encoding="[A-Za-z][\w.-]*")? ?\?>/;
/** An end tag, a comment, or a start tag that may be a whole element with nothing but text. */
const PART = new RegExp(
  String.raw`[ \t\n]*<(?:/(?<closed>${NAME})>|!--[^]*?--(?<commentEnd>>?)|(?<name>${NAME})(?<attributes>(?:${ATTRIBUTE}){0,50})[ \t\n]*` +
    String.raw`(?:(?<empty>/)>|>(?:(?:(?<text>[^<&\]]*)|<!\[CDATA\[(?<data>[^]*?)\]\]>)(?<leafEnd></\k<name>>))?))`,
  "y",
);
const DEEPEST = 100;

/**
 * The root of a document that is spelt plainly, as most poms are, without the white space between
 * its elements. It is undefined for any other, which is left to the library: that knows all of XML
 * and names faults, but steps through each character, and so takes a tenth of a large listing.
 */
export function readPlainXml(xml: string): XmlElement | undefined {
  if (/[^\t\n -~]/.test(xml)) return undefined;
  const document = new XmlElement("");
  const open = [document];
  let end = (PART.lastIndex = DECLARATION.exec(xml)?.[0].length ?? 0);
  for (let part = PART.exec(xml)?.groups; part; part = PART.exec(xml)?.groups) {
    const { closed, commentEnd, name, attributes, empty, text, data, leafEnd } = part;
    end = PART.lastIndex;
    if (commentEnd === "" || data?.includes("]]>")) return undefined;
    if (closed !== undefined && open.pop()?.name !== closed) return undefined;
    if (name === undefined) continue;
    const element = new XmlElement(name);
    if (attributes && !addAttributes(element, attributes)) return undefined;
    if (text || data) element.children.push(new XmlText(text || data));
    open[open.length - 1]?.children.push(element);
    if (!empty && !leafEnd && open.push(element) > DEEPEST) return undefined;
  }
  const [root, second] = document.children;
  const isWhole = open.length === 1 && !second && xml.slice(end).trim() === "";
  return isWhole && root instanceof XmlElement ? root : undefined;
}

/** False if a name stands twice. */
function addAttributes({ attributes }: XmlElement, written: string): boolean {
  for (const [, name = "", value = ""] of written.matchAll(ATTRIBUTES)) {
    if (name in attributes || name === "xml:space") return false;
    attributes[name] = value;
  }
  return true;
}
