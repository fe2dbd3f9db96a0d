import type { Call, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { inComponent } from "../../core/names";
import { component, property } from "../../core/tables";
import { REMOVING, soleChild } from "../base/children";
import { choices, chosen } from "../base/enums";
import { elementsOf } from "../base/members";
import { ROUTER_LAYOUT } from "../base/names";
import { beanClass, translated } from "../base/texts";
import { BUTTON } from "../controls/button";

const APP_LAYOUT = inComponent("applayout.AppLayout");

function addTo(call: Call<Component>, name: string, children: Value[]): void {
  call.self.element.addToSlot(name, ...elementsOf(call, children));
}

export const APP_LAYOUTS: NativeClass[] = [
  component(APP_LAYOUT, {
    tag: "vaadin-app-layout",
    implements: [ROUTER_LAYOUT],
    initialise: ({ self }) => {
      for (const name of ["drawerOpened", "overlay"]) self.element.synchronise(name);
    },
    methods: {
      ...soleChild("Content"),
      ...REMOVING,
      ...translated(),
      ...property("boolean", "DrawerOpened", { fallback: true }),
      ...chosen("PrimarySection", `${APP_LAYOUT}.Section`, { fallback: "navbar" }),
      "isOverlay()": ({ self }) => self.element.getProperty("overlay") === true,
      "addToDrawer(Component?...)": (call, children: Value[]) => addTo(call, "drawer", children),
      "addToNavbar(Component?...)": (call, children: Value[]) => addTo(call, "navbar", children),
      "addToNavbar(boolean, Component?...)": (call, touch: boolean, children: Value[]) =>
        addTo(call, touch ? "navbar touch-optimized" : "navbar", children),
      "afterNavigation()": () => {},
      "showRouterLayoutContent(HasElement)": ({ self, machine }, content: Value) => {
        machine.invoke(self, "setContent", content);
        machine.invoke(self, "afterNavigation");
      },
    },
  }),
  choices(`${APP_LAYOUT}.Section`, "NAVBAR DRAWER"),
  beanClass(`${APP_LAYOUT}.AppLayoutI18n`, "Drawer"),
  component(inComponent("applayout.DrawerToggle"), {
    tag: "vaadin-drawer-toggle",
    extends: BUTTON,
    methods: soleChild("Icon"),
  }),
];
