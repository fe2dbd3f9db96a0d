import { nativeClass, type NativeClass } from "../../language/library/native-class";
import { beanProperties, type BeanProperty } from "../../language/values/bean";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, javaError, known } from "../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { Descriptor, descriptorsOf } from "../../libraries/system/beans";
import { listOf, optionalOf, streamOf } from "../core/java-values";
import { BINDER_PACKAGE } from "./java-values";

const BOXES: Readonly<Record<string, string>> = { int: "Integer", char: "Character" };

export function boxed(machine: Machine, type: JavaClass): JavaClass {
  if (type.kind !== "primitive") return type;
  const name = BOXES[type.name] ?? type.name.charAt(0).toUpperCase() + type.name.slice(1);
  return machine.classNamed(`java.lang.${name}`);
}

/** `firstName` gives "First Name", and `homeURL` "Home URL". */
export function captionOf(name: string): string {
  const last = name.slice(name.lastIndexOf(".") + 1);
  const words = /^[\dA-Z_]+$/.test(last)
    ? last.toLowerCase().split("_")
    : last.split(/(?<=[^A-Z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][^A-Z])/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" ");
}

/** A property of a bean, or of a bean inside it: Flow's `PropertyDefinition`. */
export class Property extends JavaObject {
  constructor(
    readonly bean: JavaClass,
    readonly own: BeanProperty,
    readonly parent: Property | undefined,
  ) {
    super(`${BINDER_PACKAGE}.PropertyDefinition`);
  }

  get name(): string {
    return this.parent ? `${this.parent.name}.${this.own.name}` : this.own.name;
  }

  get holder(): JavaClass {
    return this.parent?.own.type ?? this.bean;
  }

  read(bean: Value): Value {
    const holder = known(this.parent ? this.parent.read(bean) : bean);
    return holder === null ? null : (this.own.getter?.invoke(holder, []) ?? null);
  }

  get getter(): JavaFunction {
    return new JavaFunction("com.vaadin.flow.function.ValueProvider", (bean = null) =>
      this.read(bean),
    );
  }

  get setter(): JavaFunction | null {
    const { setter } = this.own;
    if (!setter) return null;
    return new JavaFunction(`${BINDER_PACKAGE}.Setter`, (bean = null, value = null) => {
      const holder = known(this.parent ? this.parent.read(bean) : bean);
      if (holder === null) throw javaError("NullPointerException");
      if (value === null && this.own.type.kind === "primitive")
        throw javaError("IllegalArgumentException", `${this.name} cannot be null`);
      setter.invoke(holder, [value]);
    });
  }
}

function readable(type: JavaClass): BeanProperty[] {
  if (type.origin !== "source") throw new GiveUp(`The properties of ${type.name} are not known.`);
  return beanProperties(type).filter(({ getter }) => getter);
}

export function propertiesOf(bean: JavaClass): Property[] {
  return readable(bean).map((own) => new Property(bean, own, undefined));
}

/** The property at a path such as `address.city`. */
export function propertyOf(bean: JavaClass, path: string): Property | undefined {
  let found: Property | undefined;
  for (const step of path.split(".")) {
    const own = readable(found?.own.type ?? bean).find(({ name }) => name === step);
    if (!own) return undefined;
    found = new Property(bean, own, found);
  }
  return found;
}

export class PropertySet extends JavaObject {
  constructor(readonly bean: JavaClass) {
    super(`${BINDER_PACKAGE}.BeanPropertySet`);
  }
}

function descriptorAt(bean: JavaClass, path: string): Descriptor | null {
  const property = propertyOf(bean, path);
  return property ? new Descriptor(property.own) : null;
}

/** Follows `BeanPropertySet` and `PropertyDefinition`, as in Flow 24.9 and 25.3. */
export const PROPERTIES: NativeClass[] = [
  nativeClass("com.vaadin.flow.internal.BeanUtil", {
    statics: {
      "getBeanPropertyDescriptors(Class)": ({ machine }, bean: JavaClass) =>
        listOf(machine, descriptorsOf(machine, bean)),
      "getPropertyDescriptor(Class, String)": (_, bean: JavaClass, path: string) =>
        descriptorAt(bean, path),
      "getPropertyType(Class, String)": (_, bean: JavaClass, path: string) =>
        propertyOf(bean, path)?.own.type ?? null,
    },
  }),
  nativeClass(`${BINDER_PACKAGE}.Setter`, {
    kind: "interface",
    implements: ["java.util.function.BiConsumer"],
    functional: "void accept(T, V)",
  }),
  nativeClass(`${BINDER_PACKAGE}.PropertySet`, { kind: "interface" }),
  nativeClass<PropertySet>(`${BINDER_PACKAGE}.BeanPropertySet`, {
    implements: [`${BINDER_PACKAGE}.PropertySet`],
    changes: "never",
    statics: { "get(Class)": (_, bean: JavaClass) => new PropertySet(bean) },
    methods: {
      "getBeanType()": ({ self }) => self.bean,
      "getProperties()": ({ self, machine }) => streamOf(machine, propertiesOf(self.bean)),
      "getProperty(String)": ({ self, machine }, name: string) =>
        optionalOf(machine, propertyOf(self.bean, name)),
    },
  }),
  nativeClass<Property>(`${BINDER_PACKAGE}.PropertyDefinition`, {
    kind: "interface",
    changes: "never",
    methods: {
      "getName()": ({ self }) => self.name,
      "getTopLevelName()": ({ self }) => self.own.name,
      "getCaption()": ({ self }) => captionOf(self.name),
      "getType()": ({ self, machine }) => boxed(machine, self.own.type),
      "getGetter()": ({ self }) => self.getter,
      "getSetter()": ({ self, machine }) => optionalOf(machine, self.setter),
      "getParent()": ({ self }) => self.parent ?? null,
      "isSubProperty()": ({ self }) => self.parent !== undefined,
      "getPropertyHolderType()": ({ self }) => self.holder,
      "getPropertySet()": ({ self }) => new PropertySet(self.bean),
    },
  }),
];
