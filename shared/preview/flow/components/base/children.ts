import type { Call, Methods } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { refuse } from "../../core/refusals";
import { Element } from "../../dom/element";
import { elementsOf, keep, keptValue, type Text } from "./members";

/** The children that are in no named slot. */
export function unslotted({ element }: Component): Element[] {
  return element.children.filter(({ attributes }) => !attributes.has("slot"));
}

export function componentsOf(elements: readonly Element[]): Component[] {
  return elements.flatMap((element) => componentOf(element) ?? []);
}

/** Puts a text in the place of the children that are in no named slot. */
export function setOwnText({ self, machine }: Call<Component>, text: Text): void {
  for (const old of unslotted(self)) old.remove();
  if (text) self.element.append(Element.text(machine, text));
}

/** `setX` and `getX` for such a text, where Flow tells an empty one from none. */
export function ownText(javaName: string): Methods<Component> {
  return {
    [`set${javaName}(String?)`]: (call, text: Text) => {
      setOwnText(call, text);
      keep(call.self, javaName, text);
    },
    [`String get${javaName}()`]: ({ self }) =>
      self.element.getText() ||
      (keptValue(self, javaName) === "" && unslotted(self).length === 0 ? "" : null),
  };
}

/** Lets a plain element stand for a component of Flow's own, which marks itself when it is disabled. */
export function showingDisabled(element: Element): Element {
  element.watch({ enabledChanged: (enabled) => element.setAttribute("disabled", !enabled) });
  return element;
}

/** A new element that holds a text. */
export function textElement({ machine }: Call<unknown>, tag: string, text: Text): Element {
  const element = new Element(machine, tag);
  element.setText(text);
  return element;
}

export function setSoleChild({ self, machine }: Call<Component>, child: Value): void {
  for (const old of unslotted(self)) old.remove();
  if (child === null) return;
  elementOf(machine, child).setAttribute("slot", null);
  self.element.append(elementOf(machine, child));
}

/** `setX(Component)` and `getX()` for the one child that is in no named slot. */
export function soleChild(javaName: string): Methods<Component> {
  return {
    [`set${javaName}(Component?)`]: setSoleChild,
    [`get${javaName}()`]: ({ self }) => componentOf(unslotted(self)[0]) ?? null,
  };
}

/** `remove`, for a component that puts its children in slots. */
export function removing(strangers: "refused" | "ignored"): Methods<Component> {
  return {
    "remove(Component...)": (call, children: Value[]) => {
      for (const child of elementsOf(call, children)) {
        if (child.parent === call.self.element) {
          child.setAttribute("slot", null);
          child.remove();
        } else if (strangers === "refused")
          refuse("The given component is not a child of this component");
      }
    },
  };
}

/** Puts a child at an index that counts only some of the children. */
export function insertAmong(
  parent: Element,
  some: readonly Element[],
  index: number,
  child: () => Element,
): void {
  if (index < 0 || index > some.length)
    refuse(`Cannot insert to index ${index} when there are ${some.length} children`);
  const next = some[index];
  parent.insert(next ? parent.children.indexOf(next) : parent.children.length, child());
}
