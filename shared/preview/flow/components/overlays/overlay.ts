import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { Component } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { nonNull, optionalOf } from "../../core/java-values";
import { plainValue } from "../../core/json-values";
import { HAS_COMPONENTS, HAS_SIZE } from "../../core/names";
import { unsupported } from "../../core/refusals";
import { component, type ComponentTable } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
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

/** Until Vaadin 25 an overlay is an element of its own, which has the role. */
function setRole({ self: { element }, machine }: Call<Component>, role: string | null): void {
  if (vaadinMajor(machine) >= 25) element.setAttribute("role", nonNull(role));
  else element.setProperty("overlayRole", nonNull(role));
}

const roleOf = ({ element }: Component): Value =>
  element.getAttribute("role") ?? plainValue("String", element.getProperty("overlayRole"));

export const ROLES: Methods<Component> = {
  "setRole|setOverlayRole(String)": setRole,
  "getRole|getOverlayRole()": ({ self }) => roleOf(self),
  "getAriaRole()": ({ self, machine }) => optionalOf(machine, roleOf(self)),
};

/** The start of a dialog or a popover. */
export function startAsDialog(call: Call<Component>): void {
  call.self.element.setProperty("opened", false);
  setRole(call, "dialog");
}

/** What is styled is not the component's own element. */
export const OVERLAY_STYLES: Methods<Component> = {
  ...unsupported("An overlay does not support adding styles to it directly.", "getStyle()"),
  "setClassName(String)": ({ self, machine }, names: string | null) => {
    const splits = vaadinMajor(machine) < 25 || self.element.tag === "vaadin-notification";
    self.element.setAttribute("class", splits ? null : names);
    if (splits && names !== null) machine.invoke(self, "addClassNames", ...names.split(" "));
  },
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
      methods: {
        ...opening(changed),
        ...listens("addClosedListener", closed),
        ...OVERLAY_STYLES,
        ...methods,
      },
    }),
    eventClass(changed, { getters: { "boolean isOpened()": null } }),
    eventClass(closed, {}),
  ];
}
