import type {
  JavaAnnotation,
  JavaClass,
  JavaField,
  JavaMethod,
} from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import {
  EnumConstant,
  JavaArray,
  JavaObject,
  Scalar,
  type Value,
} from "../../language/values/value";
import { textOfChars } from "../basics/bytes";
import { giveUp } from "../basics/failures";
import { elementsOf } from "../basics/objects";
import { JavaOptional } from "../basics/optional";
import { entriesOf } from "../collections/map";
import { BigNumber } from "../numbers/big-values";
import { namedHandler, serialized } from "./custom-mapping";
import { JsonNode, treeOf } from "./node";
import {
  givenName,
  instanceMembers,
  mappedProperties,
  mapperAnnotations,
  marked,
  type Outlook,
} from "./properties";
import { deeper, Numeral, RawText, type Tree } from "./tree";

/** How a mapper is set up. */
export interface Mapping extends Outlook {
  /** A constant of `JsonInclude.Include`. */
  include: string;
  /** Whether `java.time` values are ISO texts, arrays of numbers, or refused. */
  dates: "text" | "numbers" | "none";
  failOnUnknown: boolean;
  /** Jackson 2 writes an `Optional` only with a module. */
  optionals?: boolean;
  sortsMaps?: boolean;
  /** Whether an enum's constant is written as its `toString`. */
  enumsAsText?: boolean;
  /** Those of its modules, by the class that each is for. */
  serializers?: ReadonlyMap<JavaClass, Value>;
  deserializers?: ReadonlyMap<JavaClass, Value>;
  /** Lets the caller write objects of its own. */
  special?: (value: JavaObject) => Tree | undefined;
}

const AS_TEXT =
  /^java\.(util\.(UUID|Locale)|net\.UR[IL]|lang\.StringBu\w+|time\.(Zone(Id|Region|Offset)|Period))$/;

export function toTree(machine: Machine, given: Value, mapping: Mapping, depth = 0): Tree {
  const [value, inner] = [known(given), deeper(machine, depth)];
  const write = (each: Value): Tree => toTree(machine, each, mapping, inner);
  const serializer =
    value === null ? undefined : serializerOf(machine, machine.classOf(value), mapping);
  if (serializer) return serialized(machine, serializer, value, mapping.dialect, write);
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value instanceof Scalar && value.kind === "char") return machine.text(value);
  if (!(value instanceof JavaObject) || value instanceof BigNumber)
    return new Numeral(machine.text(value), typeof value === "bigint");
  if (value instanceof JsonNode) return treeOf(machine, value, depth);
  const special = mapping.special?.(value);
  if (special !== undefined) return special;
  const type = machine.classOf(value);
  const stated = statedValue(type, value, mapping);
  if (stated !== undefined) return write(stated);
  if (value instanceof JavaArray && /^(byte|char)$/.test(value.elementType))
    return unitsText(machine, value, mapping);
  if (type.origin === "source" && mapping.dialect !== "gson")
    refuseFormat(type.ancestry.flatMap(mapperAnnotations));
  if (value instanceof JavaArray || type.isSubtypeOf("java.util.Collection"))
    return elementsOf(machine, value).map(write);
  if (type.isSubtypeOf("java.util.Map")) {
    const keyOf = (key: Value): string =>
      machine.text(
        key instanceof JavaObject ? (statedValue(machine.classOf(key), key, mapping) ?? key) : key,
      );
    const entries = entriesOf(machine, value).filter(
      ([, each]) => each !== null || mapping.include === "ALWAYS",
    );
    if (mapping.sortsMaps) entries.sort(([a], [b]) => machine.compare(a, b));
    return new Map(entries.map(([key, each]) => [keyOf(key), write(each)]));
  }
  if (value instanceof JavaOptional && (mapping.dialect === "jackson3" || mapping.optionals))
    return write(value.value);
  return type.origin === "source"
    ? beanTree(machine, value, type, mapping, write)
    : libraryTree(machine, value, mapping);
}

function unitsText(machine: Machine, array: JavaArray, { dialect }: Mapping): string {
  if (dialect === "gson") giveUp("bytes are not written as JSON");
  if (array.elementType === "char") return textOfChars(machine, array);
  const encoder = machine.invokeStatic("java.util.Base64", "getEncoder");
  return machine.text(machine.invoke(encoder, "encodeToString", array));
}

function refuseFormat(annotations: readonly JavaAnnotation[]): void {
  if (marked(annotations, "JsonFormat")) giveUp("this use of @JsonFormat is not modelled");
}

/** A local date or time in the pattern of `@JsonFormat`, as its text. Other values stay as they are. */
function formatted(machine: Machine, value: Value, annotations: readonly JavaAnnotation[]): Value {
  const format = marked(annotations, "JsonFormat");
  if (!format || value === null) return value;
  const pattern = format.get("pattern");
  const isLocal = value instanceof JavaObject && value.className.startsWith("java.time.Local");
  if (!isLocal || !pattern || format.get("locale")) refuseFormat(annotations);
  const formatter = machine.invokeStatic(
    "java.time.format.DateTimeFormatter",
    "ofPattern",
    pattern ?? null,
  );
  return machine.invoke(value, "format", formatter);
}

function serializerOf(
  machine: Machine,
  type: JavaClass,
  { dialect, serializers }: Mapping,
): Value | undefined {
  const isAnnotated = type.origin === "source" && dialect !== "gson";
  const annotations = isAnnotated ? type.ancestry.flatMap(mapperAnnotations) : [];
  return (
    namedHandler(machine, annotations, "JsonSerialize") ??
    (serializers && type.ancestry.map((each) => serializers.get(each)).find(Boolean))
  );
}

function read(member: JavaMethod | JavaField, self: Value): Value {
  return "invoke" in member ? member.invoke(self, []) : member.get(self);
}

/** What `@JsonValue` or an enum's constant puts in the object's place. */
export function statedValue(
  type: JavaClass,
  value: JavaObject,
  { dialect, enumsAsText = dialect === "jackson3" }: Mapping,
): Value | undefined {
  const { fields = [], methods = [] } =
    type.origin === "source" && dialect !== "gson" ? instanceMembers(type) : {};
  const member = [...methods, ...fields].find((each) =>
    marked(mapperAnnotations(each), "JsonValue"),
  );
  if (member) return read(member, value);
  if (!(value instanceof EnumConstant)) return undefined;
  const field = type.ancestry
    .flatMap(({ declaredFields }) => declaredFields)
    .find(({ name }) => name === value.name);
  const plain = enumsAsText
    ? methods.find(({ name }) => name === "toString")?.invoke(value, [])
    : undefined;
  return givenName(field?.annotations ?? [], dialect) ?? plain ?? value.name;
}

function inclusion(annotations: readonly JavaAnnotation[]): string | undefined {
  const annotation = marked(annotations, "JsonInclude");
  const rule = annotation && known(annotation.get("value") ?? null);
  return rule instanceof EnumConstant ? rule.name : annotation && "ALWAYS";
}

function isLeftOut(tree: Tree, rule: string): boolean {
  if (rule === "ALWAYS") return false;
  if (rule === "NON_NULL" || rule === "NON_ABSENT") return tree === null;
  if (rule !== "NON_EMPTY") giveUp(`Jackson's rule ${rule} is not modelled`);
  return tree === null || tree === "" || (Array.isArray(tree) && tree.length === 0);
}

function beanTree(
  machine: Machine,
  bean: JavaObject,
  type: JavaClass,
  mapping: Mapping,
  write: (value: Value) => Tree,
): Tree {
  const usual = inclusion(type.ancestry.flatMap(mapperAnnotations)) ?? mapping.include;
  const members = new Map<string, Tree>();
  const extras: [string, Tree][] = [];
  for (const { name, reader, annotations } of mappedProperties(type, mapping)) {
    if (!reader) continue;
    const value = formatted(machine, read(reader, bean), annotations);
    const rule = inclusion(annotations) ?? usual;
    const serializer = namedHandler(machine, annotations, "JsonSerialize");
    if (known(value) !== null && (serializer || marked(annotations, "JsonRawValue"))) {
      members.set(
        name,
        serializer
          ? serialized(machine, serializer, value, mapping.dialect, write)
          : new RawText(machine.text(value)),
      );
      continue;
    }
    const tree = write(value);
    const isEmptyMap =
      tree instanceof Map &&
      tree.size === 0 &&
      value instanceof JavaObject &&
      value.type?.origin !== "source";
    if (marked(annotations, "JsonAnyGetter")) extras.push(...(tree instanceof Map ? tree : []));
    else if (marked(annotations, "JsonUnwrapped") && (tree === null || tree instanceof Map)) {
      tree?.forEach((each, key) => members.set(key, each));
    } else if (!isLeftOut(isEmptyMap ? [] : tree, rule)) members.set(name, tree);
  }
  return new Map([...members, ...extras]);
}

function libraryTree(machine: Machine, value: JavaObject, { dates, dialect }: Mapping): Tree {
  const { className } = value;
  if (AS_TEXT.test(className)) return machine.text(value);
  if (className === "java.util.Date" && dialect === "jackson2")
    return new Numeral(machine.text(machine.invoke(value, "getTime")));
  if (className.startsWith("java.time.Local") && dates === "numbers") {
    const [plain = "", fraction] = machine.text(value).split(".");
    const parts = [...plain.split(/[-T:]/), ...(fraction ? [fraction.padEnd(9, "0")] : [])];
    return parts.map((part) => new Numeral(String(Number(part))));
  }
  if (/^java\.time\.(Local\w+|Instant|Duration|YearMonth)$/.test(className) && dates === "text") {
    return machine
      .text(value)
      .replace(/^(.*T|)\d\d:\d\d$/, "$&:00")
      .replace(/(\.\d*?)0+$/, "$1");
  }
  return giveUp(`writing a ${machine.classOf(value).simpleName} as JSON is not modelled`);
}
