import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import type {
  Annotated,
  JavaAnnotation,
  JavaClass,
  JavaField,
  JavaMethod,
  Member,
} from "../values/java-class";
import { Thrown } from "../values/signals";
import { JavaObject, JavaThrowable, type Known, type Value } from "../values/value";
import { genericType } from "./generic-types";

const MODIFIER_BITS = {
  public: 1,
  private: 2,
  protected: 4,
  static: 8,
  final: 16,
  volatile: 64,
  transient: 128,
  abstract: 1024,
  enum: 16384,
};

export class Reflected<Of extends Member> extends JavaObject {
  constructor(
    kind: string,
    readonly of: Of,
  ) {
    super(`java.lang.reflect.${kind}`);
  }
}

export function bitsOf(modifiers: ReadonlySet<string>): number {
  return Object.entries(MODIFIER_BITS).reduce(
    (bits, [name, bit]) => (modifiers.has(name) ? bits | bit : bits),
    0,
  );
}

export function annotationMethods<Self>(
  targets: (self: Self) => readonly Annotated[],
): Methods<Self> {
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

/** Reflection takes a null array for no arguments. */
function argumentsFor({ parameters }: JavaMethod, args: Value[]): Value[] {
  return parameters.length === 0 && args[0] === null ? [] : args;
}

const parameterMethods: Methods<Reflected<JavaMethod>> = {
  ...memberMethods(),
  "int getParameterCount()": ({ self }) => self.of.parameters.length,
  "getGenericParameterTypes()": ({ self }) => self.of.parameters.map(genericType),
  "Class[] getParameterTypes()": ({ self }) => self.of.parameters.map(({ type }) => type),
};

export const REFLECTED_MEMBERS: readonly NativeClass[] = [
  nativeClass<Reflected<JavaField>>("java.lang.reflect.Field", {
    changes: "never",
    methods: {
      ...memberMethods(),
      "Class getType()": ({ self }) => self.of.type,
      "getGenericType()": ({ self }) => genericType(self.of),
      "boolean isEnumConstant()": ({ self }) => self.of.modifiers.has("enum"),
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
      "getGenericReturnType()": ({ self }) => genericType(self.of.returns),
      "boolean isDefault()": ({ self: { of } }) =>
        of.owner.kind === "interface" &&
        !["abstract", "static", "private"].some((each) => of.modifiers.has(each)),
      "Object invoke(Object, Object?...)": ({ self }, target: Known, args: Value[]) =>
        invoked(self.of, target, argumentsFor(self.of, args)),
    },
  }),
  nativeClass<Reflected<JavaMethod>>("java.lang.reflect.Constructor", {
    changes: "never",
    methods: {
      ...parameterMethods,
      "T newInstance(Object?...)": ({ self }, args: Value[]) =>
        invoked(self.of, null, argumentsFor(self.of, args)),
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
];
