import { nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import { optionalOf } from "../basics/optional";
import { ListedCursor } from "../collections/collection";
import { openResource } from "../io/class-path";
import { wholeText } from "../io/sources";

/** Stands in a service file for a class whose source the program lacks. */
export const UNKNOWN_PROVIDER = "?";

class Loader extends JavaObject {
  /** Each provider is made once, when it is first asked for. */
  readonly made = new Map<string, Value>();

  constructor(readonly names: readonly string[]) {
    super("java.util.ServiceLoader");
  }

  provider(machine: Machine, name: string): Value {
    if (name === UNKNOWN_PROVIDER) giveUp("The preview does not have a provider of this service.");
    if (!this.made.has(name)) this.made.set(name, machine.create(name.replaceAll("$", ".")));
    return this.made.get(name) ?? null;
  }
}

/** Follows java.util.ServiceLoader, of JDK 17, on a class path with no modules. */
export const SERVICE_LOADER = nativeClass<Loader>("java.util.ServiceLoader", {
  implements: ["java.lang.Iterable"],
  typeParameters: "S",
  statics: {
    "ServiceLoader<S> load(Class<S>, ClassLoader?...)": (
      { machine },
      service: JavaClass | null,
    ) => {
      if (required(service).origin !== "source")
        giveUp("The providers of this service are not known.");
      const file = openResource(
        machine,
        `META-INF/services/${machine.text(machine.invoke(service, "getName"))}`,
      );
      // A provider is mostly in a jar that no code names, and that was therefore never fetched.
      if (!file) return giveUp("The providers of this service are not known.");
      const text = wholeText(machine, file).replace(/#.*/g, "");
      return new Loader([...new Set(text.match(/\S+/g))]);
    },
  },
  methods: {
    "iterator()": ({ machine, self }) =>
      new ListedCursor(self.names, { read: (name) => self.provider(machine, name) }),
    "Optional<S> findFirst()": ({ machine, self }) => {
      const [first] = self.names;
      return optionalOf(first === undefined ? null : self.provider(machine, first));
    },
    "reload()": ({ self }) => self.made.clear(),
  },
});
