import { SourceMethod } from "../classes/source-members";
import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import type { JavaField, JavaMethod, JavaParameter, Member } from "../values/java-class";
import { castNumber, isNumber, isPrimitiveName } from "../values/numbers";
import { GiveUp, Thrown } from "../values/signals";
import { JavaArray, JavaThrowable, type Known, type Value } from "../values/value";
import { annotationMethods } from "./annotations";
import { binaryName } from "./class-names";
import { genericType, typeArray, typeVariablesOf } from "./generic-types";
import { reflect, Reflected } from "./reflected";

/** In the order in which Java writes them. */
const MODIFIER_BITS = {
  public: 1,
  protected: 4,
  private: 2,
  abstract: 1024,
  static: 8,
  final: 16,
  transient: 128,
  volatile: 64,
  synchronized: 32,
  native: 256,
  interface: 512,
  enum: 16384,
};

export function bitsOf(modifiers: ReadonlySet<string>): number {
  return Object.entries(MODIFIER_BITS).reduce(
    (bits, [name, bit]) => (modifiers.has(name) ? bits | bit : bits),
    0,
  );
}

function isConstructor(member: Member): boolean {
  return member.name === member.owner.simpleName && "invoke" in member;
}

function memberMethods<Of extends Member>(): Methods<Reflected<Of>> {
  return {
    ...annotationMethods<Reflected<Of>>(({ of }) => of),
    "String getName()": ({ self: { of } }) => (isConstructor(of) ? binaryName(of.owner) : of.name),
    "int getModifiers()": ({ self }) => bitsOf(self.of.modifiers),
    "Class getDeclaringClass()": ({ self }) => self.of.owner,
    "void setAccessible(boolean)": ({ self }, isOpen: boolean) => void (self.isAccessible = isOpen),
    "boolean trySetAccessible()": ({ self }) => (self.isAccessible = true),
    "boolean isAccessible()": ({ self }) => self.isAccessible,
    "int hashCode()": ({ self: { of }, machine }) =>
      (machine.hashCode(binaryName(of.owner)) ?? 0) ^
      (machine.hashCode(isConstructor(of) ? "" : of.name) ?? 0),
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

function unsure({ owner, name }: Member): never {
  throw new GiveUp(`The preview cannot look into ${owner.simpleName}.${name} by reflection.`);
}

const MEMBER = [
  "java.lang.reflect.Member",
  "java.lang.reflect.AccessibleObject",
  "java.lang.reflect.AnnotatedElement",
];
const EXECUTABLE = [
  ...MEMBER,
  "java.lang.reflect.Executable",
  "java.lang.reflect.GenericDeclaration",
];

const parameterMethods: Methods<Reflected<JavaMethod>> = {
  ...memberMethods(),
  "int getParameterCount()": ({ self }) => self.of.parameters.length,
  "getGenericParameterTypes()": ({ self: { of } }) =>
    typeArray(of.parameters.map((each) => genericType(each, of))),
  "getTypeParameters()": ({ self }) => typeVariablesOf(self.of),
  "boolean isVarArgs()": ({ self: { of } }) =>
    of instanceof SourceMethod ? of.isVarargs : unsure(of),
  "Parameter[] getParameters()": ({ self: { of } }) =>
    of.parameters.map((each) => new Reflected("Parameter", { ...each, method: of })),
  "getParameterAnnotations()": ({ self, machine }) =>
    new JavaArray(
      "java.lang.annotation.Annotation[]",
      self.of.parameters.map((each) =>
        machine.invoke(new Reflected("Parameter", each), "getAnnotations"),
      ),
    ),
  "Class[] getParameterTypes()": ({ self }) => self.of.parameters.map(({ type }) => type),
};

export const REFLECTED_MEMBERS: readonly NativeClass[] = [
  nativeClass("java.lang.reflect.AccessibleObject", {
    kind: "interface",
    statics: {
      "void setAccessible(AccessibleObject[], boolean)": (_, all: JavaArray, isOpen: boolean) => {
        for (const each of all.items) (each as Reflected<Member>).isAccessible = isOpen;
      },
    },
  }),
  nativeClass<Reflected<JavaField>>("java.lang.reflect.Field", {
    implements: MEMBER,
    changes: "never",
    methods: {
      ...memberMethods(),
      "Class getType()": ({ self }) => self.of.type,
      "getGenericType()": ({ self }) => genericType(self.of, self.of),
      "boolean isEnumConstant()": ({ self }) => self.of.modifiers.has("enum"),
      "Object get(Object)": ({ self }, target: Known) => self.of.get(target),
      ...Object.fromEntries(
        ["boolean", "int", "long", "double"].map((type) => [
          `${type} get${type.charAt(0).toUpperCase()}${type.slice(1)}(Object)`,
          ({ self }: { self: Reflected<JavaField> }, target: Known) => {
            const value = self.of.get(target);
            return isNumber(value) && isPrimitiveName(type) && type !== "boolean"
              ? castNumber(value, type)
              : value;
          },
        ]),
      ),
      "void set|setBoolean|setInt|setLong|setDouble(Object, Object?)": (
        { self },
        target: Known,
        value: Value,
      ) => self.of.set(target, value),
    },
  }),
  nativeClass<Reflected<JavaMethod>>("java.lang.reflect.Method", {
    implements: EXECUTABLE,
    changes: "never",
    methods: {
      ...parameterMethods,
      "Class getReturnType()": ({ self }) => self.of.returns.type,
      "getGenericReturnType()": ({ self }) => genericType(self.of.returns, self.of),
      "boolean isDefault()": ({ self: { of } }) =>
        of.owner.kind === "interface" &&
        !["abstract", "static", "private"].some((each) => of.modifiers.has(each)),
      "Object invoke(Object, Object?...)": ({ self }, target: Known, args: Value[]) =>
        invoked(self.of, target, argumentsFor(self.of, args)),
    },
  }),
  nativeClass<Reflected<JavaMethod>>("java.lang.reflect.Constructor", {
    implements: EXECUTABLE,
    changes: "never",
    methods: {
      ...parameterMethods,
      "T newInstance(Object?...)": ({ self }, args: Value[]) =>
        invoked(self.of, null, argumentsFor(self.of, args)),
    },
  }),
  // Its name is there only if the build passes `-parameters`, so it is left unknown.
  nativeClass<Reflected<JavaParameter & { method: JavaMethod }>>("java.lang.reflect.Parameter", {
    implements: ["java.lang.reflect.AnnotatedElement"],
    changes: "never",
    methods: {
      ...annotationMethods<Reflected<JavaParameter>>(({ of }) => of),
      "Class getType()": ({ self }) => self.of.type,
      "getParameterizedType()": ({ self: { of } }) => genericType(of, of.method),
    },
  }),
  nativeClass<Reflected<JavaField>>("java.lang.reflect.RecordComponent", {
    implements: ["java.lang.reflect.AnnotatedElement"],
    changes: "never",
    methods: {
      ...annotationMethods<Reflected<JavaField>>(({ of }) => of),
      "String getName()": ({ self }) => self.of.name,
      "Class getType()": ({ self }) => self.of.type,
      "getGenericType()": ({ self: { of } }) => genericType(of, of),
      "Class getDeclaringRecord()": ({ self }) => self.of.owner,
      "Method getAccessor()": ({ self: { of } }) =>
        reflect(
          of.owner.declaredMethods.find(
            ({ name, parameters }) => name === of.name && parameters.length === 0,
          ) ?? unsure(of),
        ),
    },
  }),
  nativeClass("java.lang.reflect.Modifier", {
    constants: Object.fromEntries(
      Object.entries(MODIFIER_BITS).map(([name, bit]) => [name.toUpperCase(), bit]),
    ),
    statics: {
      ...Object.fromEntries(
        Object.entries(MODIFIER_BITS).map(([name, bit]) => [
          `boolean is${name.charAt(0).toUpperCase()}${name.slice(1)}(int)`,
          (_: unknown, bits: number) => (bits & bit) !== 0,
        ]),
      ),
      "String toString(int)": (_, bits: number) =>
        Object.entries(MODIFIER_BITS)
          .flatMap(([name, bit]) => (bits & bit && name !== "enum" ? name : []))
          .join(" "),
    },
  }),
];
