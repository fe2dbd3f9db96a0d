import type { Checkbox } from "@vaadin/checkbox";
import { TOGGLES_ROW, type Drawing, type Row } from "../../../../shared/preview/protocol/rows";
import type { Connector } from "../../contract/connector";
import { bandProperties } from "./bands";
import { CellPainter } from "./cells";
import { cellNames, gridOf, linkOf, type Column } from "./grid-link";
import { soleElement } from "./parts";

export const SELECTION_COLUMN = "vaadin-grid-flow-selection-column";

export const columnGroup: Connector<Column> = (group, frame) => ({
  properties: bandProperties(group, frame),
});

export const column: Connector<Column> = (element, frame) => {
  const painter = new CellPainter(frame);
  let toggles = false;
  const redraw = (): void => {
    element.renderer = (root, _, model) => {
      const cell = model.item.cells[cellNames.get(element) ?? ""];
      if (!toggles) return painter.paint(root, cell, model);
      const toggle = soleElement(root, "vaadin-grid-tree-toggle", (made) =>
        made.toggleAttribute(TOGGLES_ROW),
      );
      Object.assign(toggle, {
        leaf: !model.item.children,
        level: model.level ?? 0,
        expanded: model.expanded ?? false,
      });
      painter.paint(toggle, cell, model);
    };
  };
  return {
    properties: {
      ...bandProperties(element, frame),
      cellName: (name: string) => {
        cellNames.set(element, name);
        Reflect.set(element, "_flowId", name);
        redraw();
      },
      drawing: (drawing?: Drawing) => (painter.use(drawing), redraw()),
      togglesChildren: (on?: boolean) => ((toggles = on === true), redraw()),
      sortable: () => undefined,
    },
  };
};

const rowOfBox = new WeakMap<Checkbox, Row>();

/** Add-ons look for this column by the tag that Flow gives it. */
export function defineSelectionColumn(): void {
  const base = customElements.get("vaadin-grid-column");
  if (base && !customElements.get(SELECTION_COLUMN))
    customElements.define(SELECTION_COLUMN, class extends base {});
}

export const selectionColumn: Connector<Column> = (element) => {
  defineSelectionColumn();
  customElements.upgrade(element);
  Object.assign(element, { width: "56px", flexGrow: 0, autoWidth: true });
  const box = (
    root: Element,
    label: string,
    act: (box: Checkbox, withShift: boolean) => void,
  ): Checkbox =>
    soleElement(root, "vaadin-checkbox", (made) => {
      let withShift = false;
      made.accessibleName = label;
      made.addEventListener("click", (event) => (withShift = event.shiftKey), true);
      made.addEventListener("change", () => act(made, withShift));
    });
  element.renderer = (root, _, { item, selected = false }) => {
    const own = box(root, "Select Row", (made, withShift) =>
      linkOf(element)?.tell("toggle", rowOfBox.get(made)?.key, made.checked, withShift),
    );
    rowOfBox.set(own, item);
    Object.assign(own, { checked: selected, readonly: item.unselectable === true });
    own.style.visibility = item.unselectable && !selected ? "hidden" : "";
  };
  const showSelectAll = (hidden?: boolean): void => {
    element.headerRenderer = (root) => {
      const all = box(root, "Select All", (made) =>
        linkOf(element)?.tell("selectAll", made.checked),
      );
      const selected = gridOf(element)?.selectedItems.length ?? 0;
      Object.assign(all, {
        checked: selected > 0,
        indeterminate: selected > 0 && selected < (linkOf(element)?.rowCount() ?? 0),
      });
      all.style.visibility = hidden ? "hidden" : "";
    };
  };
  return { properties: { selectAllHidden: showSelectAll } };
};
