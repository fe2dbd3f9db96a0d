import type { Methods, NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaFunction, Unknown, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { InputField, inputField, type InputTable } from "../../components/base/input-field";
import { delegating, forEach } from "../../components/base/members";
import { HAS_THEME_VARIANT } from "../../components/base/names";
import { addListener } from "../../core/events";
import { fixed, nonNull } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { HAS_ITEMS, ITEM_METHODS } from "../providers/data-views";
import { Items, type ItemWatcher } from "../providers/items";
import { MULTI_EVENT, MULTI_SELECT, multiSelectionFacts, SINGLE_SELECT } from "./selection-events";

/** A field whose value is one of its items, or a set of them. */
export abstract class ChoiceField extends InputField {
  readonly items: Items;
  isMultiple = false;
  labels: Value = null;
  renderer: Value = null;

  constructor(machine: InputField["machine"], viewName: string) {
    super(machine);
    const watcher: ItemWatcher = {
      reset: (isNew) => {
        if (isNew) machine.invoke(this, "clear");
        this.restart();
      },
      refresh: () => this.redraw(),
      announced: (ofAll) => ofAll && this.dropLost(),
    };
    this.items = new Items(this, watcher, viewName);
  }

  /** The looks of the items have changed. */
  abstract redraw(): void;

  /** The items may be others now. */
  protected restart(): void {
    this.redraw();
  }

  /** Takes out of the value what a change of all the data costs it. */
  protected dropLost(): void {}

  /** A value of these items, for a field that has several. */
  several(items: Iterable<Value>): Value {
    return fixed(this.machine, items, "Set");
  }

  /** Writes the value again, as the browser's form of it depends on the items. */
  showValue(): void {
    const { valueProperty, value, element } = this;
    if (valueProperty && !(value instanceof Unknown))
      element.storeProperty(valueProperty.name, valueProperty.toPresentation(value, this), false);
  }

  labelOf(item: Value): string | Unknown {
    const { machine, labels } = this;
    return machine.attempt(() => machine.text(labels === null ? item : machine.call(labels, item)));
  }

  /** The items in a value, by key. */
  keyed(value: Value): Map<string, Value> {
    const items =
      value === null ? [] : this.isMultiple ? [...this.machine.iterate(value)] : [value];
    return new Map(items.map((item) => [this.items.keys.keyOf(item), item]));
  }

  /** The value that has the items of these keys. */
  valueOfKeys(keys: readonly (Json | undefined)[]): Value {
    const items = keys
      .map((key) => this.items.keys.itemOf(key))
      .filter((item) => item !== undefined);
    return this.isMultiple ? this.several(items) : (items[0] ?? null);
  }

  protected override fireChange(oldValue: Value, fromClient: boolean): void {
    super.fireChange(oldValue, fromClient);
    if (this.isMultiple && !(oldValue instanceof Unknown))
      this.fire(
        MULTI_EVENT,
        fromClient,
        multiSelectionFacts(this.machine, this, this.keyed(oldValue), this.keyed(this.value)),
      );
  }
}

/** `setX` and `getX` for something that decides how the items look. One that Flow has from the start cannot be null. */
export function look<Self extends ChoiceField>(
  javaName: string,
  type: string,
  field: keyof Self,
  initial?: (machine: Machine) => Value,
): Methods<Self> {
  return {
    [`set${javaName}(${type})`]: ({ self }, value: Value) =>
      Object.assign(self, { [field]: initial ? nonNull(value) : value }).redraw(),
    [`get${javaName}()`]: ({ self, machine }) => (self[field] as Value) ?? initial?.(machine),
  };
}

export const plainLabels = (machine: Machine): Value =>
  new JavaFunction(inComponent("ItemLabelGenerator"), (item = null) => machine.text(item));

const SHARED: Methods<ChoiceField> = {
  ...ITEM_METHODS,
  ...look<ChoiceField>("ItemLabelGenerator", "ItemLabelGenerator", "labels", plainLabels),
  ...look<ChoiceField>("Renderer", "Renderer", "renderer"),
  "getItemRenderer()": ({ self }) => self.renderer,
  "boolean valueEquals(T, T)": ({ self }, a: Value, b: Value) => {
    const [one, other] = [self.keyed(a), self.keyed(b)];
    return one.size === other.size && [...one.keys()].every((key) => other.has(key));
  },
};

const MULTIPLE: Methods<ChoiceField> = {
  "setValue(T)": ({ self }, value: Value) =>
    self.setValue(nonNull(value, "Use clear() to deselect all")),
  "getSelectedItems()": ({ self }) => known(self.value),
  "updateSelection(Set, Set)": ({ self, machine }, added: Value, removed: Value) => {
    const next = new Map([...self.keyed(self.value), ...self.keyed(nonNull(added))]);
    for (const key of self.keyed(nonNull(removed)).keys()) next.delete(key);
    machine.invoke(self, "setValue", self.several(next.values()));
  },
  "addSelectionListener(SelectionListener)": ({ self }, listener: Value) =>
    addListener(self, MULTI_EVENT, nonNull(listener)),
};

const CONSTRUCTORS = forEach<Record<string, string>, ChoiceField>(
  [
    { "()": "", "(String?)": "setLabel", "(ValueChangeListener)": "addValueChangeListener" },
    { "(String?, Collection?)": "setLabel setItems", "(String?, T...)": "setLabel setItems" },
    { "(String?, ValueChangeListener)": "setLabel addValueChangeListener" },
    { "(String?, ValueChangeListener, T...)": "setLabel addValueChangeListener setItems" },
  ],
  delegating,
);

export interface ChoiceTable<Self> extends Omit<InputTable<Self>, "value"> {
  isMultiple?: boolean;
  /** The property that holds the choice. It holds keys, unless these two say otherwise. */
  property: string;
  read?: (json: Json, field: Self) => (Json | undefined)[];
  write?: (keyed: ReadonlyMap<string, Value>, field: Self) => Json | undefined;
}

export function choiceField<Self extends ChoiceField>(
  name: string,
  { isMultiple = false, property, read, write, ...table }: ChoiceTable<Self>,
): NativeClass {
  return inputField<Self>(name, {
    ...table,
    implements: [
      ...HAS_ITEMS,
      isMultiple ? MULTI_SELECT : SINGLE_SELECT,
      HAS_THEME_VARIANT,
      ...(table.implements ?? []),
    ],
    value: {
      name: property,
      empty: null,
      toModel: (json, field) => field.valueOfKeys(read?.(json, field) ?? [json].flat()),
      toPresentation: (value, field) => {
        const keyed = field.keyed(value);
        return write
          ? write(keyed, field)
          : isMultiple
            ? [...keyed.keys()]
            : ([...keyed.keys()][0] ?? "");
      },
    },
    initialise: (call) => {
      call.self.isMultiple = isMultiple;
      if (isMultiple) call.self.startWith(call.self.several([]));
      table.initialise?.(call);
    },
    constructors: { ...CONSTRUCTORS, ...table.constructors },
    methods: { ...SHARED, ...(isMultiple && MULTIPLE), ...table.methods },
  });
}
