import type { JavaIndex } from "../../java/java-index";
import type { JavaType } from "../../java/java-type";
import { resolveType, superclassOf } from "../../java/resolve-type";
import { moduleOf } from "../../java/source-root";
import { field, simpleName } from "../../java/syntax";
import { Code } from "./code";
import { MemberTable } from "./member-table";
import type { Field, Method } from "./members";
import type { TypeName } from "./values";

const models = new WeakMap<JavaType, ClassModel>();

/** A class of the repository, named or anonymous. */
export class ClassModel {
  /** What the names written in this class have been found to mean. */
  readonly typeNames = new Map<string, TypeName>();
  private readonly resolved = new Map<string, ClassModel | null>();
  private readonly inherited = new Map<string, Method[]>();
  private cachedMembers: MemberTable | undefined;
  private cachedKind: string | undefined;
  private cachedInterfaces: string[] | undefined;
  private cachedLibraryParent: string | null | undefined;
  private cachedDeclaration: Code | undefined;
  private cachedAncestry: ClassModel[] | undefined;

  static of(index: JavaIndex, type: JavaType): ClassModel {
    let model = models.get(type);
    if (!model) {
      const members = (): Code[] => [
        ...(new Code(type.node).field("parameters")?.parts ?? []),
        ...type.members.map((member) => new Code(member)),
      ];
      models.set(type, (model = new ClassModel(index, type, members, null)));
    }
    return model;
  }

  /** For an anonymous class, `source` is the class around it and `supertype` what follows `new`. */
  constructor(
    readonly index: JavaIndex,
    readonly source: JavaType,
    private readonly readMembers: () => readonly Code[],
    readonly supertype: string | null,
  ) {}

  /** Read when first needed: a class that is only named is never parsed past its head. */
  get members(): MemberTable {
    return (this.cachedMembers ??= new MemberTable(this, this.readMembers()));
  }

  get kind(): string {
    return (this.cachedKind ??= this.supertype === null ? this.source.node.type : "class_body");
  }

  get name(): string {
    return this.supertype === null ? this.source.name : simpleName(this.supertype);
  }

  /** The name in the class's declaration. */
  get declaration(): Code {
    return (this.cachedDeclaration ??= new Code(
      field(this.source.node, "name") ?? this.source.node,
    ));
  }

  get isRecord(): boolean {
    return this.kind === "record_declaration";
  }

  get outer(): ClassModel | null {
    return this.source.outer && ClassModel.of(this.index, this.source.outer);
  }

  get parent(): ClassModel | null {
    if (this.supertype !== null) return this.resolve(this.supertype);
    return this.modelOf(superclassOf(this.index, this.source));
  }

  /** The superclass as written, where it is not the repository's. */
  get libraryParent(): string | null {
    if (this.cachedLibraryParent !== undefined) return this.cachedLibraryParent;
    return (this.cachedLibraryParent = this.parent
      ? null
      : (this.supertype ?? this.source.superclassName));
  }

  /** This class, its superclasses, then their interfaces: those that the repository has. */
  get ancestry(): readonly ClassModel[] {
    if (this.cachedAncestry) return this.cachedAncestry;
    const all = new Set<ClassModel>([this]);
    for (const model of all) if (model.parent) all.add(model.parent);
    for (const model of all) {
      for (const name of model.interfaceNames) all.add(model.resolve(name) ?? model);
    }
    return (this.cachedAncestry = [...all]);
  }

  get interfaceNames(): string[] {
    return (this.cachedInterfaces ??= this.supertype === null ? this.source.interfaceNames : []);
  }

  /** The fields that Lombok forwards calls to. */
  get delegates(): Field[] {
    if (!this.source.file.imports.single.has("Delegate")) return [];
    return [...this.members.fields.values()].filter((member) => member.annotated("Delegate"));
  }

  annotated(name: string): boolean {
    return this.supertype === null && this.source.annotation(name) !== undefined;
  }

  /** The repository's class that a name means in this one. */
  resolve(name: string): ClassModel | null {
    let model = this.resolved.get(name);
    if (model === undefined) {
      model = this.modelOf(resolveType(this.index, name, this.source));
      this.resolved.set(name, model);
    }
    return model;
  }

  findField(name: string): Field | undefined {
    for (const model of this.ancestry) {
      const found = model.members.fields.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** Overriding methods come before those that they override. */
  findMethods(name: string): readonly Method[] {
    let found = this.inherited.get(name);
    if (!found)
      this.inherited.set(
        name,
        (found = this.ancestry.flatMap((model) => model.members.methods.get(name) ?? [])),
      );
    return found;
  }

  /** Where Vaadin's own classes are at hand in another module, the component table still serves. */
  private modelOf(type: JavaType | undefined): ClassModel | null {
    const isVaadins =
      type &&
      /^com\.vaadin\.flow\.(component|data)\.(?!.*\b(tests?|demo|it)\.)/.test(type.qualifiedName) &&
      moduleOf(type.file.path) !== moduleOf(this.source.file.path);
    return type && !isVaadins ? ClassModel.of(this.index, type) : null;
  }
}
