import { Handle, methods } from "../java/method-table";
import { Sequence } from "../jdk/sequence";
import { append, clearSlot, inSlot } from "../vaadin/children";
import { COMMON, CONTAINER } from "../vaadin/common";
import type { Component, Entry } from "../vaadin/component";
import { createComponent } from "../vaadin/create";
import { attributes, noEffect, properties, type Method } from "../vaadin/setters";

/** The frame makes a menu of the children in this slot. */
const ITEMS = "menu";

const MENU: Record<string, Method> = {
  addItem: (self, args, run) => {
    const item = createComponent(run, "MenuItem", MENU_ITEM, args);
    append(run, self, [item], ITEMS);
    return item;
  },
  getItems: (self) => new Sequence("List", inSlot(self, ITEMS)),
  removeAll: (self, _, run) => clearSlot(run, self, ITEMS),
};

const SUB_MENU = methods<Component>({
  ...MENU,
  "add addComponent": (self, args, run) => void append(run, self, args, ITEMS),
  addSeparator: noEffect,
});

const MENU_ITEM: Entry = {
  tag: "vaadin-menu-bar-item",
  methods: methods<Component>(
    {
      ...attributes("checked=menu-item-checked"),
      "setCheckable setKeepOpen setDisableOnClick": noEffect,
      getSubMenu: (self) => new Handle("SubMenu", self, SUB_MENU),
    },
    CONTAINER,
  ),
  takes: { texts: "setText setTooltipText", part: "add", listener: "addClickListener" },
};

export const MENUS: Record<string, Entry> = {
  MenuBar: {
    tag: "vaadin-menu-bar",
    methods: methods<Component>(
      {
        ...MENU,
        ...properties("openOnHover reverseCollapseOrder=reverseCollapse"),
        setI18n: noEffect,
      },
      COMMON,
    ),
  },
};
