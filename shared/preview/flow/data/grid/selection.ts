import type { Value } from "../../../language/values/value";
import { JavaObject } from "../../../language/values/value";
import { Element } from "../../dom/element";
import { fireMultiSelection, fireSingleSelection } from "../choices/selection-events";
import { holds } from "../providers/functions";
import type { HoldsItems } from "../providers/items";
import { MemoryProvider } from "../providers/in-memory";
import { inGrid } from "./names";

export type Mode = "SINGLE" | "MULTI" | "NONE";

const MODELS = {
  SINGLE: "GridSingleSelectionModel",
  MULTI: "GridMultiSelectionModel",
  NONE: "GridNoneSelectionModel",
};

export interface SelectionHost extends HoldsItems {
  selectable: Value;
}

/** A grid's selection model. It is also the field that `asSingleSelect` and `asMultiSelect` give. */
export class Selection extends JavaObject {
  private selected = new Map<string, Value>();
  /** The column of check boxes. */
  readonly column: Element | undefined;
  /** Undo the listeners, which do not outlive the model. */
  readonly registrations: (() => void)[] = [];
  deselectAllowed = true;
  selectAllVisibility = "DEFAULT";

  constructor(
    readonly grid: SelectionHost,
    readonly mode: Mode,
  ) {
    super(inGrid(MODELS[mode]));
    if (mode === "MULTI") {
      this.column = new Element(grid.machine, "vaadin-grid-flow-selection-column");
      grid.element.insert(0, this.column);
    }
    grid.element.setProperty("selectionMode", mode);
    this.show();
  }

  get items(): Value[] {
    return [...this.selected.values()];
  }

  has(item: Value): boolean {
    return this.selected.has(this.grid.items.keys.keyOf(item));
  }

  /** In a single selection, the last one added takes the place of the others. */
  update(added: readonly Value[], removed: readonly Value[], fromClient: boolean): void {
    if (this.mode === "NONE") return;
    const { keys } = this.grid.items;
    const next = new Map(this.mode === "SINGLE" && added.length > 0 ? [] : this.selected);
    for (const item of removed) next.delete(keys.keyOf(item));
    for (const item of added) if (item !== null) next.set(keys.keyOf(item), item);
    const before = this.selected;
    if (next.size === before.size && [...next.keys()].every((key) => before.has(key))) return;
    this.selected = next;
    this.show();
    if (this.mode === "SINGLE")
      fireSingleSelection(
        this.grid,
        this,
        [...before.values()][0] ?? null,
        this.items[0] ?? null,
        fromClient,
      );
    else fireMultiSelection(this.grid, this, before, next, fromClient);
  }

  /** What the reader asks for. */
  toggle(item: Value | undefined, on: boolean): void {
    const { machine, selectable } = this.grid;
    if (item === undefined || !holds(machine, selectable, item) || (!on && !this.deselectAllowed))
      return;
    this.update(on ? [item] : [], on ? [] : [item], true);
  }

  show(): void {
    const { element, items, selectable } = this.grid;
    element.setProperty("selectedKeys", [...this.selected.keys()]);
    const byDefault =
      this.selectAllVisibility === "DEFAULT" &&
      (!items.isSet || items.provider instanceof MemoryProvider) &&
      !items.isTree;
    this.column?.setProperty(
      "selectAllHidden",
      selectable !== null || !(byDefault || this.selectAllVisibility === "VISIBLE"),
    );
  }

  end(): void {
    this.column?.remove();
    for (const undo of this.registrations) undo();
  }
}
