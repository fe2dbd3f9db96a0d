import { groupBy } from "../../../collections/group-by";
import type { JavaFile } from "../../../java/java-file";
import type { ClassDeclaration, MethodDeclaration, TypeNode } from "../syntax/ast";
import type { ClassKind, JavaAnnotation, JavaField } from "../values/java-class";
import { isLibraryPath } from "../values/library-sources";
import type { Site } from "../values/machine";
import { javaError } from "../values/signals";
import type { EnumConstant, Value } from "../values/value";
import { enumStatics } from "./library-class";
import { LoadedClass, type Slot } from "./loaded-class";
import { UnknownInterface } from "./other-classes";
import type { Callable, Placement, Runtime, StaticType } from "./runtime";
import { annotationsIn } from "./source-annotation";
import { SourceConstructor, SourceField, SourceMethod } from "./source-members";

export interface ClassMembers {
  fields: SourceField[];
  methods: SourceMethod[];
  constructors: SourceConstructor[];
}

/** Adds what the compiler or Lombok would. */
export type Generator = (type: SourceClass, members: ClassMembers) => void;

export interface Nesting {
  file: JavaFile;
  outer: SourceClass | undefined;
  /** For a local or an anonymous class. */
  placement?: Placement;
  generate: Generator;
}

interface Supertypes {
  superclass: StaticType | undefined;
  interfaces: StaticType[];
}

const CONSTANT: ReadonlySet<string> = new Set(["public", "static", "final", "enum"]);

const IMPLIED_SUPERCLASSES: Partial<Record<ClassKind, string>> = {
  class: "java.lang.Object",
  enum: "java.lang.Enum",
  record: "java.lang.Record",
};

/** A class of the repository or of a library, with its source. Each part is worked out when it is first needed. */
export class SourceClass extends LoadedClass {
  readonly origin = "source";
  readonly kind: ClassKind;
  override readonly modifiers: ReadonlySet<string>;
  override readonly site: Site;
  override readonly isFromLibrary: boolean;
  /** The table of the same name, which comes first. This class then only fills its gaps. */
  readonly tabled: LoadedClass | undefined;
  readonly constants: EnumConstant[] = [];
  /** The classes that Lombok adds. */
  readonly extraTypes = new Map<string, SourceClass>();
  isInitialised = false;
  private inheritedCount: number | undefined;
  private ownCount: number | undefined;
  private supertypes: Supertypes | undefined;
  private ownConstantFields: JavaField[] | undefined;
  private ownMembers: ClassMembers | undefined;
  private byName: Map<string, SourceMethod[]> | undefined;
  private ownAnnotations: JavaAnnotation[] | undefined;

  constructor(
    runtime: Runtime,
    name: string,
    readonly declaration: ClassDeclaration,
    readonly nesting: Nesting,
  ) {
    super(runtime, name, declaration.name);
    this.kind = declaration.kind;
    this.modifiers = declaration.modifiers;
    this.site = declaration.site;
    this.isFromLibrary = isLibraryPath(this.site.path);
    this.tabled = runtime.findLibraryClass(name);
  }

  override get superclass(): LoadedClass | undefined {
    return this.parents().superclass?.type;
  }

  override get interfaces(): readonly LoadedClass[] {
    return this.parents().interfaces.map(({ type }) => type);
  }

  override get annotations(): readonly JavaAnnotation[] {
    return (this.ownAnnotations ??= annotationsIn(this.declaration.annotations, this));
  }

  override get declaredFields(): readonly SourceField[] {
    return this.members().fields;
  }

  /** An enum's constants, as reflection shows them. */
  get constantFields(): readonly JavaField[] {
    return (this.ownConstantFields ??= this.declaration
      .members()
      .constants.map(({ name, site, annotations }) => ({
        ...this.use,
        name,
        site,
        owner: this,
        modifiers: CONSTANT,
        annotations: annotationsIn(annotations, this),
        get: () => this.constant(name),
        set: () => {
          throw javaError("IllegalAccessException");
        },
      })));
  }

  override get declaredMethods(): readonly SourceMethod[] {
    return this.members().methods;
  }

  override get constructors(): readonly SourceConstructor[] {
    return this.members().constructors;
  }

  /** Whether its objects belong to an object of the class around it, or to a run of its code (JLS 8.1.3). */
  get isInner(): boolean {
    const { outer, placement } = this.nesting;
    return (
      this.kind === "class" &&
      !this.modifiers.has("static") &&
      outer !== undefined &&
      (outer.kind !== "interface" || placement !== undefined)
    );
  }

  /** Where its part of an object's `fields` starts: with what an inner class sees, then its fields. */
  get firstIndex(): number {
    const { superclass } = this;
    const inherits = superclass instanceof SourceClass && !superclass.ancestry.includes(this);
    return (this.inheritedCount ??= inherits ? superclass.fieldCount : 0);
  }

  get fieldCount(): number {
    return (this.ownCount ??= this.firstIndex + 1 + this.instanceFields.length);
  }

  get instanceFields(): SourceField[] {
    return this.declaredFields.filter(({ isStatic }) => !isStatic);
  }

  override initialisers(): readonly Callable[] {
    return this.constructors;
  }

  override ownAbstractMethod(): Callable | undefined {
    return this.declaredMethods.find(
      ({ modifiers, name }) =>
        modifiers.has("abstract") && !/^(equals|hashCode|toString)$/.test(name),
    );
  }

  override ownMethods(name: string): readonly Callable[] {
    this.byName ??= groupBy(this.declaredMethods, (method) => method.name);
    const written = this.byName.get(name) ?? [];
    return this.kind === "enum" ? [...written, ...enumStatics(this, name)] : written;
  }

  override ownSlot(name: string): Slot | undefined {
    const field = this.declaredFields.find((each) => each.name === name);
    const ordinal = this.declaration.members().constants.findIndex((each) => each.name === name);
    if (field || ordinal < 0) return field;
    const get = (): Value => this.enumConstants()[ordinal] ?? null;
    return { isStatic: true, staticType: this.use, get, set: () => undefined };
  }

  override ownMemberType(name: string): LoadedClass | undefined {
    if (/Builder$|^Fields$/.test(name) && this.supertypes) this.members();
    const extra = this.extraTypes.get(name);
    if (extra || !this.nesting.file.mayDeclare(name)) return extra;
    const nested = this.declaration.nested().get(name);
    const type = nested && this.runtime.declare(nested, this);
    return type?.tabled ?? type;
  }

  override enumConstants(): readonly EnumConstant[] {
    this.runtime.initialise(this);
    return this.constants;
  }

  override typeArgument(ancestorName: string, index: number): StaticType | undefined {
    const { superclass, interfaces } = this.parents();
    for (const parent of superclass ? [superclass, ...interfaces] : interfaces) {
      const { type, typeArguments } = parent;
      if (type.name === ancestorName) return typeArguments[index];
      if (!type.isSubtypeOf(ancestorName) || type.ancestry.includes(this)) continue;
      if (!(type instanceof SourceClass)) return typeArguments[index];
      const found = type.typeArgument(ancestorName, index);
      const { typeParameters } = type.declaration;
      const position = typeParameters.findIndex(({ variable }) => variable === found?.variable);
      return typeArguments[position] ?? found;
    }
    return undefined;
  }

  /** What it extends and implements, with their type arguments. */
  parents(): Supertypes {
    if (this.supertypes) return this.supertypes;
    // Set first, so that a class that extends itself or its own member ends the search.
    this.supertypes = { superclass: undefined, interfaces: [] };
    // A type argument may be one of its own members, and looking that up asks for its ancestors.
    this.supertypes = this.readParents((node) => ({ ...node, typeArguments: [] }));
    return (this.supertypes = this.readParents((node) => node));
  }

  private readParents(shown: (node: TypeNode) => TypeNode): Supertypes {
    const { runtime, declaration } = this;
    const base = this.nesting.placement?.base;
    const implied = IMPLIED_SUPERCLASSES[this.kind];
    const interfaces = declaration.interfaces.map((node): StaticType => {
      const use = runtime.resolve(shown(node), this, true);
      return use.type.origin === "unknown"
        ? { ...use, type: new UnknownInterface(runtime, use.type.name) }
        : use;
    });
    if (this.kind === "annotation")
      interfaces.push(runtime.classNamed("java.lang.annotation.Annotation").use);
    let superclass =
      declaration.superclass && runtime.resolve(shown(declaration.superclass), this, true);
    if (base?.type.kind === "interface") interfaces.push(base);
    else superclass ??= base;
    superclass ??= implied === undefined ? undefined : runtime.classNamed(implied).use;
    return { superclass, interfaces };
  }

  private members(): ClassMembers {
    if (this.ownMembers) return this.ownMembers;
    const { initialisers, methods, constructors, components } = this.declaration.members();
    const inInterface = this.kind === "interface" || this.kind === "annotation";
    const isUtility = this.declaration.annotations.some(({ name }) =>
      name.endsWith("UtilityClass"),
    );
    const forAll = isUtility ? ["static"] : [];
    const implied = ({ body, modifiers }: MethodDeclaration): string[] =>
      inInterface && !modifiers.has("private") ? ["public", ...(body ? [] : ["abstract"])] : forAll;
    this.ownMembers = {
      fields: [
        ...components.map((each) => new SourceField(this, each, ["private", "final"])),
        ...initialisers.flatMap((each) =>
          "name" in each
            ? new SourceField(this, each, inInterface ? ["public", "static", "final"] : forAll)
            : [],
        ),
      ],
      methods: methods.map((each) => new SourceMethod(this, each, implied(each))),
      constructors: constructors.map((each) => new SourceConstructor(this, each)),
    };
    this.nesting.generate(this, this.ownMembers);
    return this.ownMembers;
  }
}
