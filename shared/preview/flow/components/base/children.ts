import type { Call, Methods } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { streamOf } from "../../core/java-values";
import { Element } from "../../dom/element";
import { elementsOf, type Text } from "./members";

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

/** A new element that holds a text. */
export function textElement({ machine }: Call<unknown>, tag: string, text: Text): Element {
  const element = new Element(machine, tag);
  element.setText(text);
  return element;
}

/** `setX(Component)` and `getX()` for the one child that is in no named slot. */
export function soleChild(javaName: string): Methods<Component> {
  return {
    [`set${javaName}(Component?)`]: ({ self, machine }, child: Value) => {
      for (const old of unslotted(self)) old.remove();
      if (child === null) return;
      elementOf(machine, child).setAttribute("slot", null);
      self.element.append(elementOf(machine, child));
    },
    [`get${javaName}()`]: ({ self }) => componentOf(unslotted(self)[0]) ?? null,
  };
}

/** `remove`, for a component that puts its children in slots. */
export const REMOVING: Methods<Component> = {
  "remove(Component...)": (call, children: Value[]) => {
    for (const child of elementsOf(call, children)) {
      if (child.parent !== call.self.element) continue;
      child.setAttribute("slot", null);
      child.remove();
    }
  },
};

/** For a `HasComponents` whose named slots hold parts of its own. */
export const CONTENT_ONLY: Methods<Component> = {
  "removeAll()": ({ self }) => unslotted(self).forEach((child) => child.remove()),
  "getChildren()": ({ self, machine }) => streamOf(machine, componentsOf(unslotted(self))),
  "addComponentAtIndex(int, Component?)": ({ self, machine }, index: number, child: Value) => {
    const { element } = self;
    const next = unslotted(self)[index];
    element.insert(
      next ? element.children.indexOf(next) : element.children.length,
      elementOf(machine, child),
    );
  },
};
