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

const KINDS = { Collection: "java.util.Collection", Map: "java.util.Map" };

export function javaTypeOf(dialect: Jackson, use: TypeUse): JavaType {
  const [kind = use.type.componentType ? "Array" : "Simple"] =
    Object.entries(KINDS).find(([, base]) => use.type.isSubtypeOf(base)) ?? [];
  return new JavaType(`${PACKAGES[dialect]}.type.${kind}Type`, use);
}

function contentOf({ className, use: { type, typeArguments } }: JavaType): TypeUse | undefined {
  if (type.componentType) return { type: type.componentType, typeArguments };
  if (className.endsWith("SimpleType")) return undefined;
  const content = type.origin === "library" ? typeArguments.at(-1) : undefined;
  return content && !content.variable ? content : giveUp("the type of the elements is not known");
}

/** Follows TypeFactory and JavaType of Jackson 2.20 and 3.0. */
export function typeClasses(dialect: Jackson): NativeClass[] {
  const home = PACKAGES[dialect];
  const factory = `${home}.type.TypeFactory`;
  const bases = {
    Simple: "JavaType",
    Array: "JavaType",
    CollectionLike: "JavaType",
    MapLike: "JavaType",
    Collection: "type.CollectionLikeType",
    Map: "type.MapLikeType",
  };
  return [
    nativeClass<JavaType>(`${home}.JavaType`, {
      changes: "never",
      methods: {
        "Class getRawClass()": ({ self }) => self.use.type,
        "hasRawClass(Class)": ({ self }, type: Value) => self.use.type === type,
        "isPrimitive()": ({ self }) => self.use.type.kind === "primitive",
        "isEnumType|isEnumImplType|isRecordType|isArrayType()": ({ machine, self, name }) =>
          machine.invoke(self.use.type, name.replace(/(Impl)?Type/, "")),
        "isContainerType()": ({ self }) => !self.className.endsWith("SimpleType"),
        "isCollectionLikeType|isMapLikeType()": ({ machine, self, name }) =>
          machine.isInstance(self, `${home}.type.${name.slice(2)}`),
        "getContentType()": ({ self }) => {
          const content = contentOf(self);
          return content && javaTypeOf(dialect, content);
        },
      },
    }),
    ...Object.entries(bases).map(([kind, base]) =>
      nativeClass(`${home}.type.${kind}Type`, { extends: `${home}.${base}` }),
    ),
    nativeClass(factory, {
      changes: "never",
      statics: { "defaultInstance|createDefaultInstance()": () => new JavaObject(factory) },
      methods: {
        "constructType(Object)": ({ machine }, type: Value) =>
          javaTypeOf(dialect, typeFrom(machine, type)),
        "constructCollectionType|constructMapType|constructParametricType(Class, Object...)": (
          { machine },
          type: JavaClass,
          parts: Value[],
        ) =>
          javaTypeOf(dialect, {
            type,
            typeArguments: parts.map((each) => typeFrom(machine, each)),
          }),
        "constructArrayType(Class)": ({ machine }, item: JavaClass) =>
          javaTypeOf(dialect, { type: machine.classNamed(`${item.name}[]`), typeArguments: [] }),
      },
    }),
  ];
}
