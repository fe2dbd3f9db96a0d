import type { Method, Methods, NativeClass } from "../library/native-class";
import { namesIn } from "../library/signature";
import { JavaAnnotation, type ClassKind } from "../values/java-class";
import { primitiveOf } from "../values/numbers";
import { GiveUp, javaError } from "../values/signals";
import { EnumConstant, JavaArray, JavaObject, type Known, type Value } from "../values/value";
import { ABSTRACT, LibraryMethod, STATIC } from "./library-method";
import { LoadedClass, type Slot } from "./loaded-class";
import type { Callable, Runtime } from "./runtime";

type Entries = ReadonlyMap<string, [key: string, body: Method<never>][]>;

const indexes = new WeakMap<object, Entries>();

function entriesOf(methods: Methods<never>): Entries {
  let index = indexes.get(methods);
  if (!index) {
    const byName = new Map<string, [string, Method<never>][]>();
    for (const entry of Object.entries(methods))
      for (const name of namesIn(entry[0])) byName.set(name, [...(byName.get(name) ?? []), entry]);
    indexes.set(methods, (index = byName));
  }
  return index;
}

/** `values()` and `valueOf(String)`, which every enum has (JLS 8.9.3). */
export function enumStatics(type: LoadedClass, name: string): Callable[] {
  if (type.kind !== "enum") return [];
  if (name === "values") {
    const values = (): Value => new JavaArray(type.name, [...type.enumConstants()]);
    return [new LibraryMethod(type, name, "values()", values, STATIC)];
  }
  const valueOf = (_: unknown, text: string | null): Value => {
    const constant = type.enumConstants().find((each) => each.name === text);
    if (constant) return constant;
    if (text === null) throw javaError("NullPointerException", "Name is null");
    throw javaError("IllegalArgumentException", `No enum constant ${type.name}.${text}`);
  };
  return name === "valueOf"
    ? [new LibraryMethod(type, name, "valueOf(String)", valueOf, STATIC)]
    : [];
}

class TableAnnotation extends JavaAnnotation {
  readonly name: string;
  readonly site = undefined;

  constructor(
    className: string,
    private readonly attributes: Readonly<Record<string, Value>>,
  ) {
    super(className);
    this.name = className.slice(className.lastIndexOf(".") + 1);
  }

  get(attribute: string): Value | undefined {
    return this.attributes[attribute];
  }

  list(attribute: string): Value[] {
    const value = this.get(attribute);
    return value instanceof JavaArray ? value.items : value === undefined ? [] : [value];
  }
}

export class LibraryClass extends LoadedClass {
  readonly origin = "library";
  readonly kind: ClassKind;
  private constants: Map<string, EnumConstant> | undefined;
  private ownConstructors: Callable[] | undefined;
  private ownInterfaces: LoadedClass[] | undefined;
  private abstractMethod: Callable | undefined;
  private readonly slots = new Map<string, Slot | undefined>();

  constructor(
    runtime: Runtime,
    override readonly table: NativeClass,
  ) {
    super(runtime, table.name);
    this.kind =
      table.kind ?? (table.enumConstants ? "enum" : table.functional ? "interface" : "class");
  }

  override get superclass(): LoadedClass | undefined {
    if (this.kind === "interface" || this.name === "java.lang.Object") return undefined;
    const fallback = this.kind === "enum" ? "java.lang.Enum" : "java.lang.Object";
    return this.supertype(this.table.extends ?? fallback);
  }

  override get interfaces(): readonly LoadedClass[] {
    const extended = this.kind === "interface" && this.table.extends ? [this.table.extends] : [];
    return (this.ownInterfaces ??= [...extended, ...(this.table.implements ?? [])].map((name) =>
      this.supertype(name),
    ));
  }

  override get annotations(): readonly JavaAnnotation[] {
    return Object.entries(this.table.annotations ?? {}).map(
      ([name, attributes]) => new TableAnnotation(name, attributes),
    );
  }

  override ownAbstractMethod(): Callable | undefined {
    const key = this.table.functional;
    if (key === undefined || this.abstractMethod) return this.abstractMethod;
    const [name = ""] = namesIn(key);
    const missing = (): never => {
      throw new GiveUp(`The preview does not know ${this.simpleName}.${name}.`);
    };
    return (this.abstractMethod = new LibraryMethod(this, name, key, missing, ABSTRACT));
  }

  override ownMethods(name: string): readonly Callable[] {
    const { methods, statics } = this.table;
    const abstract = this.ownAbstractMethod();
    return this.callables(methods, name).concat(
      this.callables(statics, name, STATIC),
      enumStatics(this, name),
      abstract?.name === name ? abstract : [],
    );
  }

  /** Its table's own methods, of every name. */
  tabledMethods(): Callable[] {
    const { methods = {}, statics = {}, functional = "(" } = this.table;
    const names = [...Object.keys(methods), ...Object.keys(statics), functional].flatMap(namesIn);
    return [...new Set(names)].flatMap((name) => this.ownMethods(name));
  }

  override initialisers(): readonly Callable[] {
    return (this.ownConstructors ??= this.callables(
      this.table.constructors ?? { "()": () => undefined },
      "",
    ));
  }

  override ownMemberType(name: string): LoadedClass | undefined {
    return (
      this.runtime.findLibraryClass(`${this.name}.${name}`) ??
      this.runtime.sourceBehind(this)?.ownMemberType(name)
    );
  }

  override enumConstants(): readonly EnumConstant[] {
    return [...this.constantsByName().values()];
  }

  override ownSlot(name: string): Slot | undefined {
    if (!this.slots.has(name)) this.slots.set(name, this.findSlot(name));
    return this.slots.get(name);
  }

  private findSlot(name: string): Slot | undefined {
    const { fields = {}, setters = {}, constants = {}, constant } = this.table;
    const set = (): never => {
      throw new GiveUp(`The preview cannot change ${this.simpleName}.${name}.`);
    };
    const read = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (read)
      return {
        isStatic: false,
        staticType: undefined,
        get: (self) =>
          this.runtime.attempt(() => {
            if (self instanceof JavaObject) this.runtime.trust(self);
            return read(self as never, this.runtime);
          }),
        set: Object.hasOwn(setters, name)
          ? (self, value) => setters[name]?.(self as never, value, this.runtime)
          : set,
      };
    const entry = Object.hasOwn(constants, name)
      ? constants[name]
      : (this.constantsByName().get(name) ?? constant?.(name, this.runtime));
    if (entry === undefined) return undefined;
    const get = (): Value => (typeof entry === "function" ? this.runtime.state(entry) : entry);
    // `Boolean.TRUE` is a box, and so no constant variable (JLS 4.12.4).
    const isOwn =
      entry instanceof EnumConstant ? entry.type === this : this.primitive === typeof entry;
    const isPlain =
      !isOwn && typeof entry !== "function" && (typeof entry === "string" || primitiveOf(entry));
    const staticType = isOwn ? this.use : undefined;
    return {
      isStatic: true,
      staticType,
      constant: isPlain ? (entry as Known) : undefined,
      get,
      set,
    };
  }

  private constantsByName(): Map<string, EnumConstant> {
    if (this.constants) return this.constants;
    const table = this.table.enumConstants ?? [];
    const entries = Array.isArray(table)
      ? (table as string[]).map((name): [string, unknown] => [name, undefined])
      : Object.entries(table);
    const constants = entries.map(([name, data], ordinal) =>
      Object.assign(new EnumConstant(this.name), { name, ordinal, data, type: this }),
    );
    return (this.constants = new Map(constants.map((each) => [each.name, each])));
  }

  private callables(
    methods: Methods<never> | undefined,
    name: string,
    modifiers?: ReadonlySet<string>,
  ): Callable[] {
    const entries = methods && entriesOf(methods).get(name);
    return entries?.map(([key, body]) => new LibraryMethod(this, name, key, body, modifiers)) ?? [];
  }

  /** A supertype that has no table of its own is known by its name alone. */
  private supertype(name: string): LoadedClass {
    return (
      this.runtime.findLibraryClass(name) ?? this.runtime.state(markers).get(this.runtime, name)
    );
  }
}

function markers(): { get: (runtime: Runtime, name: string) => LoadedClass } {
  const made = new Map<string, LoadedClass>();
  return {
    get: (runtime, name) => {
      const marker = made.get(name) ?? new LibraryClass(runtime, { name, kind: "interface" });
      made.set(name, marker);
      return marker;
    },
  };
}
