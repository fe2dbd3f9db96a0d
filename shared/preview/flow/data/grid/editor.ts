import { nativeClass, type NativeClass } from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import { JavaObject, type Value } from "../../../language/values/value";
import { Facts, getters } from "../../core/facts";
import { nonNull, Registration } from "../../core/java-values";
import { functional } from "../../core/tables";
import { callListener } from "../../core/turn";
import { subscribe, type Undo } from "../../dom/state-node";
import type { HoldsItems } from "../providers/items";
import { inGrid } from "./names";

const KINDS = ["Open", "Close", "Save", "Cancel"] as const;
type Kind = (typeof KINDS)[number];

const inEditor = (name: string): string => inGrid(`editor.Editor${name}`);

/** Edits one row of a grid, with a binder and the columns' editor components. */
export class Editor extends JavaObject {
  item: Value = null;
  binder: Value = null;
  isBuffered = false;
  readonly listeners: Record<Kind, Value[]> = { Open: [], Close: [], Save: [], Cancel: [] };
  private cancelRequest: Undo | undefined;

  constructor(readonly grid: HoldsItems) {
    super(inEditor(""));
  }

  /** The data has changed under it. */
  stop(): void {
    if (this.isBuffered) this.tell("Cancel", this.item);
    this.close();
  }

  /** As in Flow, editing starts just before the response. */
  request(item: Value): void {
    this.cancelRequest?.();
    this.cancelRequest = this.grid.element.beforeResponse(() => this.edit(item));
  }

  private edit(item: Value): void {
    if (this.binder === null)
      throw javaError(
        "IllegalStateException",
        "Editor doesn't have a binder. It's needed to be set explicitly.",
      );
    if (this.item !== null && this.isBuffered)
      throw javaError(
        "IllegalStateException",
        "Editing item failed. Item editor is already editing another item.",
      );
    this.close();
    this.item = item;
    this.grid.machine.invoke(this.binder, this.isBuffered ? "readBean" : "setBean", item);
    this.grid.items.refresh(item);
    this.tell("Open", item);
  }

  save(): boolean {
    const { machine } = this.grid;
    const { item } = this;
    if (
      item === null ||
      !this.isBuffered ||
      known(machine.invoke(this.binder, "writeBeanIfValid", item)) !== true
    )
      return false;
    this.tell("Save", item);
    this.close();
    return true;
  }

  close(): void {
    const { item } = this;
    if (item === null) return;
    this.item = null;
    this.grid.items.refresh(item);
    this.tell("Close", item);
  }

  tell(kind: Kind, item: Value): void {
    const event = new Facts(inEditor(`${kind}Event`), {
      getSource: this,
      getItem: item,
      getGrid: this.grid,
    });
    for (const listener of this.listeners[kind].slice())
      callListener(this.grid.machine, listener, event);
  }
}

/** Follows `EditorImpl`, as in Flow 24.9 and 25.3. */
export const EDITORS: NativeClass[] = [
  nativeClass(inEditor("Event"), {
    changes: "never",
    methods: getters("getSource|getGrid()", "T getItem()"),
  }),
  ...KINDS.flatMap((kind) => [
    nativeClass(inEditor(`${kind}Event`), { extends: inEditor("Event") }),
    functional(inEditor(`${kind}Listener`), `void onEditor${kind}(EditorEvent)`),
  ]),
  nativeClass<Editor>(inEditor(""), {
    kind: "interface",
    changes: "by-property",
    methods: {
      ...Object.fromEntries(
        KINDS.map((kind) => [
          `add${kind}Listener(Editor${kind}Listener)`,
          ({ self }: { self: Editor }, listener: Value) =>
            new Registration(subscribe(self.listeners[kind], listener)),
        ]),
      ),
      "this setBinder(Binder)": ({ self }, binder: Value) => void (self.binder = binder),
      "getBinder()": ({ self }) => self.binder,
      "this setBuffered(boolean)": ({ self }, isBuffered: boolean) =>
        void (self.isBuffered = isBuffered),
      "boolean isBuffered()": ({ self }) => self.isBuffered,
      "boolean isOpen()": ({ self }) => self.item !== null,
      "T getItem()": ({ self }) => self.item,
      "getGrid()": ({ self }) => self.grid,
      "editItem(T)": ({ self }, item: Value) =>
        self.request(nonNull(item, "Editor can't edit null")),
      "boolean save()": ({ self }) => self.save(),
      "closeEditor()": ({ self }) => {
        if (self.item !== null && self.isBuffered)
          throw javaError(
            "UnsupportedOperationException",
            "Buffered editor should be closed using save() or cancel()",
          );
        self.close();
      },
      "refresh()": ({ self }) => {
        if (self.item !== null) self.grid.items.refresh(self.item);
      },
      "cancel()": ({ self }) => {
        self.tell("Cancel", self.item);
        self.close();
      },
    },
  }),
];
