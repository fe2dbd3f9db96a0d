import type { LoadedClass } from "../classes/loaded-class";
import { SourceClass } from "../classes/source-class";
import { SourceMethod } from "../classes/source-members";
import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import type { TypeNode } from "../syntax/ast";
import { OBJECT, typeParametersOf } from "../types/generics";
import { JDK_SIGNATURES } from "../types/jdk-signatures";
import { JavaClass, type Member, type TypeUse } from "../values/java-class";
import type { Machine } from "../values/machine";
import { GiveUp } from "../values/signals";
import { JavaArray, JavaObject, type Known } from "../values/value";
import { binaryName, typeName } from "./class-names";
import { reflect } from "./reflected";

const [TYPE, PARAMETERIZED, VARIABLE, WILDCARD, ARRAY] = [
  "Type",
  "ParameterizedType",
  "TypeVariable",
  "WildcardType",
  "GenericArrayType",
].map((name) => `java.lang.reflect.${name}`) as [string, string, string, string, string];

/** Where a type is written, which tells whose its variables are. */
export type Context = JavaClass | Member;

class GenericType extends JavaObject {
  constructor(
    className: string,
    readonly use: TypeUse,
    readonly context: Context,
  ) {
    super(`${className}Impl`);
  }

  part(use: TypeUse): JavaObject {
    return genericType(use, this.context);
  }
}

/** A use of a type as reflection's `Type`: a class, unless it is generic in some way. */
export function genericType(given: TypeUse, context: Context): JavaObject {
  // A field is a use too, and its getters would be lost in a copy.
  const { type, typeArguments, variable, isWildcard, lower } = given;
  const use = { type, typeArguments, variable, isWildcard, lower };
  if (use.isWildcard) return new GenericType(WILDCARD, use, context);
  if (use.variable === undefined && use.typeArguments.length === 0) return use.type;
  const kind = use.type.componentType
    ? ARRAY
    : use.variable === undefined
      ? PARAMETERIZED
      : VARIABLE;
  return new GenericType(kind, use, context);
}

export function typeArray(items: readonly JavaObject[]): JavaArray {
  return new JavaArray(TYPE, [...items]);
}

function ownerOf(context: Context): JavaClass {
  return context instanceof JavaClass ? context : context.owner;
}

function declaredBy(context: Context): readonly TypeNode[] {
  const isGeneric = context instanceof SourceClass || context instanceof SourceMethod;
  return (isGeneric && context.declaration.typeParameters) || [];
}

/** The method or class that declares a variable (JLS 6.3). */
function declarerOf({ use, context }: GenericType): Context {
  const around: Context[] = [context];
  for (
    let type: JavaClass | undefined = ownerOf(context);
    type instanceof SourceClass;
    type = type.nesting.outer
  )
    around.push(type);
  return (
    around.find((each) => declaredBy(each).some(({ variable }) => variable === use.variable)) ??
    context
  );
}

/** `getTypeParameters` */
export function typeVariablesOf(context: Context): JavaArray {
  const owner = ownerOf(context) as LoadedClass;
  const { runtime } = owner;
  const isKnown =
    owner instanceof SourceClass || owner.name === OBJECT || owner.primitive || owner.componentType;
  const names = typeParametersOf(owner);
  if (!isKnown && (context !== owner || (names.length === 0 && !JDK_SIGNATURES[owner.name])))
    throw new GiveUp(`The preview does not know the type variables of ${owner.simpleName}.`);
  const uses =
    owner instanceof SourceClass
      ? declaredBy(context).map((each) => runtime.resolve(each, owner))
      : names.map((variable) => ({ ...runtime.classNamed(OBJECT).use, variable }));
  return new JavaArray(
    VARIABLE,
    uses.map((use) => genericType(use, context)),
  );
}

function boundsOf(self: GenericType): JavaObject[] {
  const declarer = declarerOf(self);
  const owner = ownerOf(declarer);
  const written =
    declaredBy(declarer)
      .find(({ variable }) => variable === self.use.variable)
      ?.bounds?.() ?? [];
  if (!(owner instanceof SourceClass) || written.length === 0) return [self.use.type];
  return written.map((each) => genericType(owner.runtime.resolve(each, owner), declarer));
}

function textOf(use: TypeUse): string {
  const { type, typeArguments, variable, isWildcard, lower } = use;
  if (lower) return `? super ${textOf(lower)}`;
  if (isWildcard)
    return type.name === OBJECT && !variable
      ? "?"
      : `? extends ${textOf({ ...use, isWildcard: false })}`;
  if (type.componentType) return `${textOf({ ...use, type: type.componentType })}[]`;
  return (
    variable ??
    typeName(type) + (typeArguments.length > 0 ? `<${typeArguments.map(textOf).join(", ")}>` : "")
  );
}

/** The parts by which the JDK compares such a type, each as the method that gives it. */
function valueMethods(className: string, parts: readonly string[]): Methods<GenericType> {
  const partsOf = (machine: Machine, type: Known): Known[][] =>
    parts.map((name) => {
      const part = machine.invoke(type, name) as Known;
      return part instanceof JavaArray ? (part.items as Known[]) : [part];
    });
  return {
    "String getTypeName|toString()": ({ self }) => textOf(self.use),
    "boolean equals(Object)": ({ self, machine }, other: Known) => {
      if (!machine.isInstance(other, className)) return false;
      const theirs = partsOf(machine, other);
      return partsOf(machine, self).every(
        (own, at) =>
          own.length === theirs[at]?.length &&
          own.every((each, index) => machine.equals(each, theirs[at]?.[index] ?? null)),
      );
    },
    "int hashCode()": ({ self, machine }) =>
      parts.reduce((hash, name) => {
        const part = machine.invoke(self, name);
        const own =
          part instanceof JavaArray
            ? part.items.reduce<number>(
                (sum, each) => (Math.imul(sum, 31) + machine.fingerprint(each)) | 0,
                1,
              )
            : machine.fingerprint(part);
        return hash ^ own;
      }, 0),
  };
}

function genericKind(
  className: string,
  parts: readonly string[],
  methods: Methods<GenericType>,
): NativeClass[] {
  const own = `${className}Impl`;
  return [
    nativeClass(className, { kind: "interface", implements: [TYPE] }),
    nativeClass<GenericType>(own, {
      implements: [className],
      changes: "never",
      methods: { ...valueMethods(className, parts), ...methods },
    }),
  ];
}

export const GENERIC_TYPES: readonly NativeClass[] = [
  nativeClass(TYPE, {
    kind: "interface",
    changes: "never",
    methods: { "String getTypeName()": ({ self, machine }) => machine.text(self) },
  }),
  ...genericKind(PARAMETERIZED, ["getRawType", "getOwnerType", "getActualTypeArguments"], {
    "Type getRawType()": ({ self }) => self.use.type,
    "Type getOwnerType()": ({ self: { use }, machine }) => {
      const name = binaryName(use.type);
      return name.includes("$") ? machine.classNamed(use.type.name.replace(/\.[^.]+$/, "")) : null;
    },
    "getActualTypeArguments()": ({ self }) =>
      typeArray(self.use.typeArguments.map((each) => self.part(each))),
  }),
  ...genericKind(VARIABLE, ["getName", "getGenericDeclaration"], {
    "String getName()": ({ self }) => self.use.variable,
    "getBounds()": ({ self }) => typeArray(boundsOf(self)),
    "getGenericDeclaration()": ({ self }) => {
      const declarer = declarerOf(self);
      return declarer instanceof JavaClass ? declarer : reflect(declarer);
    },
  }),
  ...genericKind(WILDCARD, ["getUpperBounds", "getLowerBounds"], {
    "getUpperBounds()": ({ self }) => typeArray([self.part({ ...self.use, isWildcard: false })]),
    "getLowerBounds()": ({ self }) => typeArray(self.use.lower ? [self.part(self.use.lower)] : []),
  }),
  ...genericKind(ARRAY, ["getGenericComponentType"], {
    "Type getGenericComponentType()": ({ self }) =>
      self.part({ ...self.use, type: self.use.type.componentType ?? self.use.type }),
  }),
];
