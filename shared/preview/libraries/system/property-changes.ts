import { type Call, nativeClass } from "../../language/library/native-class";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { required } from "../basics/failures";
import { Holder } from "../basics/objects";

const EVENT = "java.beans.PropertyChangeEvent";

type Change = Holder<Record<"Source" | "PropertyName" | "OldValue" | "NewValue", Value>>;

class Support extends JavaObject {
  source: Value = null;
  /** A listener with no name hears of every property. */
  readonly listeners: { name: Value | undefined; listener: Value }[] = [];

  override deferredFunctions(): JavaFunction[] {
    return this.listeners
      .map(({ listener }) => listener)
      .filter((each) => each instanceof JavaFunction);
  }
}

function fire(
  { machine, self }: Call<Support>,
  PropertyName: Value,
  OldValue: Value,
  NewValue: Value,
): void {
  if (OldValue !== null && machine.equals(OldValue, NewValue)) return;
  const event = new Holder(EVENT, { Source: self.source, PropertyName, OldValue, NewValue });
  const hearing = [undefined, PropertyName].flatMap((wanted) =>
    self.listeners.filter(({ name }) => name === wanted),
  );
  for (const { listener } of hearing) machine.invoke(listener, "propertyChange", event);
}

function subscribe(
  { machine, self, name: called }: Call<Support>,
  listener: Value,
  name?: Value,
): void {
  if (listener === null || name === null) return;
  if (called.startsWith("add")) return void self.listeners.push({ name, listener });
  const index = self.listeners.findIndex(
    (each) => each.name === name && machine.equals(listener, each.listener),
  );
  if (index >= 0) self.listeners.splice(index, 1);
}

/** Follows PropertyChangeSupport and its event, of JDK 17. */
export const PROPERTY_CHANGE_CLASSES = [
  nativeClass("java.beans.PropertyChangeListener", {
    functional: "void propertyChange(PropertyChangeEvent)",
  }),
  nativeClass<Change>(EVENT, {
    changes: "never",
    methods: {
      "Object getSource|getOldValue|getNewValue()": ({ self, name }) =>
        self.value[name.slice(3) as "Source"],
      "String getPropertyName()": ({ self }) => self.value.PropertyName,
    },
  }),
  nativeClass<Support>("java.beans.PropertyChangeSupport", {
    implements: ["java.io.Serializable"],
    allocate: (_, type) => new Support(type.name),
    constructors: {
      "(Object)": ({ self }, source: Value) => void (self.source = required(source)),
    },
    methods: {
      "addPropertyChangeListener|removePropertyChangeListener(PropertyChangeListener)": subscribe,
      "addPropertyChangeListener|removePropertyChangeListener(String, PropertyChangeListener)": (
        call,
        name: Value,
        listener: Value,
      ) => subscribe(call, listener, name),
      "firePropertyChange(String, Object, Object)": fire,
    },
  }),
];
