import type { NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import type { Json, JsonObject } from "../../../protocol/json";
import { choiceOf, choices } from "../../components/base/enums";
import { keptValue } from "../../components/base/members";
import { eventClass } from "../../core/events";
import { listOf, optionalOf } from "../../core/java-values";
import { CLICK_EVENT } from "../../core/names";
import { SortOrder } from "../providers/query";
import type { Column } from "./column";
import { SORT_EVENT, type Grid } from "./grid";
import { GRID_SORT_ORDER, inGrid } from "./names";
import { Selection } from "./selection";
import { TOGGLE_EVENT } from "./selection-classes";

const DROP_LOCATION = inGrid("dnd.GridDropLocation");
const SECTION = inGrid("CellFocusEvent.GridSection");

/** The events that the reader's actions fire, by the word in their `add…Listener`. */
export const GRID_EVENTS = {
  ItemClick: inGrid("ItemClickEvent"),
  ItemDoubleClick: inGrid("ItemDoubleClickEvent"),
  CellFocus: inGrid("CellFocusEvent"),
  ColumnResize: inGrid("ColumnResizeEvent"),
  ColumnReorder: inGrid("ColumnReorderEvent"),
  DragStart: inGrid("dnd.GridDragStartEvent"),
  DragEnd: inGrid("dnd.GridDragEndEvent"),
  Drop: inGrid("dnd.GridDropEvent"),
  Sort: SORT_EVENT,
};

const MOUSE_FACTS = {
  getClientX: "clientX",
  getClientY: "clientY",
  getScreenX: "screenX",
  getScreenY: "screenY",
  getClickCount: "detail",
  getButton: "button",
  isCtrlKey: "ctrlKey",
  isShiftKey: "shiftKey",
  isAltKey: "altKey",
  isMetaKey: "metaKey",
};

function mouseFacts(given: Json | undefined): Record<string, Value> {
  const mouse = Object(given) as JsonObject;
  return Object.fromEntries(
    Object.entries(MOUSE_FACTS).map(([getter, name]) => [
      getter,
      getter.startsWith("is") ? mouse[name] === true : Number(mouse[name]) | 0,
    ]),
  );
}

function sortBy(grid: Grid, column: Column, direction: Json | undefined, withShift: boolean): void {
  const { element } = grid;
  const adds =
    element.attributes.has("multi-sort") &&
    (withShift || element.getProperty("multiSortOnShiftClick") !== true);
  const others = adds ? grid.orders.filter(({ sorted }) => sorted !== column) : [];
  const own = direction ? [new SortOrder(GRID_SORT_ORDER, column, direction === "desc")] : [];
  if (element.getAttribute("multi-sort-priority") !== "append")
    return grid.sort([...own, ...others], true);
  const place = grid.orders.findIndex(({ sorted }) => sorted === column);
  grid.sort(others.toSpliced(place < 0 ? others.length : place, 0, ...own), true);
}

/** Gives the grid's `$server` the methods by which its connector tells what the reader does. */
export function serveReader(grid: Grid): void {
  const { element, machine } = grid;
  const item = (key: Json | undefined): Value | undefined => grid.items.keys.itemOf(key);
  const column = (id: Json | undefined): Column | undefined =>
    grid.columns.find((each) => each.id === id);
  const list = (json: Json | undefined): Json[] => (Array.isArray(json) ? json : []);
  const toggle = (chosen: Value | undefined, on: boolean): void => {
    if (chosen === undefined || grid.selection.mode === "NONE") return;
    machine.invoke(grid.selection.model, on ? "selectFromClient" : "deselectFromClient", chosen);
    grid.selection.show();
  };
  const actions: Record<string, (...args: Json[]) => void> = {
    select: (key) => toggle(item(key), true),
    deselect: (key) => toggle(item(key), false),
    toggle: (key, on, withShift) => {
      toggle(item(key), on === true);
      grid.fire(TOGGLE_EVENT, true, {
        getItem: item(key) ?? null,
        isSelected: on === true,
        isShiftKey: withShift === true,
      });
    },
    selectAll: (on) => {
      const { selection, items } = grid;
      if (selection instanceof Selection)
        selection.update(on ? items.all() : [], selection.items, true);
    },
    sortBy: (id, direction, withShift) => {
      const sorted = column(id);
      if (sorted?.sortable) sortBy(grid, sorted, direction, withShift === true);
    },
    activate: (key) => {
      const active = item(key);
      if (active === undefined) return;
      if (grid.selection.mode === "SINGLE") toggle(active, !grid.selection.has(active));
      if (grid.details.renderer === null || keptValue(grid, "DetailsVisibleOnClick") === false)
        return;
      const wasShown = grid.detailed.has(key as string);
      for (const each of grid.detailed.values()) grid.showDetails(each, false);
      grid.showDetails(active, !wasShown);
    },
    clickItem: (key, id, mouse, isDouble) => {
      const facts = {
        ...mouseFacts(mouse),
        getItem: item(key) ?? null,
        getColumn: column(id) ?? null,
      };
      if (facts.getItem !== null)
        grid.fire(isDouble ? GRID_EVENTS.ItemDoubleClick : GRID_EVENTS.ItemClick, true, facts);
    },
    focusCell: (key, id, section) =>
      grid.fire(GRID_EVENTS.CellFocus, true, {
        getItem: optionalOf(machine, item(key)),
        getColumn: optionalOf(machine, column(id)),
        getSection: choiceOf(machine, SECTION, section),
        isBodyCell: section === "body",
        isHeaderCell: section === "header",
        isFooterCell: section === "footer",
      }),
    resizeColumn: (id, width) => {
      const resized = column(id);
      if (!resized || typeof width !== "string") return;
      resized.element.setProperty("width", width);
      resized.element.setProperty("flexGrow", 0);
      grid.fire(GRID_EVENTS.ColumnResize, true, { getResizedColumn: resized });
    },
    reorderColumns: (ids) =>
      grid.fire(GRID_EVENTS.ColumnReorder, true, {
        getColumns: listOf(
          machine,
          list(ids).flatMap((id) => column(id) ?? []),
        ),
      }),
    startDrag: (keys) =>
      grid.fire(GRID_EVENTS.DragStart, true, {
        getDraggedItems: listOf(
          machine,
          list(keys).flatMap((key) => item(key) ?? []),
        ),
      }),
    endDrag: () => grid.fire(GRID_EVENTS.DragEnd, true),
    drop: (key, location, text) =>
      grid.fire(GRID_EVENTS.Drop, true, {
        getDropTargetItem: optionalOf(machine, item(key)),
        getDropLocation: choiceOf(machine, DROP_LOCATION, location),
        getDataTransferText: typeof text === "string" ? text : null,
      }),
  };
  for (const [name, run] of Object.entries(actions)) element.serve(name, run);
}

const facts = (name: string, getters: string): NativeClass =>
  eventClass(name, { getters: { [`${getters}()`]: null } });

/** Follows the events of Grid, as in Flow 24.9 and 25.3. */
export const GRID_EVENT_CLASSES: NativeClass[] = [
  choices(DROP_LOCATION, "ON_TOP ABOVE BELOW EMPTY"),
  choices(inGrid("dnd.GridDropMode"), "BETWEEN ON_TOP ON_TOP_OR_BETWEEN ON_GRID"),
  choices(SECTION, "HEADER BODY FOOTER"),
  eventClass(GRID_EVENTS.ItemClick, {
    extends: CLICK_EVENT,
    getters: { "T getItem()": null, "getColumn()": null },
  }),
  eventClass(GRID_EVENTS.ItemDoubleClick, { extends: GRID_EVENTS.ItemClick }),
  facts(GRID_EVENTS.CellFocus, "getItem|getColumn|getSection|isBodyCell|isHeaderCell|isFooterCell"),
  facts(GRID_EVENTS.ColumnResize, "getResizedColumn"),
  facts(GRID_EVENTS.ColumnReorder, "getColumns"),
  facts(GRID_EVENTS.DragStart, "getDraggedItems"),
  eventClass(GRID_EVENTS.DragEnd, {}),
  facts(GRID_EVENTS.Drop, "getDropTargetItem|getDropLocation|getDataTransferText"),
  facts(SORT_EVENT, "getSortOrder"),
  eventClass(TOGGLE_EVENT, { getters: { "T getItem()": null, "isSelected|isShiftKey()": null } }),
];
