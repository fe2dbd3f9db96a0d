/** The document, and every open shadow root in it. */
export function* allRoots(
  root: Document | ShadowRoot = document,
): Generator<Document | ShadowRoot> {
  yield root;
  for (const { shadowRoot } of root.querySelectorAll("*"))
    if (shadowRoot) yield* allRoots(shadowRoot);
}

const SELF_DRAWN = /^(img|svg|canvas|video|audio|input|textarea|select|button|progress|meter|hr)$/;

function isPainted(style: CSSStyleDeclaration): boolean {
  return (
    !/^rgba\(.*, 0\)$/.test(style.backgroundColor) ||
    style.backgroundImage !== "none" ||
    style.borderWidth !== "0px" ||
    style.boxShadow !== "none"
  );
}

function isVisible(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.visibility === "hidden") return false;
  if ([...element.childNodes].some(hasInk)) return true;
  const { width, height } = element.getBoundingClientRect();
  if (width === 0 || height === 0) return false;
  return (
    SELF_DRAWN.test(element.localName) ||
    (element !== document.body && isPainted(style)) ||
    ["::before", "::after"].some((part) => /^".+"/.test(getComputedStyle(element, part).content))
  );
}

function hasInk(node: Node): boolean {
  if (!(node instanceof Text) || node.data.trim() === "") return false;
  const range = new Range();
  range.selectNode(node);
  return range.getClientRects().length > 0;
}

/** Whether the reader sees nothing at all. A frame that is out of sight cannot tell. */
export function isBlank(): boolean {
  if (innerWidth === 0 || innerHeight === 0) return false;
  for (const root of allRoots()) {
    if ([...root.childNodes].some(hasInk)) return false;
    for (const element of root.querySelectorAll(root === document ? "body, body *" : "*"))
      if (isVisible(element)) return false;
  }
  return true;
}
