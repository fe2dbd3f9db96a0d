import { nativeClass, type NativeClass } from "../../language/library/native-class";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { Registration } from "../core/java-values";
import { FLOW, inComponent, REGISTRATION } from "../core/names";
import { functional } from "../core/tables";

const IN = `${FLOW}.function`;
const JDK = "java.util.function";

function withIdentity(name: string, parent: string): NativeClass {
  return nativeClass(`${IN}.${name}`, {
    kind: "interface",
    functional: "R apply(T)",
    implements: [parent],
    statics: { [`${name} identity()`]: () => new JavaFunction(`${IN}.${name}`, (value) => value) },
  });
}

/** Flow's functional interfaces, and `Registration`. */
export const FUNCTIONS = [
  functional(`${IN}.SerializableRunnable`, "run()", "java.lang.Runnable"),
  functional(`${IN}.SerializableConsumer`, "accept(T)", `${JDK}.Consumer`),
  functional(`${IN}.SerializableBiConsumer`, "accept(T, U)", `${JDK}.BiConsumer`),
  functional(`${IN}.SerializableTriConsumer`, "accept(T, U, V)"),
  functional(`${IN}.SerializableSupplier`, "T get()", `${JDK}.Supplier`),
  withIdentity("SerializableFunction", `${JDK}.Function`),
  functional(`${IN}.SerializableBiFunction`, "R apply(T, U)", `${JDK}.BiFunction`),
  functional(`${IN}.SerializablePredicate`, "boolean test(T)", `${JDK}.Predicate`),
  functional(`${IN}.SerializableBiPredicate`, "boolean test(T, U)", `${JDK}.BiPredicate`),
  functional(`${IN}.SerializableComparator`, "int compare(T, T)", "java.util.Comparator"),
  withIdentity("ValueProvider", `${IN}.SerializableFunction`),
  functional(`${FLOW}.server.Command`, "execute()"),
  functional(inComponent("ComponentEventListener"), "onComponentEvent(T)"),
  nativeClass<JavaObject>(REGISTRATION, {
    kind: "interface",
    functional: "remove()",
    changes: "never",
    methods: {
      "remove()": ({ self, machine }) => {
        if (self instanceof Registration) self.undo();
        else machine.call(self);
      },
    },
    statics: {
      "once(Command)": ({ machine }, command: Value) => {
        const waiting = [command];
        return new Registration(() => waiting.splice(0).forEach((each) => machine.call(each)));
      },
      "combine(Registration...)": ({ machine }, all: Value[]) =>
        new Registration(() => all.forEach((each) => machine.invoke(each, "remove"))),
      "addAndRemove(Collection, T)": ({ machine }, collection: Value, item: Value) => {
        machine.invoke(collection, "add", item);
        return new Registration(() => void machine.invoke(collection, "remove", item));
      },
    },
  }),
];
