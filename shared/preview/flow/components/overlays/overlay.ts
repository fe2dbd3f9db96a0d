import type { Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { HAS_COMPONENTS, HAS_SIZE } from "../../core/names";
import { component, type ComponentTable } from "../../core/tables";
import { uiOf } from "../../core/ui";
import { HAS_THEME_VARIANT } from "../base/names";
import { isOpened, opening, watchOpened } from "../base/opening";

/** A component that joins the UI by itself while it is open, if the demo has put it nowhere. */
export class Overlay extends Component {
  modal = false;
  private addedItself = false;

  follow(opened: boolean): void {
    const { element } = this;
    const ui = uiOf(this.machine);
    ui.setModal(element, opened && this.modal);
    ui.element.beforeResponse(() => {
      if (isOpened(this) && !element.parent) {
        this.addedItself = true;
        ui.element.append(element);
      } else if (!isOpened(this) && this.addedItself) {
        this.addedItself = false;
        element.remove();
      }
      ui.setModal(element, isOpened(this) && this.modal);
    });
  }

  setModal(modal: boolean): void {
    this.modal = modal;
    if (isOpened(this)) this.follow(true);
  }
}

export const ROLES: Methods<Component> = {
  "setRole|setOverlayRole(String)": ({ self }, role: string | null) =>
    self.element.setProperty("overlayRole", role),
  "getRole|getOverlayRole()": ({ self }) =>
    (self.element.getProperty("overlayRole") ?? "dialog") as Value,
};

/** An overlay's class, with its `OpenedChangeEvent` and `ClosedEvent`. */
export function overlay(
  name: string,
  { initialise, methods, ...table }: ComponentTable<Overlay>,
): NativeClass[] {
  const [changed, closed] = [`${name}.OpenedChangeEvent`, `${name}.ClosedEvent`];
  return [
    component<Overlay>(name, {
      state: Overlay,
      implements: [HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT],
      ...table,
      initialise: (call) => {
        const { self } = call;
        watchOpened(self, changed, (opened) => {
          self.follow(opened);
          if (!opened) uiOf(self.machine).element.beforeResponse(() => self.fire(closed, true));
        });
        initialise?.(call);
      },
      methods: { ...opening(changed), ...listens("addClosedListener", closed), ...methods },
    }),
    eventClass(changed, { getters: { "boolean isOpened()": null } }),
    eventClass(closed, {}),
  ];
}
