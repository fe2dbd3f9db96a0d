import DOMPurify from "dompurify";
import { CSS_URL, HTML_TAGS } from "../../shared/preview/tags";
import type { PreviewNode } from "../../shared/preview/types";

export type Images = Readonly<Record<string, string>>;

const UNSAFE_ATTRIBUTE =
  /^(on|src|href|xlink|action|form|ping|is$|autofocus|style$|background|poster|img$|target|path$|svg|data-preview)|[^\w:.-]|^[^a-z]/i;
const UNSAFE_PROPERTY =
  /^(_|\$|on|src|img$|svg|target|path|noAuto|root|is$)|html|renderer|provider/i;

export function pictureAt(images: Images, address: string): string | undefined {
  if (/^data:image\//i.test(address)) return address;
  return Object.hasOwn(images, address) ? images[address] : undefined;
}

export function gap(text: string, title: string): HTMLElement {
  const element = document.createElement("span");
  element.className = "preview-gap";
  return Object.assign(element, { textContent: text, title });
}

export function skeleton(): HTMLElement {
  const element = document.createElement("span");
  element.className = "preview-skeleton";
  element.title = "Not known without running the demo";
  return element;
}

export function missingPicture(address: string, alt: string | null | undefined): HTMLElement {
  return gap(alt ? `Image: ${alt}` : "Image", `Not loaded: ${address}`);
}

/** An element that neither loads nor runs anything, whatever the tag. */
export function safeElement(tag: string): HTMLElement {
  const known = HTML_TAGS.has(tag) || (tag.startsWith("vaadin-") && customElements.get(tag));
  return document.createElement(known ? tag : "div");
}

export function applyAppearance(element: HTMLElement, node: PreviewNode, images: Images): void {
  for (const [name, value] of Object.entries(node.attributes ?? {})) {
    if (name === "class") element.className = `${element.className} ${value}`.trim();
    else if (!UNSAFE_ATTRIBUTE.test(name)) element.setAttribute(name, value);
  }
  for (const [name, value] of Object.entries(node.style ?? {})) {
    const local = value.replace(CSS_URL, (_, ...groups: (string | undefined)[]) => {
      const picture = pictureAt(images, groups.slice(0, 3).find(Boolean) ?? "");
      return picture ? `url(${JSON.stringify(picture)})` : "none";
    });
    element.style.setProperty(name, local.replace("!important", ""));
  }
  if (!element.localName.startsWith("vaadin-")) return;
  for (const [name, value] of Object.entries(node.properties ?? {})) {
    const declared =
      name in element &&
      !(name in HTMLElement.prototype) &&
      typeof Reflect.get(element, name) !== "function";
    if (declared && !UNSAFE_PROPERTY.test(name)) Reflect.set(element, name, value);
  }
}

/** The content of an `Html` component, with no script and nothing that loads. */
export function sanitised(html: string, images: Images): DocumentFragment {
  const content =
    DOMPurify.sanitize(html, {
      RETURN_DOM_FRAGMENT: true,
      FORBID_TAGS: ["form", "audio", "video", "source", "track", "area", "image", "feImage"],
      FORBID_ATTR: ["srcset", "background", "action", "download", "autofocus"],
      CUSTOM_ELEMENT_HANDLING: {
        tagNameCheck:
          /^vaadin-(icon|button|checkbox|avatar|progress-bar|(horizontal|vertical)-layout)$/,
        attributeNameCheck: /^(icon|theme|abbr)$/,
      },
      ADD_ATTR: ["theme"],
    }) ?? new DocumentFragment();
  for (const element of content.querySelectorAll("[src], img")) {
    const address = element.getAttribute("src") ?? "";
    const picture = element.localName === "img" ? pictureAt(images, address) : undefined;
    if (picture) element.setAttribute("src", picture);
    else element.replaceWith(missingPicture(address, element.getAttribute("alt")));
  }
  for (const link of content.querySelectorAll("a")) link.setAttribute("href", "#");
  return content;
}
