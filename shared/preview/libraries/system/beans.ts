import { Reflected } from "../../language/builtins/reflected";
import { methodTaking } from "../../language/builtins/modelled-method";
import { nativeClass, type NativeClass } from "../../language/library/native-class";
import { beanProperties, decapitalise, type BeanProperty } from "../../language/values/bean";
import type { JavaClass, JavaMethod } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { Holder } from "../basics/objects";

const BEAN_INFO = "java.beans.BeanInfo";

export class Descriptor extends JavaObject {
  constructor(readonly property: BeanProperty) {
    super("java.beans.PropertyDescriptor");
  }
}

/** Only then are all of its methods known. */
function wholeInSource(type: JavaClass): JavaClass {
  const stranger = type.ancestry.find(
    ({ origin, kind, name }) =>
      origin !== "source" && kind === "class" && !/^java\.lang\.(Object|Record)$/.test(name),
  );
  return stranger ? giveUp(`the methods of ${stranger.simpleName} are not all known`) : type;
}

function reflected(method: JavaMethod | undefined): Value {
  return method ? new Reflected("Method", method) : null;
}

/** By name, with the property `class` that every bean has. A record has only its components. */
export function descriptorsOf(machine: Machine, type: JavaClass): Descriptor[] {
  const own = beanProperties(wholeInSource(type));
  if (type.kind === "record") return own.map((property) => new Descriptor(property));
  const ofObject: BeanProperty = {
    name: "class",
    type: machine.classNamed("java.lang.Class"),
    typeArguments: [],
    getter: methodTaking(type, "getClass", []),
    setter: undefined,
    field: undefined,
  };
  return [...own, ofObject]
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((property) => new Descriptor(property));
}

/** Follows java.beans, of JDK 17. */
export const BEAN_CLASSES: readonly NativeClass[] = [
  nativeClass("java.beans.Introspector", {
    statics: {
      "getBeanInfo(Class)": (_, type: JavaClass) =>
        type.kind === "record" ? giveUp("a record is no bean") : new Holder(BEAN_INFO, type),
      "decapitalize(String)": (_, name: string | null) => name && decapitalise(name),
    },
  }),
  nativeClass<Holder<JavaClass>>(BEAN_INFO, {
    kind: "interface",
    changes: "never",
    methods: {
      "PropertyDescriptor[] getPropertyDescriptors()": ({ self, machine }) =>
        descriptorsOf(machine, self.value),
    },
  }),
  nativeClass<Descriptor>("java.beans.PropertyDescriptor", {
    changes: "never",
    methods: {
      "getName|getDisplayName()": ({ self }) => self.property.name,
      "getPropertyType()": ({ self }) => self.property.type,
      "getReadMethod()": ({ self }) => reflected(self.property.getter),
      "getWriteMethod()": ({ self }) => reflected(self.property.setter),
    },
  }),
];
