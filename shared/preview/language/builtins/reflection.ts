import { SourceClass } from "../classes/source-class";
import { modelledMethod } from "./modelled-method";
import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import type {
  Annotated,
  JavaAnnotation,
  JavaClass,
  JavaField,
  JavaMethod,
  Member,
} from "../values/java-class";
import type { Machine } from "../values/machine";
import { zeroOf } from "../values/numbers";
import { GiveUp, javaError, Thrown } from "../values/signals";
import { JavaArray, JavaObject, JavaThrowable, type Known, type Value } from "../values/value";

const MODIFIER_BITS = {
  public: 1,
  private: 2,
  protected: 4,
  static: 8,
  final: 16,
  volatile: 64,
  transient: 128,
  abstract: 1024,
};

class Reflected<Of extends Member> extends JavaObject {
  constructor(
    kind: string,
    readonly of: Of,
  ) {
    super(`java.lang.reflect.${kind}`);
  }
}

function bitsOf(modifiers: ReadonlySet<string>): number {
  return Object.entries(MODIFIER_BITS).reduce(
    (bits, [name, bit]) => (modifiers.has(name) ? bits | bit : bits),
    0,
  );
}

function packageOf({ name }: JavaClass): string {
  return /^((?:[a-z_]\w*\.)*)/.exec(name)?.[1]?.slice(0, -1) ?? "";
}

function binaryName(type: JavaClass): string {
  if (type.componentType || type.name.includes("<"))
    throw new GiveUp("The preview does not know the JVM's name for this class.");
  const start = packageOf(type).length + 1;
  return type.name.slice(0, start) + type.name.slice(start).replaceAll(".", "$");
}

/** Only the repository's classes can be looked into. */
function written(type: JavaClass): JavaClass {
  if (type.origin === "source" || type.name === "java.lang.Object") return type;
  throw new GiveUp(`The preview cannot look into ${type.simpleName} by reflection.`);
}

function annotationMethods<Self>(targets: (self: Self) => readonly Annotated[]): Methods<Self> {
  const all = (self: Self, type?: JavaClass): JavaAnnotation[] =>
    targets(self)
      .flatMap(({ annotations }) => annotations)
      .filter(({ className }) => !type || className === type.name);
  return {
    "A getAnnotation|getDeclaredAnnotation(Class)": ({ self }, type: JavaClass) =>
      all(self, type)[0] ?? null,
    "getAnnotationsByType(Class)": ({ self }, type: JavaClass) => all(self, type),
    "getAnnotations|getDeclaredAnnotations()": ({ self }) => all(self),
    "boolean isAnnotationPresent(Class)": ({ self }, type: JavaClass) => all(self, type).length > 0,
  };
}

function memberMethods<Of extends Member>(): Methods<Reflected<Of>> {
  return {
    ...annotationMethods<Reflected<Of>>(({ of }) => [of]),
    "String getName()": ({ self }) => self.of.name,
    "int getModifiers()": ({ self }) => bitsOf(self.of.modifiers),
    "Class getDeclaringClass()": ({ self }) => self.of.owner,
    "void setAccessible(boolean)": () => undefined,
    "boolean trySetAccessible()": () => true,
    "boolean isSynthetic|isBridge()": () => false,
    "boolean equals(Object)": ({ self }, other: Known) =>
      other instanceof Reflected && other.of === self.of,
  };
}

function invoked(method: JavaMethod, self: Value, args: readonly Value[]): Value {
  try {
    return method.invoke(self, args);
  } catch (error) {
    throw error instanceof Thrown
      ? new Thrown(
          new JavaThrowable("java.lang.reflect.InvocationTargetException", null, error.throwable),
        )
      : error;
  }
}

const parameterMethods: Methods<Reflected<JavaMethod>> = {
  ...memberMethods(),
  "int getParameterCount()": ({ self }) => self.of.parameters.length,
  "Class[] getParameterTypes()": ({ self }) => self.of.parameters.map(({ type }) => type),
};

/** `getDeclaredX` looks at one class, and `getX` at the public members of all its ancestors. */
function membersOf<Of extends Member>(
  type: JavaClass,
  called: string,
  pick: (owner: JavaClass) => readonly Of[],
): Of[] {
  if (called.includes("Declared")) return [...pick(written(type))];
  return written(type)
    .ancestry.flatMap(pick)
    .filter(({ modifiers }) => modifiers.has("public"));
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
  if (!called.includes("Declared"))
    type.ancestry.filter(({ kind }) => kind !== "interface").forEach(written);
  throw javaError(error, message);
}

function loaded(machine: Machine, name: string): JavaClass {
  const type = machine.classNamed(name.replaceAll("$", "."));
  if (type.origin === "unknown")
    throw new GiveUp(`The preview does not know whether the class ${name} exists.`);
  return type;
}

export const REFLECTION: readonly NativeClass[] = [
  nativeClass<JavaClass>("java.lang.Class", {
    implements: ["java.lang.reflect.Type", "java.io.Serializable"],
    changes: "never",
    statics: { "Class forName(String)": ({ machine }, name: string) => loaded(machine, name) },
    methods: {
      ...annotationMethods<JavaClass>((type) => [type]),
      "String getName|getTypeName()": ({ self }) => binaryName(self),
      "String getCanonicalName()": ({ self }) => self.name,
      "String getSimpleName()": ({ self }) => self.simpleName,
      "String getPackageName()": ({ self }) => packageOf(self),
      "String toString()": ({ self }) =>
        (self.kind === "primitive" ? "" : self.kind === "interface" ? "interface " : "class ") +
        binaryName(self),
      "Class getSuperclass()": ({ self }) => self.superclass ?? null,
      "Class[] getInterfaces()": ({ self }) => written(self).interfaces,
      "Class getComponentType|componentType()": ({ self }) => self.componentType ?? null,
      "Class getEnclosingClass|getDeclaringClass()": ({ self }) =>
        (written(self) instanceof SourceClass ? (self as SourceClass).nesting.outer : undefined) ??
        null,
      "int getModifiers()": ({ self }) => bitsOf(written(self).modifiers),
      "boolean isEnum|isArray|isInterface|isPrimitive|isRecord|isAnnotation()": ({
        self,
        name,
      }) => {
        if (self.origin === "unknown" && !/Array|Primitive/.test(name)) written(self);
        return self.kind === name.slice(2).toLowerCase();
      },
      "boolean isAnonymousClass()": ({ self }) => self.simpleName === "",
      "boolean isInstance(Object)": ({ self, machine }, value: Known) =>
        machine.isInstance(value, self.name),
      "boolean isAssignableFrom(Class)": ({ self }, other: JavaClass) =>
        other.isSubtypeOf(self.name),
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
      "getDeclaredFields|getFields()": ({ self, name }) =>
        membersOf(self, name, (owner) => owner.declaredFields).map(
          (each) => new Reflected("Field", each),
        ),
      "getDeclaredField|getField(String)": ({ self, name }, wanted: string) => {
        const field = membersOf(self, name, (owner) => owner.declaredFields).find(
          (each) => each.name === wanted,
        );
        return field
          ? new Reflected("Field", field)
          : absent(self, name, "NoSuchFieldException", wanted);
      },
      "getDeclaredMethods|getMethods()": ({ self, name }) =>
        membersOf(self, name, (owner) => owner.declaredMethods).map(
          (each) => new Reflected("Method", each),
        ),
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
      "getDeclaredConstructors|getConstructors()": ({ self }) =>
        written(self).constructors.map((each) => new Reflected("Constructor", each)),
      "getDeclaredConstructor|getConstructor(Class...)": ({ self }, types: JavaClass[]) => {
        const found = taking(written(self).constructors, types);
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
  nativeClass<Reflected<JavaField>>("java.lang.reflect.Field", {
    changes: "never",
    methods: {
      ...memberMethods(),
      "Class getType()": ({ self }) => self.of.type,
      "Object get(Object)": ({ self }, target: Known) => self.of.get(target),
      "void set(Object, Object?)": ({ self }, target: Known, value: Value) =>
        self.of.set(target, value),
    },
  }),
  nativeClass<Reflected<JavaMethod>>("java.lang.reflect.Method", {
    changes: "never",
    methods: {
      ...parameterMethods,
      "Class getReturnType()": ({ self }) => self.of.returns.type,
      "Object invoke(Object, Object?...)": ({ self }, target: Known, args: Value[]) =>
        invoked(self.of, target, args),
    },
  }),
  nativeClass<Reflected<JavaMethod>>("java.lang.reflect.Constructor", {
    changes: "never",
    methods: {
      ...parameterMethods,
      "T newInstance(Object?...)": ({ self }, args: Value[]) => invoked(self.of, null, args),
    },
  }),
  nativeClass("java.lang.reflect.Modifier", {
    constants: Object.fromEntries(
      Object.entries(MODIFIER_BITS).map(([name, bit]) => [name.toUpperCase(), bit]),
    ),
    statics: Object.fromEntries(
      Object.entries(MODIFIER_BITS).map(([name, bit]) => [
        `boolean is${name.charAt(0).toUpperCase()}${name.slice(1)}(int)`,
        (_: unknown, bits: number) => (bits & bit) !== 0,
      ]),
    ),
  }),
  nativeClass("java.lang.reflect.Array", {
    statics: {
      "Object newInstance(Class, int)": ({ machine }, type: JavaClass, length: number) => {
        machine.allocate(length);
        return new JavaArray(type.name, Array<Value>(length).fill(zeroOf(type.name)));
      },
      "int getLength(Object)": (_, array: JavaArray) => array.items.length,
      "Object get(Object, int)": (_, array: JavaArray, index: number) => array.items[index],
    },
  }),
];
