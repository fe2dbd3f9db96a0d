import { nativeClass } from "../../language/library/native-class";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { Registration } from "../core/java-values";
import { FLOW, inComponent, REGISTRATION } from "../core/names";
import { functional } from "../core/tables";

const IN = `${FLOW}.function`;
const JDK = "java.util.function";

/** Flow's functional interfaces, and `Registration`. */
export const FUNCTIONS = [
  functional(`${IN}.SerializableRunnable`, "run()", "java.lang.Runnable"),
  functional(`${IN}.SerializableConsumer`, "accept(T)", `${JDK}.Consumer`),
  functional(`${IN}.SerializableBiConsumer`, "accept(T, U)", `${JDK}.BiConsumer`),
  functional(`${IN}.SerializableTriConsumer`, "accept(T, U, V)"),
  functional(`${IN}.SerializableSupplier`, "T get()", `${JDK}.Supplier`),
  functional(`${IN}.SerializableFunction`, "R apply(T)", `${JDK}.Function`),
  functional(`${IN}.SerializableBiFunction`, "R apply(T, U)", `${JDK}.BiFunction`),
  functional(`${IN}.SerializablePredicate`, "boolean test(T)", `${JDK}.Predicate`),
  functional(`${IN}.SerializableBiPredicate`, "boolean test(T, U)", `${JDK}.BiPredicate`),
  functional(`${IN}.SerializableComparator`, "int compare(T, T)", "java.util.Comparator"),
  nativeClass(`${IN}.ValueProvider`, {
    kind: "interface",
    functional: "R apply(T)",
    implements: [`${IN}.SerializableFunction`],
    statics: { "identity()": () => new JavaFunction(`${IN}.ValueProvider`, (value) => value) },
  }),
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
