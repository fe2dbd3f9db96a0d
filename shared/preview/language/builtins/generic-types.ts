import { nativeClass, type NativeClass } from "../library/native-class";
import type { TypeUse } from "../values/java-class";
import { JavaObject } from "../values/value";

const [TYPE, PARAMETERIZED, VARIABLE] = ["Type", "ParameterizedType", "TypeVariable"].map(
  (name) => `java.lang.reflect.${name}`,
) as [string, string, string];

class GenericType extends JavaObject {
  constructor(readonly use: TypeUse) {
    super(use.variable === undefined ? PARAMETERIZED : VARIABLE);
  }
}

/** A use of a type as reflection's `Type`: a class, unless it is a variable or has type arguments. */
export function genericType(use: TypeUse): JavaObject {
  return use.variable === undefined && use.typeArguments.length === 0
    ? use.type
    : new GenericType(use);
}

export const GENERIC_TYPES: readonly NativeClass[] = [
  nativeClass(TYPE, { kind: "interface", changes: "never" }),
  nativeClass<GenericType>(PARAMETERIZED, {
    kind: "interface",
    implements: [TYPE],
    methods: {
      "getRawType()": ({ self }) => self.use.type,
      "Type[] getActualTypeArguments()": ({ self }) => self.use.typeArguments.map(genericType),
    },
  }),
  nativeClass<GenericType>(VARIABLE, {
    kind: "interface",
    implements: [TYPE],
    methods: { "String getName|getTypeName|toString()": ({ self }) => self.use.variable },
  }),
];
