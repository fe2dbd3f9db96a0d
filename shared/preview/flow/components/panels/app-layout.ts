import type { NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { nonNull } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { component, property } from "../../core/tables";
import { soleChild } from "../base/children";
import { choices, chosen, type Choice } from "../base/enums";
import { addToSlot, elementsOf } from "../base/members";
import { ROUTER_LAYOUT } from "../base/names";
import { beanClass, translated } from "../base/texts";
import { BUTTON, DRAWER_TOGGLE } from "../controls/button";

const APP_LAYOUT = inComponent("applayout.AppLayout");

/** Follows `AppLayout`, as in Flow 24.9 and 25.3. */
export const APP_LAYOUTS: NativeClass[] = [
  component(APP_LAYOUT, {
    tag: "vaadin-app-layout",
    implements: [ROUTER_LAYOUT],
    initialise: ({ self }) => {
      for (const name of ["drawerOpened", "overlay"]) self.element.synchronise(name);
    },
    methods: {
      ...soleChild("Content"),
      "remove(Component...)": (call, children: Value[]) => {
        for (const child of elementsOf(
          call,
          children.filter((each) => each !== null),
        ))
          child.remove();
      },
      ...translated(),
      ...property("boolean", "DrawerOpened", { fallback: true }),
      ...chosen("PrimarySection", `${APP_LAYOUT}.Section`, { fallback: "navbar" }),
      "setPrimarySection(Section)": ({ self }, section: Choice | null) => {
        const { data } = nonNull(section);
        self.element.setProperty("primarySection", data === "navbar" ? undefined : data);
      },
      "isOverlay()": ({ self }) => self.element.getProperty("overlay") === true,
      "addToDrawer(Component?...)": (call, children: Value[]) =>
        addToSlot(call, "drawer", children),
      "addToNavbar(Component?...)": (call, children: Value[]) =>
        addToSlot(call, "navbar", children),
      "addToNavbar(boolean, Component?...)": (call, touch: boolean, children: Value[]) =>
        addToSlot(call, touch ? "navbar touch-optimized" : "navbar", children),
      "afterNavigation()": () => {},
      "showRouterLayoutContent(HasElement)": ({ self, machine }, content: Value) => {
        machine.invoke(self, "setContent", content);
        machine.invoke(self, "afterNavigation");
      },
    },
  }),
  choices(`${APP_LAYOUT}.Section`, "NAVBAR DRAWER"),
  beanClass(`${APP_LAYOUT}.AppLayoutI18n`, "Drawer"),
  component(DRAWER_TOGGLE, { tag: "vaadin-drawer-toggle", extends: BUTTON }),
];
