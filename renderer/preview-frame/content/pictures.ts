import { during } from "../web/activity";
import { addressesIn, loadable, replaceAddresses } from "../web/css";
import { hasSource } from "../web/elements";

/** Where cleaned markup keeps a source until it is shown. A copy would not get one that came late. */
export const SOURCE = "data-preview-src";

const MISSING = "data-preview-missing";
const GAP = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="100%">
    <rect width="100%" height="100%" fill="#888" opacity="0.2"/>
    <text x="50%" y="50%" text-anchor="middle" font-family="sans-serif" font-size="14" fill="#888">Picture not loaded</text>
  </svg>`,
)}`;

let placeholders = 0;

/** A picture that cannot be had leaves a marked gap. */
export function showSource(element: Element, address: string | null): void {
  if (element.hasAttribute(MISSING)) element.removeAttribute("title");
  element.removeAttribute(MISSING);
  if (!address) return element.removeAttribute("src");
  element.setAttribute("src", address);
  void hasSource(element).then((isThere) => {
    if (isThere || element.localName !== "img" || element.getAttribute("src") !== address) return;
    element.removeAttribute("src");
    element.setAttribute("title", `Not loaded: ${address}`);
    element.setAttribute(MISSING, "");
  });
}

export function showSources(content: DocumentFragment): DocumentFragment {
  for (const element of content.querySelectorAll(`[${SOURCE}]`))
    showSource(element, element.getAttribute(SOURCE));
  return content;
}

async function loadStyle(style: CSSStyleDeclaration, name: string): Promise<void> {
  const [value, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
  const addresses = addressesIn(value).map(({ address }) => address);
  if (addresses.length === 0) return;
  const placeholder = `data:,${++placeholders}.`;
  style.setProperty(
    name,
    replaceAddresses(value, () => placeholder),
    priority,
  );
  const found = await Promise.all(addresses.map((address) => loadable(address, "picture")));
  if (!style.getPropertyValue(name).includes(placeholder)) return;
  // A background may be all that its element shows.
  const gap = name.startsWith("background") ? GAP : "data:,";
  style.setProperty(
    name,
    replaceAddresses(value, () => found.shift() ?? gap),
    priority,
  );
}

/** Loads the pictures that have just been named in an element's style. */
export function showStylePictures({ style }: ElementCSSInlineStyle): void {
  for (const name of Array.from(style)) void during(loadStyle(style, name));
}
