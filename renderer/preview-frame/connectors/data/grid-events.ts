import type { Grid } from "@vaadin/grid";
import { TOGGLES_ROW, type Row } from "../../../../shared/preview/protocol/rows";
import { cellNames, type GridLink } from "./grid-link";

const MOUSE = [
  "clientX",
  "clientY",
  "screenX",
  "screenY",
  "detail",
  "button",
  "ctrlKey",
  "shiftKey",
  "altKey",
  "metaKey",
] as const;
const CONTROLS =
  "input, button, select, textarea, label, a[href], [role=button], [tabindex]:not([tabindex='-1'])";

function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  const inside = path.slice(
    0,
    Math.max(
      0,
      path.findIndex(
        (each) => each instanceof Element && each.localName === "vaadin-grid-cell-content",
      ),
    ),
  );
  return inside.some((each) => each instanceof Element && each.matches(CONTROLS));
}

/** Tells the server what the reader does in a grid. */
export function reportActions(grid: Grid<Row>, { tell }: Pick<GridLink, "tell">): void {
  const placeOf = (
    event: Event,
  ): { key: string | null; column: string | null; section: string | undefined } => {
    const { item, column, section } = grid.getEventContext(event);
    return { key: item?.key ?? null, column: (column && cellNames.get(column)) ?? null, section };
  };
  for (const type of ["click", "dblclick"] as const)
    grid.addEventListener(type, (event) => {
      const { key, column, section } = placeOf(event);
      if (section === "body" && !event.defaultPrevented && !isOnControl(event))
        tell(
          "clickItem",
          key,
          column,
          Object.fromEntries(MOUSE.map((name) => [name, event[name]])),
          type === "dblclick",
        );
    });
  for (const type of ["cell-activate", "row-activate"])
    (grid as HTMLElement).addEventListener(type, (event) =>
      tell(
        "activate",
        (event as CustomEvent<{ model: { item?: Row } }>).detail.model.item?.key ?? null,
      ),
    );
  grid.addEventListener("cell-focus", ({ detail: { context } }) => {
    if (context.section !== "details")
      tell(
        "focusCell",
        context.item?.key ?? null,
        (context.column && cellNames.get(context.column)) ?? null,
        context.section,
      );
  });
  (grid as HTMLElement).addEventListener("sorter-changed", (event) => {
    const { detail, target } = event as CustomEvent<{
      fromSorterClick?: boolean;
      shiftClick?: boolean;
    } | null>;
    const sorter = target as HTMLElementTagNameMap["vaadin-grid-sorter"];
    if (detail?.fromSorterClick)
      tell("sortBy", sorter.path, sorter.direction ?? null, detail.shiftClick === true);
  });
  // A toggle changes by itself when its cell is used for another row, so only a click counts.
  grid.addEventListener(
    "click",
    (event) => {
      const toggle = event
        .composedPath()
        .find((each) => each instanceof Element && each.hasAttribute(TOGGLES_ROW));
      const { item, expanded } = grid.getEventContext(event);
      if (toggle && item?.children && !isOnControl(event)) tell("expand", item.key, !expanded);
    },
    true,
  );
  grid.addEventListener("column-resize", ({ detail: { resizedColumn } }) =>
    tell("resizeColumn", cellNames.get(resizedColumn) ?? null, resizedColumn.width),
  );
  grid.addEventListener("column-reorder", ({ detail }) =>
    tell(
      "reorderColumns",
      detail.columns.flatMap((each) => cellNames.get(each) ?? []),
    ),
  );
  grid.addEventListener("grid-dragstart", ({ detail }) =>
    tell(
      "startDrag",
      detail.draggedItems.map(({ key }) => key),
    ),
  );
  grid.addEventListener("grid-dragend", () => tell("endDrag"));
  grid.addEventListener("grid-drop", ({ detail }) => {
    const text = detail.dragData?.find(({ type }) => type.startsWith("text"))?.data;
    tell("drop", detail.dropTargetItem?.key ?? null, detail.dropLocation, text ?? null);
  });
  Object.assign(grid, {
    getContextMenuBeforeOpenDetail: (event: Event) => placeOf(event),
    preventContextMenu: (event: Event) => event.type === "click" && placeOf(event).column === null,
  });
}
