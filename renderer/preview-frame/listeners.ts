import type { Action, PreviewNode } from "../../shared/preview/types";
import type { Drawing } from "./drawing";
import { tell } from "./parent";

function perform(action: Action, { elements }: Drawing): void {
  if (action.kind === "navigate") return tell(action);
  const overlay = elements.get(action.node);
  if (overlay) Reflect.set(overlay, "opened", action.kind !== "close");
}

/** The event of the element that stands for a listener's. */
function eventFor(tag: string, on: string): string {
  if (tag === "vaadin-menu-bar-item" && on === "click") return "chosen";
  return on === "change" && /^vaadin-(list-box|upload)$/.test(tag) ? "click" : on;
}

/** Makes a component's click triggers and listeners work. */
export function wire(element: HTMLElement, node: PreviewNode, drawing: Drawing): void {
  for (const { on, actions, lines } of node.listeners ?? []) {
    const highlights = node.triggers?.some((trigger) => trigger.on === on);
    element.addEventListener(eventFor(node.tag, on), () => {
      // What the demo itself highlights says more than the listener's lines.
      if (!actions) tell({ kind: "needs-live", lines: highlights ? null : lines });
      for (const action of actions ?? []) perform(action, drawing);
    });
  }
  for (const { on, target } of node.triggers ?? []) {
    if (on !== "click") continue;
    element.addEventListener(eventFor(node.tag, on), () => tell({ kind: "highlight", target }));
  }
}
