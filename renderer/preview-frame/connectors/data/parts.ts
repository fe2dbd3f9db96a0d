import type { Frame } from "../../contract/connector";

/** Calls the server and waits for its turn to end. A refusal, as from a disabled component, is no error. */
export function tell(frame: Frame, method: string, ...args: unknown[]): Promise<unknown> {
  return frame.server(method, ...args).catch(() => undefined);
}

/** The only child of a cell, made on first use. */
export function soleElement<Tag extends keyof HTMLElementTagNameMap>(
  root: Element,
  tag: Tag,
  start?: (made: HTMLElementTagNameMap[Tag]) => void,
): HTMLElementTagNameMap[Tag] {
  if (root.firstElementChild?.localName === tag && owned.has(root.firstElementChild))
    return root.firstElementChild as HTMLElementTagNameMap[Tag];
  const made = document.createElement(tag);
  owned.add(made);
  start?.(made);
  root.replaceChildren(made);
  return made;
}

const owned = new WeakSet<Element>();
