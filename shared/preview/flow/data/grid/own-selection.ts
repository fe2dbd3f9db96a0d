import { nativeClass } from "../../../language/library/native-class";
import { known } from "../../../language/values/signals";
import { JavaObject, type Value } from "../../../language/values/value";
import type { Undo } from "../../dom/state-node";
import { DATA_GENERATOR } from "../providers/communicators";
import { GRID } from "./names";
import type { GridSelection, Mode, SelectionHost } from "./selection";

const EXTENSION = `${GRID}.AbstractGridExtension`;

/** A selection model that an add-on has written from the interfaces. It keeps the items itself. */
export class OwnSelection implements GridSelection {
  private cancel: Undo | undefined;

  constructor(
    private readonly grid: SelectionHost,
    readonly model: JavaObject,
    readonly mode: Mode,
  ) {}

  get items(): Value[] {
    return [...this.grid.machine.iterate(known(this.ask("getSelectedItems")))];
  }

  has(item: Value): boolean {
    return known(this.ask("isSelected", item)) === true;
  }

  begin(): void {
    this.grid.element.setProperty("selectionMode", this.mode);
    this.show();
  }

  end(): void {
    this.cancel?.();
    if (this.model instanceof Extension) this.ask("remove");
  }

  drop(items: readonly Value[]): void {
    for (const item of items) this.ask("deselect", item);
  }

  /** It asks with the response, since a model tells the grid of a change before it has made it. */
  show(): void {
    const { element, items } = this.grid;
    this.cancel?.();
    this.cancel = element.beforeResponse(() =>
      element.setProperty(
        "selectedKeys",
        this.items.map((item) => items.keys.keyOf(item)),
      ),
    );
  }

  private ask(name: string, ...args: Value[]): Value {
    return this.grid.machine.invoke(this.model, name, ...args);
  }
}

class Extension extends JavaObject {
  grid: Value = null;
  registration: Value = null;
}

/** Follows `Grid.AbstractGridExtension`, as in Flow 24.9 and 25.3. */
export const GRID_EXTENSION = nativeClass<Extension>(EXTENSION, {
  implements: [DATA_GENERATOR],
  allocate: () => new Extension(EXTENSION),
  constructors: {
    "(Grid)": ({ self, machine }, grid: Value) => void machine.invoke(self, "extend", grid),
  },
  methods: {
    "extend(Grid)": ({ self, machine }, grid: Value) => {
      self.grid = grid;
      self.registration = machine.invoke(grid, "addDataGenerator", self);
    },
    "Grid getGrid()": ({ self }) => self.grid,
    "remove()": ({ self, machine }) => void machine.invoke(self.registration, "remove"),
    "refresh(T)": ({ self, machine }, item: Value) =>
      void machine.invoke(machine.invoke(self.grid, "getDataCommunicator"), "refresh", item),
  },
});
