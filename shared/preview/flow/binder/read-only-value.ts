import { nativeClass, type Call, type NativeClass } from "../../language/library/native-class";
import { javaError } from "../../language/values/signals";
import { JavaObject, type Known } from "../../language/values/value";
import { BINDER_PACKAGE, register } from "./java-values";

const READ_ONLY = `${BINDER_PACKAGE}.ReadOnlyHasValue`;
const HAS_VALUE = "com.vaadin.flow.component.HasValue";

class Shown extends JavaObject {
  show: Known = null;
  value: Known = null;
  empty: Known = null;
  readonly listeners: Known[] = [];
}

class Change extends JavaObject {
  constructor(
    readonly source: Shown,
    readonly old: Known,
    readonly value: Known,
  ) {
    super(`${READ_ONLY}.ReadOnlyValueChangeEvent`);
  }
}

function setUp({ self }: Call<Shown>, show: Known, empty: Known = null): void {
  Object.assign(self, { show, empty });
}

/**
 * Follows `ReadOnlyHasValue`, as in Flow 24.9 and 25.3.
 * Lets a binder show a value in something that is no field, such as a label.
 */
export const READ_ONLY_VALUE: NativeClass[] = [
  nativeClass<Shown>(READ_ONLY, {
    implements: [HAS_VALUE],
    allocate: () => new Shown(READ_ONLY),
    constructors: { "(SerializableConsumer)": setUp, "(SerializableConsumer, V)": setUp },
    methods: {
      "V getValue()": ({ self }) => self.value,
      "V getEmptyValue()": ({ self }) => self.empty,
      "setValue(V)": ({ self, machine }, value: Known) => {
        const change = new Change(self, self.value, value);
        if (machine.equals(self.value, value)) return;
        self.value = value;
        machine.call(self.show, value);
        for (const listener of self.listeners.slice()) machine.call(listener, change);
      },
      "addValueChangeListener(ValueChangeListener)": ({ self }, listener: Known) =>
        register(self.listeners, listener),
      "isReadOnly()": () => true,
      "isRequiredIndicatorVisible()": () => false,
      "setReadOnly|setRequiredIndicatorVisible(boolean)": ({ name }, on: boolean) => {
        if (on !== (name === "setReadOnly"))
          throw javaError("IllegalArgumentException", "Not Writable");
      },
    },
  }),
  nativeClass<Change>(`${READ_ONLY}.ReadOnlyValueChangeEvent`, {
    implements: [`${HAS_VALUE}.ValueChangeEvent`],
    changes: "never",
    methods: {
      "getHasValue()": ({ self }) => self.source,
      "isFromClient()": () => false,
      "V getOldValue()": ({ self }) => self.old,
      "V getValue()": ({ self }) => self.value,
    },
  }),
];
