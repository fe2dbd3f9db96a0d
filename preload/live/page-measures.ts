import type { ClickHint } from "../../shared/live/page-protocol";
import type { Trigger } from "../../shared/live/snapshot";

export const hoverTargets = new WeakMap<EventTarget, string | null>();

function elementsIn(root: Document | ShadowRoot): Element[] {
  return [...root.querySelectorAll("*")].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}

/** Counts the page and its layouts, but not the inside of a component such as a grid. */
export function overflow(): number {
  const scrollers = [...document.querySelectorAll("*")].filter(
    (element) =>
      element === document.scrollingElement ||
      (element.clientHeight > innerHeight * 0.8 &&
        /auto|scroll/.test(getComputedStyle(element).overflowY)),
  );
  return Math.max(0, ...scrollers.map((one) => one.scrollHeight - one.clientHeight));
}

function triggerOn(element: Element, on: Trigger["on"], target: string | null): Trigger[] {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
  const [width, height] = [Math.min(right, innerWidth) - x, Math.min(bottom, innerHeight) - y];
  return width > 0 && height > 0 ? [{ on, target, x, y, width, height }] : [];
}

export function triggers(hints: ClickHint[]): Trigger[] {
  const elements = elementsIn(document).filter(isShown);
  const hovers = elements.flatMap((element) => {
    const target = hoverTargets.get(element);
    return target === undefined ? [] : triggerOn(element, "hover", target);
  });
  const clicks = hints.flatMap(({ tag, text, nth, target }) => {
    const element = elements.filter(
      ({ localName, textContent }) => localName === tag && textContent.replace(/\s/g, "") === text,
    )[nth];
    return element ? triggerOn(element, "click", target) : [];
  });
  return [...hovers, ...clicks];
}
