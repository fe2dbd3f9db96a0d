import type { Connectors } from "../../contract/connector";
import { column, columnGroup, SELECTION_COLUMN, selectionColumn } from "./columns";
import { grid } from "./grid";
import { comboBox, select, virtualList } from "./lists";
import { pageWithRenderers } from "./own-renderers";

/** The browser's side of the components that show items. */
export const DATA_CONNECTORS: Connectors = {
  body: pageWithRenderers,
  "vaadin-combo-box": comboBox,
  "vaadin-grid": grid,
  "vaadin-grid-column": column,
  "vaadin-grid-column-group": columnGroup,
  [SELECTION_COLUMN]: selectionColumn,
  "vaadin-multi-select-combo-box": comboBox,
  "vaadin-select": select,
  "vaadin-virtual-list": virtualList,
};
