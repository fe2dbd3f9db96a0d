import { JavaClass, type JavaAnnotation, type TypeUse } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { type Dialect, PACKAGES } from "./node";
import type { Tree } from "./tree";

const OTHER_ATTRIBUTES = "as contentAs contentUsing keyUsing nullsUsing converter builder include";

export function coreOf(dialect: Dialect): string {
  return PACKAGES[dialect].replace("databind", "core");
}

/** What is given to a serializer besides the generator. */
export function contextOf(dialect: Dialect): string {
  const name = dialect === "jackson2" ? "SerializerProvider" : "SerializationContext";
  return `${PACKAGES[dialect]}.${name}`;
}

/** A `JsonGenerator`, which here builds the tree of one value. */
export class Generator extends JavaObject {
  private readonly written: Tree[] = [];
  private readonly open: (Tree[] | Map<string, Tree>)[] = [];
  private key: string | undefined;

  constructor(
    dialect: Dialect,
    readonly treeOf: (value: Value) => Tree,
  ) {
    super(`${coreOf(dialect)}.JsonGenerator`);
  }

  get result(): Tree {
    const [only] = this.written;
    return only !== undefined && this.written.length === 1 && this.open.length === 0
      ? only
      : misuse();
  }

  name(key: string): void {
    this.key = this.open.at(-1) instanceof Map && this.key === undefined ? key : misuse();
  }

  add(tree: Tree): void {
    const around = this.open.at(-1) ?? this.written;
    if (around instanceof Map) around.set(this.key ?? misuse(), tree);
    else around.push(tree);
    this.key = undefined;
  }

  start(container: Tree[] | Map<string, Tree>): void {
    this.add(container);
    this.open.push(container);
  }

  end(): void {
    if (!this.open.pop() || this.key !== undefined) misuse();
  }
}

function misuse(): never {
  return giveUp("a serializer that does not write exactly one value is not modelled");
}

/** A `JsonParser` that stands at one value. */
export class Parser extends JavaObject {
  constructor(
    readonly dialect: Dialect,
    readonly tree: Tree,
    readonly read: (as: TypeUse) => Value,
  ) {
    super(`${coreOf(dialect)}.JsonParser`);
  }
}

/** The object that `@JsonSerialize` or `@JsonDeserialize` names with `using`. */
export function namedHandler(
  machine: Machine,
  annotations: readonly JavaAnnotation[],
  name: "JsonSerialize" | "JsonDeserialize",
): Value | undefined {
  const annotation = annotations.find((each) => each.name === name);
  if (!annotation) return undefined;
  const type = annotation.get("using");
  const hasMore = OTHER_ATTRIBUTES.split(" ").some((each) => annotation.get(each) !== undefined);
  if (hasMore || !(type instanceof JavaClass)) giveUp(`this use of @${name} is not modelled`);
  return machine.create(type);
}

export function serialized(
  machine: Machine,
  serializer: Value,
  value: Value,
  dialect: Dialect,
  treeOf: (value: Value) => Tree,
): Tree {
  const generator = new Generator(dialect, treeOf);
  machine.invoke(serializer, "serialize", value, generator, new JavaObject(contextOf(dialect)));
  machine.trust(generator);
  return generator.result;
}

export function deserialized(machine: Machine, deserializer: Value, parser: Parser): Value {
  const context = new JavaObject(`${PACKAGES[parser.dialect]}.DeserializationContext`);
  return machine.invoke(deserializer, "deserialize", parser, context);
}
