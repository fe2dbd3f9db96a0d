import type {
  JavaAnnotation,
  JavaClass,
  JavaMethod,
  TypeUse,
} from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { isPrimitiveName, UNBOXED, zeroOf } from "../../language/values/numbers";
import { known } from "../../language/values/signals";
import { JavaArray, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { addTo } from "../collections/collection-classes";
import { newList } from "../collections/list";
import { newLinkedMap, newSet } from "../collections/map";
import { BigNumber } from "../numbers/big-values";
import { Decimal } from "../numbers/decimal";
import { deserialized, namedHandler, Parser } from "./custom-mapping";
import { renamed } from "./naming";
import { type Dialect, nodeOf, PACKAGES } from "./node";
import { givenName, mappedProperties, mapperAnnotations, marked, namingOf } from "./properties";
import { deeper, Numeral, type Tree } from "./tree";
import { type Mapping, statedValue } from "./writing";

const PARSED = /^java\.time\.(Local\w+|Instant|Duration|YearMonth|OffsetDateTime)$/;

export function plainUse(type: JavaClass): TypeUse {
  return { type, typeArguments: [] };
}

/** Mappers convert some of these and refuse others, by version and by setting. */
function misfit({ simpleName }: JavaClass): never {
  return giveUp(`the JSON does not fit the type ${simpleName}`);
}

export function fromTree(
  machine: Machine,
  tree: Tree,
  use: TypeUse,
  mapping: Mapping,
  depth = 0,
): Value {
  const { type, typeArguments } = use;
  const inner = deeper(machine, depth);
  const read = (branch: Tree, as = plainUse(machine.classNamed("java.lang.Object"))): Value =>
    fromTree(machine, branch, as, mapping, inner);
  const dialect = (Object.keys(PACKAGES) as Dialect[]).find((each) =>
    type.name.startsWith(PACKAGES[each]),
  );
  if (dialect) {
    const node = nodeOf(dialect, tree);
    return machine.isInstance(node, type.name) ? node : tree === null ? null : misfit(type);
  }
  if (tree === null) return zeroOf(type.name);
  const isAnnotated = type.origin === "source" && mapping.dialect !== "gson";
  const deserializer =
    namedHandler(machine, isAnnotated ? mapperAnnotations(type) : [], "JsonDeserialize") ??
    mapping.deserializers?.get(type);
  const readWith = (handler: Value, branch: Tree): Value =>
    deserialized(machine, handler, new Parser(mapping.dialect, branch, (as) => read(branch, as)));
  if (deserializer) return readWith(deserializer, tree);
  const isAny = type.name === "java.lang.Object" || type.name === "java.io.Serializable";
  if (Array.isArray(tree)) {
    const { componentType } = type;
    const items = tree.map((item) =>
      read(item, componentType ? plainUse(componentType) : typeArguments[0]),
    );
    if (componentType) return new JavaArray(componentType.name, items);
    if (type.name === "java.util.Set") return newSet(machine, items);
    const list = newList(machine, items);
    if (isAny || machine.isInstance(list, type.name)) return list;
    const collection = type.isSubtypeOf("java.util.Collection")
      ? machine.create(type)
      : misfit(type);
    addTo(machine, collection, items);
    return collection;
  }
  if (!(tree instanceof Map))
    return isAny ? untyped(tree, mapping) : scalar(machine, tree, type, mapping);
  if (!isAny && !type.isSubtypeOf("java.util.Map"))
    return bean(tree, type, mapping, (branch, as, annotations) => {
      if (marked(annotations, "JsonFormat")) giveUp("reading with @JsonFormat is not modelled");
      const own = namedHandler(machine, annotations, "JsonDeserialize");
      return own && branch !== null ? readWith(own, branch) : read(branch, as);
    });
  const map = newLinkedMap(
    machine,
    Array.from(tree, ([key, each]) => [read(key, typeArguments[0]), read(each, typeArguments[1])]),
  );
  return isAny || type.kind === "interface" ? map : machine.create(type, map);
}

function untyped(tree: string | boolean | Numeral, { dialect }: Mapping): Value {
  if (!(tree instanceof Numeral)) return tree;
  return dialect === "gson" ? tree.as("double") : tree.natural();
}

function scalar(
  machine: Machine,
  tree: string | boolean | Numeral,
  type: JavaClass,
  mapping: Mapping,
): Value {
  const text = tree instanceof Numeral ? tree.text : String(tree);
  const kind = isPrimitiveName(type.name)
    ? type.name
    : type.origin === "library"
      ? UNBOXED.get(type.simpleName)
      : undefined;
  if (type.name === "java.lang.String") return text;
  if (kind === "boolean") return /^(true|false)$/.test(text) ? text === "true" : misfit(type);
  if (kind === "char") return text.length === 1 ? machine.invoke(text, "charAt", 0) : misfit(type);
  if (kind || type.isSubtypeOf("java.lang.Number")) {
    const numeral = Decimal.parse(text) ? new Numeral(text) : misfit(type);
    if (kind || type.simpleName === "Number") return kind ? numeral.as(kind) : numeral.natural();
    return new BigNumber(numeral.digits(), type.simpleName === "BigInteger");
  }
  if (PARSED.test(type.name) && typeof tree === "string")
    return machine.invokeStatic(type, "parse", tree);
  if (type.name === "java.util.UUID") return machine.invokeStatic(type, "fromString", text);
  const creator = creatorOf(type);
  if (creator?.parameters.length === 1) return creator.invoke(null, [untyped(tree, mapping)]);
  const constants = type.kind === "enum" ? type.enumConstants() : [];
  return (
    constants.find((each) => machine.text(statedValue(type, each, mapping) ?? null) === text) ??
    misfit(type)
  );
}

function creatorOf(type: JavaClass): JavaMethod | undefined {
  return [...type.constructors, ...type.declaredMethods].find((each) =>
    marked(mapperAnnotations(each), "JsonCreator"),
  );
}

function bean(
  tree: Map<string, Tree>,
  type: JavaClass,
  mapping: Mapping,
  read: (tree: Tree, as: TypeUse, annotations: readonly JavaAnnotation[]) => Value,
): Value {
  if (type.origin !== "source") misfit(type);
  const properties = mappedProperties(type, mapping);
  const components =
    type.kind === "record"
      ? type.declaredFields.filter(({ modifiers }) => !modifiers.has("static"))
      : [];
  const creator =
    creatorOf(type) ??
    type.constructors.find(({ parameters }) => parameters.length === components.length) ??
    misfit(type);
  const rest = new Map(tree);
  const args = creator.parameters.map((parameter, index) => {
    const annotations = [...parameter.annotations, ...(components[index]?.annotations ?? [])];
    const name =
      givenName(annotations, mapping.dialect) ?? renamed(parameter.name, namingOf(type, mapping));
    rest.delete(name);
    return read(tree.get(name) ?? null, parameter, annotations);
  });
  const object = known(creator.invoke(null, args));
  const lenient = type.ancestry
    .flatMap(mapperAnnotations)
    .some((each) => each.get("ignoreUnknown") === true);
  for (const [key, branch] of rest) {
    const { writer, annotations: own = [] } =
      properties.find(
        ({ name, annotations }) =>
          name === key || marked(annotations, "JsonAlias")?.list("value").includes(key),
      ) ?? {};
    if (!writer && mapping.failOnUnknown && !lenient)
      giveUp(`${type.simpleName} has no property ${key}`);
    if (writer && "invoke" in writer)
      writer.invoke(
        object,
        writer.parameters.map((as) => read(branch, as, own)),
      );
    else writer?.set(object, read(branch, writer, own));
  }
  return object;
}
