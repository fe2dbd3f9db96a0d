import type { LoadedClass } from "../classes/loaded-class";
import { LibraryClass } from "../classes/library-class";
import { SourceClass } from "../classes/source-class";
import { nativeClass, type NativeClass } from "../library/native-class";
import type { JavaClass, JavaField, JavaMethod, Member } from "../values/java-class";
import { isAskedByLibrary } from "../values/library-sources";
import type { Machine } from "../values/machine";
import { zeroOf } from "../values/numbers";
import { GiveUp, javaError } from "../values/signals";
import { JavaArray, JavaObject, type Known, type Value } from "../values/value";
import { annotationMethods } from "./annotations";
import { binaryName, packageOf, typeName } from "./class-names";
import { genericType, typeArray, typeVariablesOf } from "./generic-types";
import {
  asJavaMethod,
  modelledConstructor,
  modelledField,
  modelledMethod,
} from "./modelled-method";
import { ProxyClass } from "./proxies";
import { Reflected } from "./reflected";
import { bitsOf } from "./reflected-members";

/** Only classes with a source can be looked into. */
function written(type: JavaClass): JavaClass {
  if (type.origin === "source" || type.name === "java.lang.Object") return type;
  throw new GiveUp(`The preview cannot look into ${type.simpleName} by reflection.`);
}

/**
 * A library, such as a template engine, goes through all the supertypes of what it is given to find
 * one member. It is shown a table's members as if they were all.
 */
function isScanned(type: JavaClass): type is LibraryClass {
  if (!(type instanceof LibraryClass) || !isAskedByLibrary(type.runtime)) return false;
  if (type.name !== "java.lang.Object")
    type.runtime.assume("A library's reflection needs only those members that the preview knows.");
  return true;
}

function methodsOf(type: JavaClass): readonly JavaMethod[] {
  return isScanned(type) ? type.tabledMethods().map(asJavaMethod) : type.declaredMethods;
}

/** Undefined for `Object`. */
function sourceOf(type: JavaClass): SourceClass | undefined {
  return written(type) instanceof SourceClass ? (type as SourceClass) : undefined;
}

/** With those that its kind implies (JLS 8.9, 8.10, 9.1.1). */
function modifiersOf(type: JavaClass): Set<string> {
  const { kind } = type;
  const source = isScanned(type) ? undefined : sourceOf(type);
  const isInterface = kind === "interface" || kind === "annotation";
  const hasBodies = source?.declaration.members().constants.some(({ body }) => body);
  return new Set([
    ...(source?.modifiers ?? ["public"]),
    ...(isInterface ? ["interface", "abstract"] : []),
    ...(kind === "enum" ? ["enum"] : []),
    ...(kind === "record" || (kind === "enum" && !hasBodies) ? ["final"] : []),
    ...(source?.nesting.outer && !source.isInner ? ["static"] : []),
  ]);
}

/** `getDeclaredX` looks at one class, and `getX` at the public members of all its ancestors. */
function membersOf<Of extends Member>(
  type: JavaClass,
  called: string,
  pick: (owner: JavaClass) => readonly Of[],
): Of[] {
  if (!isScanned(type)) written(type);
  if (called.includes("Declared")) return [...pick(type)];
  return type.ancestry.flatMap(pick).filter(({ modifiers }) => modifiers.has("public"));
}

/** An enum's constants are fields too, and come first. */
function fieldsOf(type: JavaClass): readonly JavaField[] {
  return type instanceof SourceClass ? [...type.constantFields, ...type.declaredFields] : [];
}

function constructorsOf(type: JavaClass): readonly JavaMethod[] {
  return (type instanceof ProxyClass ? type : written(type)).constructors;
}

function taking(
  methods: readonly JavaMethod[],
  types: readonly (JavaClass | null)[],
): JavaMethod | undefined {
  const wanted = types.filter((each) => each !== null);
  return methods.find(
    ({ parameters }) =>
      parameters.length === wanted.length &&
      parameters.every(({ type }, index) => type === wanted[index]),
  );
}

function absent(type: JavaClass, called: string, error: string, message: string): never {
  const searched = called.includes("Declared") ? [type] : type.ancestry;
  // Vaadin's tables leave out the private members that add-ons reach for.
  for (const each of searched.filter((one) => one === type || one.kind !== "interface"))
    if (!each.name.startsWith("java.") || !isScanned(each)) written(each);
  throw javaError(error, message);
}

class JavaPackage extends JavaObject {
  constructor(readonly name: string) {
    super("java.lang.Package");
  }
}

const packages = (): Map<string, JavaPackage> => new Map();

function packageNamed(machine: Machine, name: string): JavaPackage {
  const all = machine.state(packages);
  const found = all.get(name) ?? new JavaPackage(name);
  all.set(name, found);
  return found;
}

function isAssignable(from: JavaClass, to: JavaClass): boolean {
  return (from as LoadedClass).isSubclassOf(to as LoadedClass);
}

function loaded(machine: Machine, name: string): JavaClass {
  const type = machine.classNamed(name.replaceAll("$", "."));
  if (type.origin === "unknown")
    throw new GiveUp(`The preview does not know whether the class ${name} exists.`);
  return type;
}

function within({ items }: JavaArray, index: number): number {
  if (index >= 0 && index < items.length) return index;
  throw javaError("ArrayIndexOutOfBoundsException");
}

export const REFLECTION: readonly NativeClass[] = [
  nativeClass<JavaClass>("java.lang.Class", {
    implements: [
      "java.lang.reflect.Type",
      "java.lang.reflect.AnnotatedElement",
      "java.lang.reflect.GenericDeclaration",
      "java.io.Serializable",
    ],
    changes: "never",
    statics: {
      "Class forName(String)": ({ machine }, name: string) => loaded(machine, name),
      "Class forName(String, boolean, Object?)": ({ machine }, name: string) =>
        loaded(machine, name),
    },
    methods: {
      ...annotationMethods<JavaClass>((type) => type),
      "String getName()": ({ self }) => binaryName(self),
      "String getTypeName()": ({ self }) => typeName(self),
      "String getCanonicalName()": ({ self }) => self.name,
      "String getSimpleName()": ({ self }) => self.simpleName,
      "Package getPackage()": ({ self, machine }) =>
        self.componentType || self.kind === "primitive"
          ? null
          : packageNamed(machine, packageOf(self)),
      "String getPackageName()": ({ self }) => packageOf(self),
      "String toString()": ({ self }) =>
        (self.kind === "primitive" ? "" : self.kind === "interface" ? "interface " : "class ") +
        binaryName(self),
      "Class getSuperclass()": ({ self }) => self.superclass ?? null,
      "getGenericSuperclass()": ({ self }) => {
        const parent = sourceOf(self)?.parents().superclass;
        return parent ? genericType(parent, self) : null;
      },
      "getGenericInterfaces()": ({ self }) =>
        typeArray(
          sourceOf(self)
            ?.parents()
            .interfaces.map((each) => genericType(each, self)) ?? [],
        ),
      "getTypeParameters()": ({ self }) => typeVariablesOf(self),
      "RecordComponent[] getRecordComponents()": ({ self }) =>
        self.kind === "record" || self.origin === "unknown"
          ? sourceOf(self)?.instanceFields.map((each) => new Reflected("RecordComponent", each))
          : null,
      "boolean isMemberClass|isLocalClass()": ({ self, name }) => {
        const { outer, placement } = sourceOf(self)?.nesting ?? {};
        return name === "isLocalClass"
          ? !!placement && self.simpleName !== ""
          : !!outer && !placement;
      },
      "boolean isSynthetic()": ({ self }) => self.name.includes("<"),
      // A server runs without assertions.
      "boolean desiredAssertionStatus()": () => false,
      "Class arrayType()": ({ self, machine }) => machine.classNamed(`${self.name}[]`),
      "Class[] getInterfaces()": ({ self }) => (isScanned(self) ? self : written(self)).interfaces,
      "Class getComponentType|componentType()": ({ self }) => self.componentType ?? null,
      "Class getEnclosingClass|getDeclaringClass()": ({ self }) =>
        sourceOf(self)?.nesting.outer ?? null,
      "int getModifiers()": ({ self }) => bitsOf(modifiersOf(self)),
      "boolean isEnum|isArray|isInterface|isPrimitive|isRecord|isAnnotation()": ({
        self,
        name,
      }) => {
        if (self.origin === "unknown" && !/Array|Primitive/.test(name)) written(self);
        return (
          self.kind === name.slice(2).toLowerCase() ||
          (name === "isInterface" && self.kind === "annotation")
        );
      },
      "boolean isAnonymousClass()": ({ self }) => self.simpleName === "",
      "boolean isInstance(Object)": ({ self, machine }, value: Known) =>
        value !== null && isAssignable(machine.classOf(value), self),
      "boolean isAssignableFrom(Class)": ({ self }, other: JavaClass) => isAssignable(other, self),
      "T cast(Object?)": ({ self, machine }, value: Value) => {
        if (
          value instanceof JavaObject &&
          self.origin === "source" &&
          !machine.isInstance(value, self.name)
        )
          throw javaError(
            "ClassCastException",
            `Cannot cast ${binaryName(machine.classOf(value))} to ${binaryName(self)}`,
          );
        return value;
      },
      "this asSubclass(Class)": () => undefined,
      "getEnumConstants()": ({ self }) =>
        self.kind === "enum" ? new JavaArray(self.name, [...self.enumConstants()]) : null,
      "T newInstance()": ({ self, machine }) => machine.create(self),
      "Field[] getDeclaredFields|getFields()": ({ self, name }) =>
        membersOf(self, name, fieldsOf).map((each) => new Reflected("Field", each)),
      "getDeclaredField|getField(String)": ({ self, name }, wanted: string) => {
        const field =
          modelledField(self, wanted) ??
          membersOf(self, name, fieldsOf).find((each) => each.name === wanted);
        return field
          ? new Reflected("Field", field)
          : absent(self, name, "NoSuchFieldException", wanted);
      },
      "Method[] getDeclaredMethods|getMethods()": ({ self, name }) =>
        membersOf(self, name, methodsOf).map((each) => new Reflected("Method", each)),
      "getDeclaredMethod|getMethod(String, Class...)": (
        { self, name },
        wanted: string,
        types: JavaClass[],
      ) => {
        const isInherited = !name.includes("Declared");
        const modelled =
          (self.origin === "library" || isInherited) && modelledMethod(self, wanted, types);
        if (modelled) return new Reflected("Method", modelled);
        const method = taking(
          membersOf(self, name, (owner) => owner.declaredMethods).filter(
            (each) => each.name === wanted,
          ),
          types,
        );
        return method
          ? new Reflected("Method", method)
          : absent(
              self,
              name,
              "NoSuchMethodException",
              `${self.name}.${wanted}(${types.map((each) => each.name).join()})`,
            );
      },
      "Constructor[] getDeclaredConstructors|getConstructors()": ({ self }) =>
        constructorsOf(self).map((each) => new Reflected("Constructor", each)),
      "getDeclaredConstructor|getConstructor(Class...)": ({ self }, types: JavaClass[]) => {
        const modelled = types.length === 0 && modelledConstructor(self);
        if (modelled) return new Reflected("Constructor", modelled);
        const found = taking(constructorsOf(self), types);
        return found
          ? new Reflected("Constructor", found)
          : absent(
              self,
              "Declared",
              "NoSuchMethodException",
              `${self.name}.<init>(${types.map((each) => each.name).join()})`,
            );
      },
    },
  }),
  nativeClass<JavaPackage>("java.lang.Package", {
    changes: "never",
    methods: {
      "String getName()": ({ self }) => self.name,
      "String toString()": ({ self }) => `package ${self.name}`,
    },
  }),
  nativeClass("java.lang.reflect.Array", {
    statics: {
      "Object newInstance(Class, int)": ({ machine }, type: JavaClass, length: number) => {
        machine.allocate(length);
        return new JavaArray(type.name, Array<Value>(length).fill(zeroOf(type.name)));
      },
      "int getLength(Object)": (_, array: JavaArray) => array.items.length,
      "Object get(Object, int)": (_, array: JavaArray, index: number) =>
        array.items[within(array, index)],
      "void set(Object, int, Object?)": (_, array: JavaArray, index: number, value: Value) =>
        void (array.items[within(array, index)] = value),
    },
  }),
];
