import { known } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component } from "../../core/component";
import type { Ordering } from "../providers/functions";
import { directionOf, QUERY_SORT_ORDER, SortOrder } from "../providers/query";
import type { Rendering } from "../rendering/rendering";

/** What a column needs of its grid. */
export interface ColumnHost extends Component {
  readonly columns: Column[];
  /** All rows are made again. */
  redraw(): void;
}

export class Column extends Component {
  grid!: ColumnHost;
  /** The name of its cell in each row. */
  id = "";
  key: string | null = null;
  rendering!: Rendering;
  ordering: Ordering | undefined;
  sortProperties: string[] | undefined;
  sortOrderProvider: Value = null;
  partNames: Value = null;
  classNames: Value = null;
  tooltips: Value = null;
  /** A component, or a function that gives one for an item. */
  editor: Value = null;

  get sortable(): boolean {
    return this.element.getProperty("sortable") === true;
  }

  set sortable(sortable: boolean) {
    this.element.setProperty("sortable", sortable);
  }

  /** What a back end is asked to sort by. */
  sortOrders(descending: boolean): Value[] {
    const { machine, sortOrderProvider, key } = this;
    if (sortOrderProvider !== null)
      return [
        ...machine.iterate(
          known(machine.call(sortOrderProvider, directionOf(machine, descending))),
        ),
      ];
    return (this.sortProperties ?? (key === null ? [] : [key])).map(
      (name) => new SortOrder(QUERY_SORT_ORDER, name, descending),
    );
  }
}
