import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import {
  JavaArray,
  JavaFunction,
  Unknown,
  type EnumConstant,
  type Value,
} from "../../../language/values/value";
import type { Json, JsonObject } from "../../../protocol/json";
import { PAGE_SIZE, type Row, type RowPage } from "../../../protocol/rows";
import { constantOf } from "../../components/base/enums";
import { errorMessages } from "../../components/base/input-field";
import {
  cssSize,
  delegating,
  kept,
  properties,
  styled,
  texts,
  withUnit,
} from "../../components/base/members";
import {
  HAS_ALLOWED_CHAR_PATTERN,
  HAS_AUTO_OPEN,
  HAS_CLEAR_BUTTON,
  HAS_OVERLAY_CLASS_NAME,
  HAS_PREFIX,
} from "../../components/base/names";
import { beanClass } from "../../components/base/texts";
import type { Component } from "../../core/component";
import { addListener, eventClass } from "../../core/events";
import { listOf, nonNull, Registration } from "../../core/java-values";
import { HAS_PLACEHOLDER, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { functional } from "../../core/tables";
import { KeyMapper } from "../providers/communicators";
import { dataViewClasses, PAGING, setListItems, setProvider } from "../providers/data-views";
import { holds, noText, predicate } from "../providers/functions";
import { MemoryProvider } from "../providers/in-memory";
import { inProvider } from "../providers/names";
import { CallbackProvider, converting } from "../providers/provider";
import type { Query } from "../providers/query";
import { Rendering } from "../rendering/rendering";
import { ChoiceField, choiceField, look, type ChoiceTable } from "./choice-field";

const COMBO_BOX = inComponent("combobox.ComboBox");
const MULTI = inComponent("combobox.MultiSelectComboBox");
const BASE = inComponent("combobox.ComboBoxBase");
const CUSTOM_VALUE = `${BASE}.CustomValueSetEvent`;
const VIEW_NAME = "combobox.dataview.ComboBox";

const FILTER_TIMEOUT = 500;

class ComboBox extends ChoiceField {
  /** Says whether an item in memory matches the typed text. */
  itemFilter: Value = null;
  classNames: Value = null;
  rendering!: Rendering;
  private revision = 0;

  constructor(machine: ChoiceField["machine"]) {
    super(machine, VIEW_NAME);
  }

  redraw(): void {
    this.rendering.renderer = this.renderer;
    this.element.setProperty("revision", ++this.revision);
    this.showValue();
  }

  /** What the field itself shows of an item. */
  chip(item: Value, key: string): Row {
    const label = this.labelOf(item);
    const className = this.classNames === null ? null : this.machine.call(this.classNames, item);
    return {
      key,
      cells: {},
      label: label instanceof Unknown ? "…" : label,
      ...(typeof className === "string" && { className }),
    };
  }

  fetch(text: string, index: number): RowPage {
    const { items, machine, rendering } = this;
    const size = items.pageSize;
    const page = machine.attempt(() => items.page(index * size, size, this.filterFor(text)));
    if (page instanceof Unknown) return { size: 0, rows: [] };
    items.announceCount(page.size);
    const rows = page.items.map((item): Row => {
      const key = items.keys.keep(item);
      return {
        ...this.chip(item, key),
        cells: this.renderer === null ? {} : { item: rendering.cell(item, key) },
      };
    });
    return { size: page.size, rows };
  }

  private filterFor(text: string): Value {
    const { machine, itemFilter } = this;
    if (!(this.items.provider instanceof MemoryProvider)) return text;
    if (itemFilter !== null) return predicate((item) => holds(machine, itemFilter, item, text));
    return text === ""
      ? null
      : predicate((item) =>
          machine.text(this.labelOf(item)).toLowerCase().includes(text.toLowerCase()),
        );
  }
}

function filtered(set: (call: Call<ComboBox>, items: never) => Value) {
  return (call: Call<ComboBox>, itemFilter: Value, items: never): Value => {
    call.self.itemFilter = itemFilter;
    return set(call, items);
  };
}

function setConverted({ self, machine }: Call<ComboBox>, provider: Value, converter: Value): Value {
  return setProvider(self.items, converting(machine, provider, converter));
}

const METHODS: Methods<ComboBox> = {
  ...properties("boolean", "AllowCustomValue Opened"),
  ...PAGING,
  ...texts("Pattern Filter"),
  ...kept("int", "FilterTimeout", undefined, () => FILTER_TIMEOUT),
  ...look<ComboBox>("ClassNameGenerator", "SerializableFunction", "classNames", noText),
  "getItemClassNameGenerator()": ({ self }) => self.classNames ?? noText(),
  ...withUnit("OverlayWidth", cssSize),
  "getKeyMapper()": ({ self }) => new KeyMapper(self.items.keys),
  "String generateLabel(T)": ({ self }, item: Value) => (item === null ? "" : self.labelOf(item)),
  "setItems(ItemFilter/2, Collection?)": filtered(({ self }, items: Value) =>
    setListItems(self.items, items),
  ),
  "setItems(ItemFilter/2, T...)": filtered(({ self, machine }, items: Value[]) =>
    setListItems(self.items, listOf(machine, items)),
  ),
  "setItems|setDataProvider(ItemFilter/2, ListDataProvider)": filtered(
    ({ self }, provider: Value) => setProvider(self.items, provider),
  ),
  "setItems|setDataProvider(DataProvider, SerializableFunction)": setConverted,
  "setItemsWithFilterConverter(FetchCallback, SerializableFunction)": (
    call,
    fetch: Value,
    converter: Value,
  ) => setConverted(call, new CallbackProvider(fetch), converter),
  "setItemsWithFilterConverter(FetchCallback, CountCallback, SerializableFunction)": (
    call,
    fetch: Value,
    count: Value,
    converter: Value,
  ) => setConverted(call, new CallbackProvider(fetch, count), converter),
  "setDataProvider(FetchItemsCallback/3, SerializableFunction)": (
    { self, machine },
    fetch: Value,
    count: Value,
  ) => {
    const callback = (run: (query: Query) => Value): Value =>
      new JavaFunction(inProvider("CallbackDataProvider.FetchCallback"), (query) =>
        run(query as Query),
      );
    return setProvider(
      self.items,
      new CallbackProvider(
        callback(({ filter, offset, limit }) => machine.call(fetch, filter ?? "", offset, limit)),
        callback(({ filter }) => machine.call(count, filter ?? "")),
      ),
    );
  },
  "addCustomValueSetListener(ComponentEventListener)": ({ self }, listener: Value) => {
    const { undo } = addListener(self, CUSTOM_VALUE, listener);
    self.element.setProperty("allowCustomValue", true);
    return new Registration(() => {
      undo();
      if (self.bus.of(CUSTOM_VALUE).length === 0)
        self.element.setProperty("allowCustomValue", false);
    });
  },
};

function comboBox(name: string, tag: string, table: Partial<ChoiceTable<ComboBox>>): NativeClass {
  return choiceField<ComboBox>(name, {
    ...table,
    tag,
    state: ComboBox,
    property: "chosen",
    implements: [
      BASE,
      HAS_PLACEHOLDER,
      HAS_PREFIX,
      HAS_CLEAR_BUTTON,
      HAS_AUTO_OPEN,
      HAS_ALLOWED_CHAR_PATTERN,
      HAS_OVERLAY_CLASS_NAME,
    ],
    read: (json) => [json].flat().map((row) => (Object(row) as JsonObject).key),
    write: (keyed, field): Json => {
      if (keyed.size > 0 && !field.items.isSet)
        throw javaError(
          "IllegalStateException",
          "Cannot set a value for a ComboBox without items. Use setItems to populate items into the ComboBox before setting a value.",
        );
      return [...keyed].map(([key, item]) => field.chip(item, key));
    },
    initialise: ({ self }) => {
      self.rendering = new Rendering(self.element, self.items.keys);
      self.element.setProperty("pageSize", PAGE_SIZE);
      if (name === MULTI)
        for (const way of ["Horizontally", "Vertically"])
          self.element.setProperty(`autoExpand${way}`, false);
      self.element.synchronise("opened");
      self.element.serve("fetchItems", (text, index) =>
        self.fetch(typeof text === "string" ? text : "", Math.max(0, Number(index) | 0)),
      );
    },
    constructors: delegating({ "(int)": "setPageSize" }),
    methods: { ...METHODS, ...styled("OverlayWidth", `--${tag}-overlay-width`), ...table.methods },
  });
}

function autoExpand({ element }: Component, mode: EnumConstant | null): void {
  const { name } = nonNull(mode);
  element.setProperty("autoExpandHorizontally", name === "HORIZONTAL" || name === "BOTH");
  element.setProperty("autoExpandVertically", name === "VERTICAL" || name === "BOTH");
}

/** Follows `ComboBox` and `MultiSelectComboBox`, as in Flow 24.9 and 25.3. */
export const COMBO_BOXES: NativeClass[] = [
  nativeClass(BASE, { kind: "interface" }),
  functional(`${COMBO_BOX}.ItemFilter`, "boolean test(T, String)"),
  functional(`${COMBO_BOX}.FetchItemsCallback`, "Stream fetchItems(String, int, int)"),
  eventClass(CUSTOM_VALUE, {
    dom: "custom-value-set",
    getters: { "String getDetail()": "event.detail" },
  }),
  comboBox(COMBO_BOX, "vaadin-combo-box", {}),
  comboBox(MULTI, "vaadin-multi-select-combo-box", {
    isMultiple: true,
    methods: {
      ...properties("boolean", "SelectedItemsOnTop KeepFilter"),
      ...kept(
        "AutoExpandMode",
        "AutoExpand",
        autoExpand,
        constantOf(`${MULTI}.AutoExpandMode`, "NONE"),
      ),
      "setValue(T)": ({ self, machine }, value: Value) => {
        const isMany =
          value instanceof JavaArray || machine.isInstance(value, "java.lang.Iterable");
        self.setValue(self.several(isMany ? machine.iterate(value) : [nonNull(value)]));
      },
      "setValue(Set)": ({ self, machine }, value: Value) =>
        self.setValue(self.several(value === null ? [] : machine.iterate(value))),
      "setValue(T, T...)": ({ self }, first: Value, rest: Value[]) =>
        self.setValue(self.several([first, ...rest])),
      "updateSelection(Set, Set)": ({ self }, added: Value, removed: Value) => {
        const [more, gone] = [self.keyed(nonNull(added)), self.keyed(nonNull(removed))];
        const stay = [...self.keyed(self.value)].filter(([key]) => !gone.has(key));
        self.setValue(self.several(new Map([...stay, ...more]).values()));
      },
      "boolean isSelected(T)": ({ self }, item: Value) =>
        self.keyed(known(self.value)).has(self.items.keys.keyOf(nonNull(item))),
    },
  }),
  beanClass(`${MULTI}I18n`, "Cleared Focused Selected Deselected Total RequiredErrorMessage", {
    methods: {
      "this setTotal(String)": ({ self }, total: string | null) =>
        self.set(
          "total",
          total?.includes("{count}") === false
            ? refuse("Text must contain a {count} placeholder")
            : total,
        ),
    },
  }),
  nativeClass(`${MULTI}.AutoExpandMode`, {
    enumConstants: ["VERTICAL", "HORIZONTAL", "BOTH", "NONE"],
  }),
  errorMessages(COMBO_BOX),
  ...dataViewClasses(VIEW_NAME),
];
