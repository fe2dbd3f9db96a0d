import DOMPurify from "dompurify";
import { tell } from "../events/parent";
import { SOURCE } from "./pictures";

/** Where a link keeps its address, so that the browser never looks it up. */
export const LINK_ADDRESS = "data-preview-href";

/** None of these embeds or runs anything. */
const HTML_TAGS: ReadonlySet<string> = new Set(
  `a abbr address article aside audio b blockquote br button canvas caption cite code col colgroup dd del
  details dfn div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img input
  ins kbd label legend li main mark meter nav ol optgroup option output p pre progress q s samp
  section select slot small source span strong style sub summary sup table tbody td template textarea tfoot
  th thead time tr track u ul var video wbr`.split(/\s+/),
);
const SVG_TAGS: ReadonlySet<string> = new Set(
  "svg circle defs ellipse g line path polygon polyline rect text tspan".split(" "),
);
/** These few names with a hyphen belong to SVG and MathML. */
const RESERVED = /^(annotation-xml|color-profile|font-face|missing-glyph)/;

const UNSAFE_ATTRIBUTE = /^(on|src|href|xlink|(form)?action$|ping$|is$|background$|poster$)/i;
const UNSAFE_PROPERTY = /^(_|\$|on[a-z]|src|href$|outerHTML$|formAction$|ping$|constructor$|is$)/;

export function isCustomTag(tag: string): boolean {
  return /^[a-z][a-z\d]*-[a-z\d-]*$/.test(tag) && !RESERVED.test(tag);
}

/** Without scripts, an element that runs nothing, whatever the tag. */
export function createElement(tag: string, scripts: boolean): Element {
  if (SVG_TAGS.has(tag)) return document.createElementNS("http://www.w3.org/2000/svg", tag);
  if (tag === "iframe") return pageBox();
  if (tag === "object" || tag === "embed") {
    tell({ kind: "ruled-out", message: `Preview's sandbox shows nothing in an <${tag}>.` });
    return pageBox();
  }
  const allowed = HTML_TAGS.has(tag) || isCustomTag(tag) || (scripts && /^[a-z]\w*$/.test(tag));
  return document.createElement(allowed ? tag : "div");
}

/** Stands for an `IFrame`, whose view arrives as its children. */
function pageBox(): Element {
  const box = document.createElement("div");
  box.toggleAttribute("data-preview-page");
  return box;
}

export function isSafeAttribute(name: string): boolean {
  return !UNSAFE_ATTRIBUTE.test(name);
}

export function isSafeProperty(element: Element, name: string): boolean {
  return !UNSAFE_PROPERTY.test(name) && typeof Reflect.get(element, name) !== "function";
}

/** Whether its `src` is a picture, a sound or a film. */
export function showsMedia({ localName }: Element): boolean {
  return /^(img|audio|video|source|track)$/.test(localName);
}

export function setLink(link: Element, address: string | null): void {
  for (const name of ["href", LINK_ADDRESS]) link.removeAttribute(name);
  if (address === null) return;
  link.setAttribute("href", "#");
  link.setAttribute(LINK_ADDRESS, address);
}

export function skeleton(): HTMLElement {
  const element = document.createElement("span");
  element.className = "preview-skeleton";
  element.title = "Not known without a server";
  return element;
}

/** Markup with no script, which loads nothing until `showSources` is called on it or on a copy. */
export function sanitised(html: string): DocumentFragment {
  const content =
    DOMPurify.sanitize(html, {
      RETURN_DOM_FRAGMENT: true,
      FORCE_BODY: true,
      FORBID_TAGS: ["form", "area", "image", "feImage"],
      FORBID_ATTR: ["srcset", "background", "action", "download", "autofocus"],
      CUSTOM_ELEMENT_HANDLING: {
        tagNameCheck: isCustomTag,
        attributeNameCheck: (name) => isSafeAttribute(name) && /^[a-z][\w-]*$/.test(name),
      },
      ADD_ATTR: ["theme"],
    }) ?? new DocumentFragment();
  for (const element of content.querySelectorAll("[src]")) {
    if (showsMedia(element)) element.setAttribute(SOURCE, element.getAttribute("src") ?? "");
    element.removeAttribute("src");
  }
  for (const link of content.querySelectorAll("a")) setLink(link, link.getAttribute("href"));
  return content;
}
