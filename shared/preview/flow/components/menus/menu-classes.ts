import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { addListener, eventClass, listens } from "../../core/events";
import * as names from "../../core/names";
import { notNull } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component, mixin, property } from "../../core/tables";
import { choices, chosen, POSITIONS } from "../base/enums";
import { delegating, properties } from "../base/members";
import { HAS_OVERLAY_CLASS_NAME, HAS_THEME_VARIANT } from "../base/names";
import { isOpened, watchOpened } from "../base/opening";
import { targeting } from "../base/targets";
import { beanClass, translated } from "../base/texts";
import { DISABLING_ON_CLICK } from "../controls/button";
import { ENTRIES, inContextMenu, Menu, MenuItem, SubMenu } from "./menu";

export const CONTEXT_MENU_BASE = inContextMenu("ContextMenuBase");
export const MENU_ITEM_BASE = inContextMenu("MenuItemBase");
export const SUB_MENU_BASE = inContextMenu("SubMenuBase");
const HAS_MENU_ITEMS = inContextMenu("HasMenuItems");
const CHANGED = `${CONTEXT_MENU_BASE}.OpenedChangeEvent`;
const MENU_BAR = names.inComponent("menubar.MenuBar");

class Bar extends Menu {
  override itemClass = `${MENU_BAR}Item`;
  override rootItemClass = `${MENU_BAR}RootItem`;
}

const isParent = ({ subMenu }: MenuItem): boolean => Boolean(subMenu?.element.children.length);

function setThemes({ self, name }: Call<MenuItem>, themes: string[]): void {
  const { element } = self;
  for (const theme of themes) self.themes[name.startsWith("add") ? "add" : "delete"](theme);
  element.setAttribute("theme", [...self.themes].map(String).join(" ") || null);
  element.setProperty("__theme", element.getAttribute("theme") ?? undefined);
}

const ITEM: Methods<MenuItem> = {
  ...DISABLING_ON_CLICK,
  ...property("boolean", "Checkable", { name: "_checkable" }),
  ...property("boolean", "Checked", { name: "_checked" }),
  ...property("boolean", "KeepOpen", { name: "_keepOpen" }),
  "setKeepOpen(boolean)": ({ self }, keepOpen: boolean) => {
    if (keepOpen && isParent(self))
      throw javaError("IllegalStateException", "An item with a sub menu cannot be kept open");
    self.element.setProperty("_keepOpen", keepOpen);
  },
  ...property("String", "TooltipText", { name: "tooltip" }),
  ...chosen("TooltipPosition", names.inComponent("shared.Tooltip.TooltipPosition")),
  "setCheckable(boolean)": ({ self }, checkable: boolean) => {
    if (checkable && isParent(self))
      throw javaError("IllegalStateException", "A checkable item cannot have a sub menu");
    self.element.setProperty("_checkable", checkable);
    if (!checkable) self.element.setProperty("_checked", false);
  },
  "setChecked(boolean)": ({ self: { element } }, checked: boolean) => {
    if (checked && element.getProperty("_checkable") !== true)
      throw javaError("IllegalStateException", "Trying to set a non-checkable menu item checked.");
    element.setProperty("_checked", checked);
  },
  "getContextMenu()": ({ self }) => (self.menu instanceof Bar ? null : self.menu),
  "getSubMenu()": ({ self }) => self.menu && (self.subMenu ??= new SubMenu(self.menu, self)),
  "isParentItem()": ({ self }) => isParent(self),
  "addThemeNames|removeThemeNames(String...)": setThemes,
  "hasThemeName(String)": ({ self }, theme: string) => self.themes.has(theme),
};

export const TARGET = targeting("listenOn", (target) => target.refuseIfText());

function startContextMenu({ self }: Call<Menu>): void {
  const { element } = self;
  element.setProperty("opened", false);
  watchOpened(self, CHANGED);
  element.on(
    "vaadin-context-menu-before-open",
    ({ data }) => {
      if (self.beforeOpen(data["event.detail"] ?? {})) callFunction(element, "$connector.openMenu");
    },
    { data: ["event.detail"] },
  );
}

/** Follows `ContextMenu`, `MenuBar` and `MenuItem`, as in Flow 24.9 and 25.3. */
export const MENUS: NativeClass[] = [
  mixin(HAS_MENU_ITEMS, {}, []),
  component(MENU_ITEM_BASE, {
    tag: "vaadin-context-menu-item",
    state: MenuItem,
    implements: [names.HAS_ARIA_LABEL, names.HAS_COMPONENTS, names.HAS_TEXT],
    initialise: ({ self }) =>
      void addListener(self, names.CLICK_EVENT, () => {
        const { element } = self;
        if (element.getProperty("_checkable"))
          element.setProperty("_checked", !element.getProperty("_checked"));
      }),
    methods: ITEM,
  }),
  component(inContextMenu("MenuItem"), {
    extends: MENU_ITEM_BASE,
    implements: [names.CLICK_NOTIFIER],
  }),
  nativeClass<SubMenu>(SUB_MENU_BASE, {
    changes: "by-property",
    methods: { ...ENTRIES, "getParentMenuItem()": ({ self }) => self.parent },
  }),
  nativeClass(inContextMenu("SubMenu"), { extends: SUB_MENU_BASE, implements: [HAS_MENU_ITEMS] }),
  component<Menu>(CONTEXT_MENU_BASE, {
    tag: "vaadin-context-menu",
    state: Menu,
    implements: [HAS_OVERLAY_CLASS_NAME, names.HAS_COMPONENTS],
    initialise: startContextMenu,
    methods: {
      ...ENTRIES,
      ...TARGET,
      ...properties("boolean", "OpenOnClick"),
      ...listens("addOpenedChangeListener", CHANGED),
      "isOpened()": ({ self }) => isOpened(self),
      "close()": ({ self }) => void callFunction(self.element, "close"),
    },
  }),
  component(inContextMenu("ContextMenu"), {
    extends: CONTEXT_MENU_BASE,
    implements: [HAS_MENU_ITEMS],
    constructors: delegating({ "()": "", "(Component)": "setTarget" }),
    methods: notNull(chosen("Position", inContextMenu("ContextMenuPosition"))),
  }),
  choices(inContextMenu("ContextMenuPosition"), POSITIONS),
  eventClass(CHANGED, { getters: { "boolean isOpened()": null } }),
  component<Menu>(MENU_BAR, {
    tag: "vaadin-menu-bar",
    state: Bar,
    implements: [
      HAS_MENU_ITEMS,
      names.HAS_ENABLED,
      names.HAS_SIZE,
      HAS_THEME_VARIANT,
      HAS_OVERLAY_CLASS_NAME,
    ],
    methods: {
      ...ENTRIES,
      ...translated(),
      ...properties("boolean", "OpenOnHover TabNavigation"),
      ...property("boolean", "ReverseCollapseOrder", { name: "reverseCollapse" }),
      "setTooltipText(MenuItem, String)": ({ machine }, item: Value, text: string | null) =>
        machine.invoke(item, "setTooltipText", text),
      "close()": ({ self }) => void callFunction(self.element, "close"),
    },
  }),
  component(`${MENU_BAR}Item`, { tag: "vaadin-menu-bar-item", extends: inContextMenu("MenuItem") }),
  component(`${MENU_BAR}RootItem`, {
    extends: `${MENU_BAR}Item`,
    methods: {
      "setCheckable(boolean)": (_, checkable: boolean) => {
        if (checkable)
          throw javaError(
            "UnsupportedOperationException",
            "A root level item in a MenuBar can not be checkable",
          );
      },
    },
  }),
  beanClass(`${MENU_BAR}.MenuBarI18n`, "MoreOptions"),
];
