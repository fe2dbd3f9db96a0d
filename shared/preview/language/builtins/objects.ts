import { hashesByIdentity, type LoadedClass } from "../classes/loaded-class";
import { nativeClass, type NativeClass } from "../library/native-class";
import type { JavaClass } from "../values/java-class";
import type { Machine } from "../values/machine";
import { BOXES } from "../values/numbers";
import { GiveUp, javaError, known } from "../values/signals";
import { EnumConstant, JavaArray, JavaObject, type Known } from "../values/value";

type Thing = Exclude<Known, null>;

function declaringClass(type: JavaClass): JavaClass {
  return type.kind === "enum" ? type : (type.superclass ?? type);
}

/** `Object.toString`, also for a table whose real class inherits it. */
export function identityText(machine: Machine, self: JavaObject): string {
  const hash = known(machine.invoke(self, "hashCode")) as number;
  return `${machine.text(machine.invoke(machine.classOf(self), "getName"))}@${(hash >>> 0).toString(16)}`;
}

export const OBJECTS: readonly NativeClass[] = [
  nativeClass<Thing>("java.lang.Object", {
    methods: {
      "Class getClass()": ({ self, machine }) => machine.classOf(self),
      "boolean equals(Object)": ({ self, machine }, other: Known) =>
        self instanceof JavaObject ? self === other : machine.equals(self, other),
      "int hashCode()": ({ self, machine }) => {
        if (!(self instanceof JavaObject)) return machine.hashCode(self);
        const type = machine.classOf(self) as LoadedClass;
        if (hashesByIdentity(type)) return machine.identityHash(self);
        throw new GiveUp(`The hash code of a ${type.simpleName} is not known to the preview.`);
      },
      "String toString()": ({ self, machine }) => {
        if (!(self instanceof JavaObject)) return machine.text(self);
        const type = machine.classOf(self);
        // A table may lack the `toString` that its class has.
        const isPlain =
          self instanceof JavaArray ||
          type.ancestry.every(
            ({ origin, kind, name }) =>
              origin === "source" || kind === "interface" || name === "java.lang.Object",
          );
        if (isPlain && type.kind !== "interface") return identityText(machine, self);
        throw new GiveUp(
          `The text of a ${type.simpleName || "lambda"} is not known to the preview.`,
        );
      },
      "Object clone()": ({ self, machine }) => {
        if (self instanceof JavaArray) {
          machine.allocate(self.items.length);
          return new JavaArray(self.elementType, [...self.items]);
        }
        const type = machine.classOf(self) as LoadedClass;
        if (type.origin !== "source" || type.inherited("allocate"))
          throw new GiveUp(`The preview cannot clone a ${type.simpleName}.`);
        if (!type.isSubtypeOf("java.lang.Cloneable"))
          throw javaError("CloneNotSupportedException", type.name);
        return Object.assign(new JavaObject(type.name), {
          type,
          fields: (self as JavaObject).fields?.slice(),
        });
      },
      "void notify|notifyAll()": () => undefined,
    },
  }),
  nativeClass<EnumConstant>("java.lang.Enum", {
    implements: ["java.lang.Comparable", "java.io.Serializable"],
    changes: "never",
    allocate: (_, type) => new EnumConstant(type.name),
    methods: {
      "String name|toString()": ({ self }) => self.name,
      "int ordinal()": ({ self }) => self.ordinal,
      "int compareTo(E)": ({ self }, other: EnumConstant) => self.ordinal - other.ordinal,
      "Class getDeclaringClass()": ({ self, machine }) => declaringClass(machine.classOf(self)),
    },
    statics: {
      "E valueOf(Class, String)": ({ machine }, type: JavaClass, name: string) =>
        machine.invokeStatic(type, "valueOf", name),
    },
  }),
  // Literals need these classes. Their methods come with the JDK's tables, which replace them.
  ...["String", ...Object.values(BOXES)].map((name) => nativeClass(`java.lang.${name}`, {})),
  nativeClass("java.lang.Record", {}),
  nativeClass("java.lang.Void", { constants: { TYPE: (machine) => machine.classNamed("void") } }),
  nativeClass("java.io.Serializable", { kind: "interface" }),
  nativeClass("java.util.EventListener", { kind: "interface" }),
  nativeClass("java.lang.Cloneable", { kind: "interface" }),
  nativeClass("java.lang.AutoCloseable", { functional: "void close()" }),
  nativeClass("java.io.Closeable", { kind: "interface", implements: ["java.lang.AutoCloseable"] }),
];
