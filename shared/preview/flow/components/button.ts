import type { Unknown, Value } from "../../language/values/value";
import { elementOf, type Component } from "../core/component";
import { addListener } from "../core/events";
import * as names from "../core/names";
import { component, property } from "../core/tables";

type Text = string | Unknown | null;

function setText({ element }: Component, text: Text): void {
  const icons = element.children.filter((child) => !child.isText);
  element.setText(text);
  element.append(...icons);
}

export const BUTTON = component(names.inComponent("button.Button"), {
  tag: "vaadin-button",
  implements: [
    names.CLICK_NOTIFIER,
    names.FOCUSABLE,
    names.HAS_SIZE,
    names.HAS_TEXT,
    names.HAS_THEME,
  ],
  constructors: {
    "()": () => {},
    "(String?)": ({ self }, text: Text) => setText(self, text),
    "(Component)": ({ self, machine }, icon: Value) =>
      self.element.setSlot("prefix", elementOf(machine, icon)),
    "(String?, ComponentEventListener)": ({ self }, text: Text, listener: Value) => {
      setText(self, text);
      addListener(self, names.CLICK_EVENT, listener);
    },
  },
  methods: {
    ...property("boolean", "Autofocus"),
    "setText(String?)": ({ self }, text: Text) => setText(self, text),
    "click()": ({ self }) => {
      if (self.element.enabledInTree) self.fire(names.CLICK_EVENT, false);
    },
  },
});
