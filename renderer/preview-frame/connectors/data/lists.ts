import type { ComboBox } from "@vaadin/combo-box";
import type { MultiSelectComboBox } from "@vaadin/multi-select-combo-box";
import type { Select } from "@vaadin/select";
import type { VirtualList } from "@vaadin/virtual-list";
import {
  pageName,
  PAGE_SIZE,
  type Drawing,
  type Row,
  type RowPage,
  type RowPages,
} from "../../../../shared/preview/protocol/rows";
import type { Connector } from "../../contract/connector";
import { passClasses } from "../overlay-content";
import { CellPainter } from "./cells";
import { tell } from "./parts";

export const virtualList: Connector<VirtualList<Row | undefined>> = (element, frame) => {
  const painter = new CellPainter(frame);
  const asked = new Set<number>();
  let current: RowPages = { revision: -1, pages: {} };
  element.renderer = (root, _, { index }) => {
    const page = Math.floor(index / PAGE_SIZE);
    const item = current.pages[pageName(null, page)]?.rows[index % PAGE_SIZE];
    painter.paint(root, item?.cells.item, item && { item, index });
    if (!item && !asked.has(page)) void tell(frame, "showRows", null, page);
    if (!item) asked.add(page);
  };
  return {
    properties: {
      drawing: (drawing?: Drawing) => painter.use(drawing),
      rowPages: (pages: RowPages) => {
        current = pages;
        asked.clear();
        const size = Object.values(pages.pages).at(-1)?.size ?? 0;
        if (element.items?.length !== size) element.items = Array<undefined>(size);
      },
    },
    children: () => undefined,
    changed: () => element.requestContentUpdate(),
    calls: { scrollTo: (index: number) => element.scrollToIndex(index < 0 ? Infinity : index) },
  };
};

export const comboBox: Connector<ComboBox<Row> | MultiSelectComboBox<Row>> = (element, frame) => {
  const painter = new CellPainter(frame);
  const isMultiple = "selectedItems" in element;
  const chosen = (): Row[] =>
    isMultiple ? element.selectedItems : element.selectedItem ? [element.selectedItem] : [];
  Object.assign(element, { itemIdPath: "key", itemValuePath: "key", itemLabelPath: "label" });
  Object.defineProperty(element, "chosen", { get: chosen });
  element.itemClassNameGenerator = ({ className }) => className ?? "";
  element.renderer = (root: HTMLElement, _: unknown, model: { item: Row; index: number }) =>
    painter.paint(root, model.item.cells?.item ?? model.item.label ?? "", model);
  element.dataProvider = ({ filter, page }, answer) =>
    void tell(frame, "fetchItems", filter, page).then((result) => {
      const { rows = [], size = 0 } = (result ?? {}) as Partial<RowPage>;
      answer(rows, size);
    });
  (element as HTMLElement).addEventListener("change", () =>
    element.dispatchEvent(new Event("chosen-changed")),
  );
  return {
    properties: {
      chosen: (rows?: Row[]) =>
        Object.assign(
          element,
          isMultiple ? { selectedItems: rows ?? [] } : { selectedItem: rows?.[0] ?? null },
        ),
      drawing: (drawing?: Drawing) => painter.use(drawing),
      revision: () => element.clearCache(),
    },
    changed: () => passClasses(element),
    dispose: () => (element.opened = false),
  };
};

export const select: Connector<Select> = (element, frame) => {
  let listBox: Node | undefined;
  return {
    virtualChildren: ([node]) => {
      listBox = node;
      element.renderer = (root) => frame.place(root, listBox ? [listBox] : []);
    },
    changed: () => {
      element.requestContentUpdate();
      passClasses(element);
    },
    dispose: () => (element.opened = false),
  };
};
