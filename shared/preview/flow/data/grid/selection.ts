import { JavaObject, type Value } from "../../../language/values/value";
import { Element } from "../../dom/element";
import {
  MULTI_EVENT,
  multiSelectionFacts,
  SINGLE_EVENT,
  singleSelectionFacts,
} from "../choices/selection-events";
import { holds } from "../providers/functions";
import { MemoryProvider } from "../providers/in-memory";
import type { HoldsItems } from "../providers/items";
import { inGrid } from "./names";

export type Mode = "SINGLE" | "MULTI" | "NONE";

export const MODEL_CLASSES: Readonly<Record<Mode, string>> = {
  SINGLE: inGrid("AbstractGridSingleSelectionModel"),
  MULTI: inGrid("AbstractGridMultiSelectionModel"),
  NONE: inGrid("GridNoneSelectionModel"),
};

export interface SelectionHost extends HoldsItems {
  selectable: Value;
}

/** What a grid needs of its selection model. */
export interface GridSelection {
  readonly mode: Mode;
  /** The object that Java sees. */
  readonly model: JavaObject;
  readonly items: Value[];
  has(item: Value): boolean;
  /** It becomes its grid's model. */
  begin(): void;
  /** Another takes its place. */
  end(): void;
  /** The grid deselects items that it has lost. */
  drop(items: readonly Value[]): void;
  /** Tells the browser what is selected. */
  show(): void;
}

/** What `asSingleSelect` and `asMultiSelect` give. */
export class SelectionField extends JavaObject {
  constructor(readonly selection: Selection) {
    super(inGrid(selection.mode === "MULTI" ? "Grid.AsMultiSelect" : "Grid.AsSingleSelect"));
  }

  override alsoChangedBy(): JavaObject {
    return this.selection;
  }
}

/** One of Flow's own selection models. */
export class Selection extends JavaObject implements GridSelection {
  readonly model = this;
  grid!: SelectionHost;
  /** The column of check boxes. */
  column: Element | undefined;
  deselectAllowed = true;
  selectAllVisibility = "DEFAULT";
  private selected = new Map<string, Value>();

  constructor(readonly mode: Mode) {
    super(MODEL_CLASSES[mode]);
  }

  get items(): Value[] {
    return [...this.selected.values()];
  }

  serve(grid: SelectionHost): this {
    this.grid = grid;
    if (this.mode === "MULTI")
      this.column = new Element(grid.machine, "vaadin-grid-flow-selection-column");
    return this;
  }

  begin(): void {
    if (this.column) this.grid.element.insert(0, this.column);
    this.grid.element.setProperty("selectionMode", this.mode);
    this.show();
  }

  end(): void {
    this.column?.remove();
  }

  drop(items: readonly Value[]): void {
    this.update([], items, false);
  }

  has(item: Value): boolean {
    return this.selected.has(this.grid.items.keys.keyOf(item));
  }

  /** In a single selection, the last one added takes the place of the others. */
  update(added: readonly Value[], removed: readonly Value[], fromClient: boolean): void {
    if (this.mode === "NONE") return;
    const { keys } = this.grid.items;
    const next = new Map(this.mode === "SINGLE" && added.length > 0 ? [] : this.selected);
    const staying = new Set(added.map((item) => keys.keyOf(item)));
    for (const key of removed.map((item) => keys.keyOf(item)))
      if (!staying.has(key)) next.delete(key);
    for (const item of added) if (item !== null) next.set(keys.keyOf(item), item);
    const before = this.selected;
    if (next.size === before.size && [...next.keys()].every((key) => before.has(key))) return;
    this.selected = next;
    this.show();
    this.announce(before, fromClient);
  }

  /** What the reader asks for. */
  toggle(item: Value, on: boolean): void {
    const { machine, selectable } = this.grid;
    if (!holds(machine, selectable, item) || (!on && !this.deselectAllowed)) return;
    this.update(on ? [item] : [], on ? [] : [item], true);
  }

  show(): void {
    const { element, items, selectable } = this.grid;
    element.setProperty("selectedKeys", [...this.selected.keys()]);
    const byDefault =
      this.selectAllVisibility === "DEFAULT" &&
      (!items.isSet || items.source instanceof MemoryProvider) &&
      !items.isTree;
    this.column?.setProperty(
      "selectAllHidden",
      selectable !== null || !(byDefault || this.selectAllVisibility === "VISIBLE"),
    );
  }

  private announce(before: ReadonlyMap<string, Value>, fromClient: boolean): void {
    const { grid } = this;
    const { machine } = grid;
    const field = new SelectionField(this);
    const event =
      this.mode === "MULTI"
        ? grid.event(
            MULTI_EVENT,
            fromClient,
            multiSelectionFacts(machine, field, before, this.selected),
          )
        : grid.event(
            SINGLE_EVENT,
            fromClient,
            singleSelectionFacts(
              machine,
              field,
              [...before.values()][0] ?? null,
              this.items[0] ?? null,
            ),
          );
    if (machine.hasMethod(this, "fireSelectionEvent", 1, true))
      machine.invoke(this, "fireSelectionEvent", event);
    else grid.bus.fire(event);
  }
}
