import DOMPurify from "dompurify";

const TAGS = `a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img
  input kbd li ol p pre s samp span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var`;
const ATTRIBUTES = "align alt checked class colspan href open rowspan src start title type width";

export interface Surroundings {
  /** The data URL of a picture. No other is loaded. */
  picture?: (address: string) => string | undefined;
  /** What a link that is no web address leads to, if anything. */
  link?: (address: string) => string | undefined;
}

/**
 * A repository's markup as text and structure alone: it has no script, style, frame, form or id.
 * It is tidied while it still belongs to a document that loads nothing.
 */
export function safeMarkup(html: string, { picture, link }: Surroundings): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html, {
      ALLOWED_TAGS: TAGS.split(/\s+/),
      ALLOWED_ATTR: ATTRIBUTES.split(" "),
      ALLOW_ARIA_ATTR: false,
      ALLOW_DATA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const element of fragment.querySelectorAll("*")) {
    // The window's own classes would let a README pose as a part of it.
    if (!/^token-[a-z]+$/.test(element.className)) element.removeAttribute("class");
    const [source, address] = [element.getAttribute("src"), element.getAttribute("href")];
    element.removeAttribute("src");
    element.removeAttribute("href");
    if (element.localName === "a" && address) {
      const target = /^(https?:\/\/|#)/i.test(address) ? address : link?.(address);
      if (target) element.setAttribute("href", target);
      if (target && !target.startsWith("#")) element.setAttribute("title", target);
    } else if (element.localName === "input") {
      const isBox = element.getAttribute("type") === "checkbox";
      element.replaceWith(isBox ? (element.hasAttribute("checked") ? "☑" : "☐") : "");
    } else if (element.localName === "img") {
      showPicture(element, picture?.(source ?? "") ?? inlinePicture(source));
    } else if (element.localName === "pre") {
      element.setAttribute("tabindex", "0");
    }
  }
  return fragment;
}

function inlinePicture(source: string | null): string | undefined {
  return source?.startsWith("data:image/") ? source : undefined;
}

function showPicture(image: Element, dataUrl: string | undefined): void {
  const alt = image.getAttribute("alt") ?? "";
  image.setAttribute("alt", alt);
  if (dataUrl) return image.setAttribute("src", dataUrl);
  const standIn = image.ownerDocument.createElement("span");
  standIn.className = "absent-picture";
  standIn.title = "This picture is not in the repository's files here, so it is not loaded.";
  standIn.textContent = alt || "Picture";
  image.replaceWith(standIn);
}
