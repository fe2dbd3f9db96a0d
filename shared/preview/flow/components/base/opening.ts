import type { Methods } from "../../../language/library/native-class";
import type { Component } from "../../core/component";
import { listens } from "../../core/events";
import { property } from "../../core/tables";

export const isOpened = ({ element }: Component): boolean => element.getProperty("opened") === true;

/** Follows `opened` on both sides. `react` runs before the event's listeners. */
export function watchOpened(
  self: Component,
  eventName: string,
  react?: (opened: boolean) => void,
): void {
  const { element } = self;
  // The reader can close an overlay whose content is disabled.
  element.synchronise("opened").whenDisabled = true;
  element.onProperty("opened", ({ value, oldValue, fromClient }) => {
    if (Boolean(value) === Boolean(oldValue)) return;
    react?.(value === true);
    self.fire(eventName, fromClient, { isOpened: value === true });
  });
}

/** The methods of a component that `watchOpened` follows. */
export function opening(eventName: string): Methods<Component> {
  return {
    ...property("boolean", "Opened"),
    ...listens("addOpenedChangeListener", eventName),
    "open|close()": ({ self, machine, name }) => machine.invoke(self, "setOpened", name === "open"),
  };
}
