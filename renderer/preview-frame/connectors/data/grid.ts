import type { Grid } from "@vaadin/grid";
import type { GridSorterDirection } from "@vaadin/grid/vaadin-grid-sorter.js";
import {
  pageName,
  type Drawing,
  type Row,
  type RowPages,
} from "../../../../shared/preview/protocol/rows";
import type { Connector } from "../../contract/connector";
import { offerHeaders } from "./bands";
import { CellPainter } from "./cells";
import { defineSelectionColumn } from "./columns";
import { restoreEarlierMethods } from "./earlier-grid";
import { reportActions } from "./grid-events";
import { cellNames, links, type Column, type GridLink } from "./grid-link";
import { tell } from "./parts";

const standIns = (keys: readonly string[] = []): Row[] => keys.map((key) => ({ key, cells: {} }));

const namesBy =
  (kind: "parts" | "classes") =>
  (column: Column | undefined, { item: { [kind]: names } }: { item: Row }): string =>
    [names?.row, column && names?.[cellNames.get(column) ?? ""]].filter(Boolean).join(" ");

const cellTooltip = ({ item, column }: { item?: Row; column?: Column }): string =>
  item?.tooltips?.[(column && cellNames.get(column)) ?? ""] ?? item?.tooltips?.row ?? "";

/** The actions whose result a control shows at once, before the server has agreed. */
const SHOWN_EARLY = /^(toggle|selectAll|expand)$/;

export const grid: Connector<Grid<Row>> = (element, frame) => {
  const details = new CellPainter(frame);
  let current: RowPages = { revision: -1, pages: {} };
  let orders: { path: string; direction: GridSorterDirection }[] = [];
  let isOutdated = false;
  let selectedKeys: string[] = [];
  const waiting = new Map<string, (rows: Row[], size: number) => void>();
  const link: GridLink = {
    directionOf: (path) => orders.find((each) => each.path === path)?.direction ?? null,
    rowCount: () =>
      Object.entries(current.pages).find(([name]) => name.startsWith(":"))?.[1].size ?? 0,
    tell: (method, ...args) => {
      const shown = element.selectedItems;
      void tell(frame, method, ...args).then(() => {
        const isRedrawn = element.selectedItems !== shown;
        if (SHOWN_EARLY.test(method) && !isRedrawn) element.requestContentUpdate();
      });
    },
  };

  if (frame.scripts) restoreEarlierMethods(element);
  defineSelectionColumn();
  links.set(element, link);
  reportActions(element, link);
  element.itemIdPath = "key";
  element.isItemSelectable = ({ unselectable }) => !unselectable;
  element.dragFilter = ({ item }) => !item.undraggable;
  element.dropFilter = ({ item }) => !item.undroppable;
  element.cellPartNameGenerator = namesBy("parts");
  // Vaadin 25 has dropped it, and add-ons on earlier versions still style their rows with it.
  Object.assign(element, { cellClassNameGenerator: namesBy("classes") });
  element.dataProvider = ({ page: index, parentItem }, answer) => {
    const name = pageName(parentItem?.key ?? null, index);
    const page = current.pages[name];
    if (page) return answer(page.rows, page.size);
    waiting.set(name, answer);
    if (current.revision >= 0) link.tell("showRows", parentItem?.key ?? null, index);
  };

  const showRows = (): void => {
    const due = [...waiting];
    waiting.clear();
    if (isOutdated) element.clearCache();
    else
      for (const [name, answer] of due) {
        const page = current.pages[name];
        if (page) answer(page.rows, page.size);
        else waiting.set(name, answer);
      }
    isOutdated = false;
  };
  const choose =
    (method: string) =>
    (items: readonly (Row | null | undefined)[], byReader?: boolean): void => {
      for (const item of items) if (item && byReader) link.tell(method, item.key);
    };
  const calls = {
    doSelection: choose("select"),
    doDeselection: choose("deselect"),
    scrollTo: (...indexes: number[]) =>
      element.scrollToIndex(...indexes.map((index) => (index < 0 ? Infinity : index))),
  };
  offerHeaders(element, calls);

  return {
    properties: {
      rowPages: (pages: RowPages) => {
        isOutdated ||= pages.revision !== current.revision;
        current = pages;
      },
      selectedKeys: (keys: string[]) => (selectedKeys = keys),
      detailedKeys: (keys?: string[]) => (element.detailsOpenedItems = standIns(keys)),
      expandedKeys: (keys?: string[]) => (element.expandedItems = standIns(keys)),
      selectionMode: () => undefined,
      drawing: (drawing?: Drawing) => details.use(drawing),
      hasDetails: (has?: boolean) =>
        (element.rowDetailsRenderer = has
          ? (root, _, model) => details.paint(root, model.item.cells.details ?? "", model)
          : undefined),
      sortOrders: (next?: typeof orders) => {
        orders = next ?? [];
        for (const sorter of element.querySelectorAll("vaadin-grid-sorter"))
          sorter.direction = link.directionOf(sorter.path ?? "");
      },
    },
    changed: () => {
      showRows();
      const tooltip = element.querySelector(":scope > vaadin-tooltip");
      if (tooltip) Object.assign(tooltip, { generator: cellTooltip });
      if (selectedKeys.join() === element.selectedItems.map(({ key }) => key).join()) return;
      element.selectedItems = standIns(selectedKeys);
      // Vaadin 25 redraws only the rows that changed, which leaves the header's checkbox as it was.
      if (frame.vaadin >= 25) element.requestContentUpdate();
    },
    calls,
  };
};
