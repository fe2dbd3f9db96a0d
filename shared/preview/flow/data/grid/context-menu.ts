import { nativeClass, type NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import type { Json, JsonObject } from "../../../protocol/json";
import { delegating, kept, keptValue } from "../../components/base/members";
import { Menu, type MenuItem } from "../../components/menus/menu";
import {
  CONTEXT_MENU_BASE,
  MENU_ITEM_BASE,
  SUB_MENU_BASE,
  TARGET,
} from "../../components/menus/menu-classes";
import { addListener, eventClass, listens, listensWrapped } from "../../core/events";
import { optionalOf } from "../../core/java-values";
import { CLICK_EVENT, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { component } from "../../core/tables";
import { callListener } from "../../core/turn";
import { Grid } from "./grid";
import { inGrid } from "./names";

const MENU = inGrid("contextmenu.GridContextMenu");
const ITEM = inGrid("contextmenu.GridMenuItem");
const SUB_MENU = inGrid("contextmenu.GridSubMenu");
const CLICKED = `${MENU}.GridContextMenuItemClickEvent`;
const OPENED = `${MENU}.GridContextMenuOpenedEvent`;

class GridMenu extends Menu {
  override itemClass = ITEM;
  override subMenuClass = SUB_MENU;
  override listen = "addMenuItemClickListener";
  /** What the reader opened it on. */
  private item: Value = null;
  private columnId: Value = null;

  get facts(): Record<string, Value> {
    const { machine } = this;
    return {
      getGrid: keptValue(this, "Target"),
      getItem: optionalOf(machine, this.item),
      getColumnId: optionalOf(machine, this.columnId),
    };
  }

  override beforeOpen(detail: Json): boolean {
    const grid = keptValue(this, "Target");
    const { key, column } = Object(detail) as JsonObject;
    if (!(grid instanceof Grid)) return true;
    this.item = grid.items.keys.itemOf(key) ?? null;
    this.columnId =
      grid.columns.find(({ id }) => id === column)?.element.getAttribute("id") ?? null;
    const handler = keptValue(this, "DynamicContentHandler");
    return handler === null || callListener(this.machine, handler, this.item) !== false;
  }
}

/** Follows `GridContextMenu`, as in Flow 24.9 and 25.3. */
export const GRID_MENUS: NativeClass[] = [
  eventClass(CLICKED, { getters: { "getGrid|getItem()": null } }),
  eventClass(OPENED, { getters: { "getItem|getColumnId|isOpened()": null } }),
  nativeClass(SUB_MENU, { extends: SUB_MENU_BASE }),
  component<MenuItem>(ITEM, {
    extends: MENU_ITEM_BASE,
    initialise: ({ self }) =>
      void addListener(self, CLICK_EVENT, () =>
        self.fire(CLICKED, true, (self.menu as GridMenu).facts),
      ),
    methods: listens("addMenuItemClickListener", CLICKED),
  }),
  component<GridMenu>(MENU, {
    extends: CONTEXT_MENU_BASE,
    state: GridMenu,
    initialise: ({ self }) =>
      void self.element.onProperty("opened", ({ value, fromClient }) =>
        self.fire(OPENED, fromClient, { ...self.facts, isOpened: value === true }),
      ),
    constructors: delegating({ "()": "", "(Grid)": "setTarget" }),
    methods: {
      ...kept("SerializablePredicate", "DynamicContentHandler"),
      ...listensWrapped("addGridContextMenuOpenedListener", OPENED),
      "setTarget(Component)": (call, target: Value) => {
        if (target !== null && !call.machine.isInstance(target, inComponent("grid.Grid")))
          refuse("Only an instance of Grid can be used as the target for GridContextMenu.");
        return TARGET["setTarget(Component)"]?.(call, target as never);
      },
    },
  }),
];
