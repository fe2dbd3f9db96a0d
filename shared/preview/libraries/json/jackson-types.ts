import { type NativeClass, nativeClass } from "../../language/library/native-class";
import { JavaClass, type TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { giveUp, required } from "../basics/failures";
import type { Jackson } from "./jackson-nodes";
import { PACKAGES } from "./node";

class JavaType extends JavaObject {
  constructor(
    className: string,
    readonly use: TypeUse,
  ) {
    super(className);
  }
}

/** From a class, a `JavaType`, or an anonymous subclass of a token such as `TypeReference<List<T>>`. */
export function typeFrom(machine: Machine, token: Value): TypeUse {
  if (token instanceof JavaClass) return { type: token, typeArguments: [] };
  if (token instanceof JavaType) return token.use;
  const type = machine.classOf(required(known(token)));
  return (
    type.typeArgument(type.superclass?.name ?? "", 0) ?? giveUp("the type to read is not known")
  );
}

/** Follows TypeFactory and JavaType of Jackson 2.20 and 3.0. */
export function typeClasses(dialect: Jackson): NativeClass[] {
  const home = PACKAGES[dialect];
  const factory = `${home}.type.TypeFactory`;
  const kinds = ["Collection", "Map", "Array"].map((kind) => `${home}.type.${kind}Type`);
  const typeOf = (use: TypeUse, method: string): JavaType => {
    const kind = kinds.find((each) => each.endsWith(`.${method.replace("construct", "")}`));
    return new JavaType(kind ?? `${home}.JavaType`, use);
  };
  return [
    nativeClass<JavaType>(`${home}.JavaType`, {
      changes: "never",
      methods: { "getRawClass()": ({ self }) => self.use.type },
    }),
    ...kinds.map((name) => nativeClass(name, { extends: `${home}.JavaType` })),
    nativeClass(factory, {
      changes: "never",
      statics: { "defaultInstance|createDefaultInstance()": () => new JavaObject(factory) },
      methods: {
        "constructType(Object)": ({ machine, name }, type: Value) =>
          typeOf(typeFrom(machine, type), name),
        "constructCollectionType|constructMapType|constructParametricType(Class, Object...)": (
          { machine, name },
          type: JavaClass,
          parts: Value[],
        ) => typeOf({ type, typeArguments: parts.map((part) => typeFrom(machine, part)) }, name),
        "constructArrayType(Class)": ({ machine, name }, item: JavaClass) =>
          typeOf({ type: machine.classNamed(`${item.name}[]`), typeArguments: [] }, name),
      },
    }),
  ];
}
