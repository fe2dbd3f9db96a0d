import {
  JavaClass,
  type JavaAnnotation,
  type JavaField,
  type JavaMethod,
  type TypeUse,
} from "../values/java-class";
import type { Site } from "../values/machine";
import { isPrimitiveName, UNBOXED, type PrimitiveName } from "../values/numbers";
import { GiveUp } from "../values/signals";
import type { EnumConstant, Known, Value } from "../values/value";
import type { ClassTable } from "../library/native-class";
import type { Callable, Runtime, StaticType } from "./runtime";

const NO_MODIFIERS: ReadonlySet<string> = new Set();
const MOST_ANCESTORS = 500;

/** A field that a name can lead to. */
export interface Slot {
  readonly isStatic: boolean;
  /** A table's number, text or truth value, which the compiler puts in place of its name. */
  readonly constant?: Known;
  readonly staticType: StaticType | undefined;
  get(self: Value): Value;
  set(self: Value, value: Value): void;
}

/** What every kind of class has in common: its ancestors, and the members that it inherits. */
export abstract class LoadedClass extends JavaClass {
  readonly modifiers: ReadonlySet<string> = NO_MODIFIERS;
  readonly site: Site | undefined;
  readonly componentType: LoadedClass | undefined;
  /** A library class's table. */
  readonly table: ClassTable<never> | undefined;
  readonly use: StaticType = { type: this, typeArguments: [] };
  /** Some subtype of it. */
  readonly openUse: StaticType = { type: this, typeArguments: [], isOpen: true };
  readonly isFromLibrary: boolean = false;
  /** The primitive type that it is, or is the box of. */
  readonly primitive: PrimitiveName | undefined;
  private ancestors: LoadedClass[] | undefined;
  private ancestorNames: Set<string> | undefined;
  private hasUnknownAncestor: boolean | undefined;
  private soleAbstractMethod: Callable | null | undefined;
  private setUps: NonNullable<ClassTable<never>["initialise"]>[] | undefined;
  private readonly methodsByName = new Map<string, Callable[]>();
  private readonly slotsByName = new Map<string, Slot | undefined>();
  private readonly tablesByKey = new Map<string, ClassTable<never> | undefined>();

  constructor(
    readonly runtime: Runtime,
    readonly name: string,
    readonly simpleName: string = name.slice(name.lastIndexOf(".") + 1),
  ) {
    super();
    if (isPrimitiveName(name)) this.primitive = name;
    else if (name === `java.lang.${simpleName}`) this.primitive = UNBOXED.get(simpleName);
  }

  get superclass(): LoadedClass | undefined {
    return undefined;
  }

  get interfaces(): readonly LoadedClass[] {
    return [];
  }

  get annotations(): readonly JavaAnnotation[] {
    return [];
  }

  get declaredFields(): readonly JavaField[] {
    return [];
  }

  get declaredMethods(): readonly JavaMethod[] {
    return [];
  }

  get constructors(): readonly JavaMethod[] {
    return [];
  }

  get ancestry(): readonly LoadedClass[] {
    return (this.ancestors ??= ancestryOf(this));
  }

  /** Whether it may have supertypes and members that are not known. */
  get isPartlyUnknown(): boolean {
    return (this.hasUnknownAncestor ??= this.ancestry.some(({ origin }) => origin === "unknown"));
  }

  /** The one abstract method of a functional interface (JLS 9.8). */
  get functionalMethod(): Callable | undefined {
    if (this.soleAbstractMethod === undefined)
      this.soleAbstractMethod =
        this.first((type) => (type.kind === "interface" ? type.ownAbstractMethod() : undefined)) ??
        null;
    return this.soleAbstractMethod ?? undefined;
  }

  /** What its ancestors' tables do to each new object, the most general first. */
  get tableInitialisers(): readonly NonNullable<ClassTable<never>["initialise"]>[] {
    return (this.setUps ??= this.ancestry
      .flatMap(({ table }) => table?.initialise ?? [])
      .toReversed());
  }

  override isSubtypeOf(fullName: string): boolean {
    return (this.ancestorNames ??= new Set(this.ancestry.map(({ name }) => name))).has(fullName);
  }

  /** JLS 4.10.2, 4.10.3. A table names its supertypes, whether or not a library has their source. */
  isSubclassOf(target: LoadedClass): boolean {
    if (this === target || this.ancestry.includes(target)) return true;
    if (this.componentType && target.componentType)
      return this.componentType.isSubclassOf(target.componentType);
    return (target.origin !== "source" || target.isFromLibrary) && this.isSubtypeOf(target.name);
  }

  ownAbstractMethod(): Callable | undefined {
    return undefined;
  }

  ownMethods(_name: string): readonly Callable[] {
    return [];
  }

  ownSlot(_name: string): Slot | undefined {
    return undefined;
  }

  ownMemberType(_name: string): LoadedClass | undefined {
    return undefined;
  }

  initialisers(): readonly Callable[] {
    return [];
  }

  enumConstants(): readonly EnumConstant[] {
    return [];
  }

  typeArgument(_ancestorName: string, _index: number): TypeUse | undefined {
    return undefined;
  }

  /** All of that name, a subclass's first, without those that one of the same signature overrides. */
  methods(name: string): readonly Callable[] {
    let methods = this.methodsByName.get(name);
    if (!methods) {
      const bySignature = new Map<string, Callable>();
      for (const method of this.inheritedMethods(name)) {
        const earlier = bySignature.get(signatureOf(method));
        // Two classes of one simple name can tell a source's overloads apart.
        if (method.declaration && earlier?.owner === method.owner)
          bySignature.set(`${bySignature.size}`, method);
        else if (!earlier || earlier.modifiers.has("abstract"))
          bySignature.set(signatureOf(method), method);
      }
      methods = [...bySignature.values()];
      if (this.kind === "class") methods = withoutImplemented(methods);
      this.methodsByName.set(name, methods);
    }
    return methods;
  }

  /**
   * Overridden ones too. An interface's static methods are not inherited (JLS 8.4.8), though a table
   * may lean on those of another for ones that its real class declares again.
   */
  inheritedMethods(name: string): Callable[] {
    return this.ancestry.flatMap((ancestor) =>
      ancestor === this || this.origin === "library" || ancestor.kind !== "interface"
        ? ancestor.ownMethods(name)
        : ancestor.ownMethods(name).filter(({ modifiers }) => !modifiers.has("static")),
    );
  }

  slot(name: string): Slot | undefined {
    if (!this.slotsByName.has(name))
      this.slotsByName.set(
        name,
        this.first((type) => type.ownSlot(name)),
      );
    return this.slotsByName.get(name);
  }

  memberType(name: string): LoadedClass | undefined {
    return this.ownMemberType(name) ?? this.first((type) => type.ownMemberType(name));
  }

  /** An entry of the nearest table that has it. */
  inherited<Key extends keyof ClassTable<never>>(key: Key): ClassTable<never>[Key] | undefined {
    if (!this.tablesByKey.has(key))
      this.tablesByKey.set(
        key,
        this.first(({ table }) => (table?.[key] ? table : undefined)),
      );
    return this.tablesByKey.get(key)?.[key];
  }

  constant(name: string): Value {
    const slot = this.slot(name);
    if (!slot?.isStatic) throw new GiveUp(`The preview does not know ${this.simpleName}.${name}.`);
    return slot.get(null);
  }

  private first<Found>(find: (ancestor: LoadedClass) => Found | undefined): Found | undefined {
    for (const ancestor of this.ancestry) {
      const found = find(ancestor);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

/** Whether `Object.hashCode` is surely the one that it inherits from outside the sources. */
export function hashesByIdentity(type: LoadedClass): boolean {
  return type.ancestry.every(
    (each) =>
      each.origin === "source" ||
      each.kind === "interface" ||
      each.name === "java.lang.Object" ||
      (each.origin === "library" && each.ownMethods("equals").length === 0),
  );
}

export function signatureOf({ takes, isVarargs }: Callable): string {
  return (
    takes
      .map(
        ({ name, isVariable, lambdaArity }) =>
          `${isVariable ? "<>" : ""}${name}${lambdaArity ?? ""}`,
      )
      .join() + (isVarargs ? "[]" : "")
  );
}

/** `add(T)` would fit any argument, though the class's `add(User)` is what implements it. */
function withoutImplemented(methods: readonly Callable[]): Callable[] {
  const written = methods.filter((each) => each.declaration && !each.modifiers.has("abstract"));
  return methods.filter(
    ({ modifiers, takes }) =>
      !modifiers.has("abstract") ||
      !takes.some(({ isVariable }) => isVariable) ||
      !written.some((each) => each.takes.length === takes.length),
  );
}

/** An interface comes before those that it extends, and `Object` last, so that overrides win. */
function ancestryOf(type: LoadedClass): LoadedClass[] {
  const classes = new Set([type]);
  for (const { superclass } of classes)
    if (superclass && classes.size < MOST_ANCESTORS) classes.add(superclass);
  const seen = new Set(classes);
  const interfaces: LoadedClass[] = [];
  const visit = (owner: LoadedClass): void => {
    for (const each of owner.interfaces.toReversed()) {
      if (seen.has(each) || seen.size > MOST_ANCESTORS) continue;
      seen.add(each);
      visit(each);
      interfaces.push(each);
    }
  };
  [...classes].toReversed().forEach(visit);
  if (type.kind === "primitive") return [type];
  const object = type.runtime.classNamed("java.lang.Object");
  classes.delete(object);
  return [...classes, ...interfaces.toReversed(), object];
}
