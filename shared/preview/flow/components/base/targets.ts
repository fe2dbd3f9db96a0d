import type { Methods } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { Registration } from "../../core/java-values";
import { uiOf } from "../../core/ui";
import type { Element } from "../../dom/element";
import type { Undo } from "../../dom/state-node";
import { keep, kept, keptValue } from "./members";

/** Keeps an overlay in the body, with its target in a property, for as long as that is attached. */
export function accompany(target: Element, overlay: Element, property: string): Undo {
  let added = false;
  const arrive = (): void => {
    overlay.setProperty(property, target.reference);
    if (overlay.parent) return;
    added = true;
    uiOf(target.machine).element.append(overlay);
  };
  const leave = (): void => {
    overlay.setProperty(property, null);
    if (added) overlay.remove();
    added = false;
  };
  let cancel = target.beforeResponse(arrive);
  const unwatch = target.watch({
    detached: () => {
      cancel();
      leave();
      cancel = target.beforeResponse(arrive);
    },
  });
  return () => {
    cancel();
    unwatch();
    leave();
  };
}

/** `setTarget` and `getTarget`. */
export function targeting(property: string, check: (target: Element) => void): Methods<Component> {
  return kept("Component", "Target", (self, target: Value) => {
    if (target !== null) check(elementOf(self.machine, target));
    const earlier = keptValue(self, "Company");
    if (earlier instanceof Registration) earlier.undo();
    const undo =
      target === null ? null : accompany(elementOf(self.machine, target), self.element, property);
    keep(self, "Company", undo && new Registration(undo));
  });
}
