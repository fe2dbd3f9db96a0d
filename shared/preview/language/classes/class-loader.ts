import { groupBy } from "../../../collections/group-by";
import type { JavaIndex } from "../../../java/java-index";
import type { JavaType } from "../../../java/java-type";
import { simpleName } from "../../../java/syntax";
import type { NativeClass } from "../library/native-class";
import type { ClassDeclaration, TypeNode } from "../syntax/ast";
import { readTopClass } from "../syntax/read-class";
import { isPrimitiveName, UNBOXED } from "../values/numbers";
import { LibraryClass } from "./library-class";
import type { LoadedClass } from "./loaded-class";
import { ArrayClass, PrimitiveClass, UnknownClass } from "./other-classes";
import type { LocalTypes, Placement, Runtime, StaticType } from "./runtime";
import { SourceClass, type Generator } from "./source-class";

function keep<Key, Made>(made: Map<Key, Made>, key: Key, fresh: Made): Made {
  made.set(key, fresh);
  return fresh;
}

/** Finds classes by their full names, and resolves the names in source code as Java does. */
export class ClassLoader {
  private readonly tables: ReadonlyMap<string, NativeClass>;
  private bySimpleName: Map<string, string[]> | undefined;
  private readonly named = new Map<string, LoadedClass>();
  private readonly made = new Map<object, LoadedClass>();
  private readonly uses = new Map<TypeNode, StaticType>();
  private readonly behind = new Map<string, SourceClass | undefined>();
  private anonymous = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly java: JavaIndex,
    library: readonly NativeClass[],
    private readonly generate: Generator,
    private readonly from: string,
  ) {
    this.tables = new Map(library.map((table) => [table.name, table]));
  }

  findLibraryClass(name: string): LoadedClass | undefined {
    const table = this.tables.get(name);
    return (
      table &&
      (this.made.get(table) ?? keep(this.made, table, new LibraryClass(this.runtime, table)))
    );
  }

  libraryClassesCalled(name: string): LoadedClass[] {
    this.bySimpleName ??= groupBy(this.tables.keys(), simpleName);
    return (this.bySimpleName.get(name) ?? []).flatMap((each) => this.findLibraryClass(each) ?? []);
  }

  findClass(name: string, from: string = this.from): LoadedClass | undefined {
    const modelled = this.findLibraryClass(name);
    if (modelled) return modelled;
    const type = this.java.find(name, from);
    if (type) return this.ofType(type);
    const outer = /^(.*\b[A-Z]\w*)\.(\w+)$/.exec(name);
    return outer ? this.findClass(outer[1] ?? "", from)?.memberType(outer[2] ?? "") : undefined;
  }

  sourceBehind({ name }: LoadedClass): SourceClass | undefined {
    if (this.behind.has(name)) return this.behind.get(name);
    const type = this.java.find(name, this.from);
    return keep(this.behind, name, type && this.ofType(type));
  }

  classNamed(name: string): LoadedClass {
    return this.named.get(name) ?? keep(this.named, name, this.load(name));
  }

  arrayOf(component: LoadedClass): LoadedClass {
    return (
      this.made.get(component) ??
      keep(this.made, component, new ArrayClass(this.runtime, component))
    );
  }

  declare(declaration: ClassDeclaration, outer: SourceClass, placement?: Placement): SourceClass {
    const earlier = this.made.get(declaration);
    if (earlier) return earlier as SourceClass;
    const name = declaration.name
      ? `${outer.name}.${declaration.name}`
      : `${outer.name}$${++this.anonymous}`;
    const type = new SourceClass(this.runtime, name, declaration, {
      ...outer.nesting,
      outer,
      placement,
    });
    if (!this.named.has(name) && !type.tabled) this.named.set(name, type);
    keep(this.made, declaration, type);
    return type;
  }

  resolve(node: TypeNode, context: SourceClass, inHeader = false, locals?: LocalTypes): StaticType {
    const earlier = this.uses.get(node);
    if (earlier) return earlier;
    let type =
      this.findWritten(node.name, context, inHeader, locals) ??
      this.unknownWritten(node.name, context);
    for (let count = 0; count < node.dimensions; count++) type = this.arrayOf(type);
    const inner = (each: TypeNode): StaticType => this.resolve(each, context, inHeader, locals);
    const { variable, isWildcard, isOpen, isRaw } = node;
    const [typeArguments, lower] = [node.typeArguments.map(inner), node.lower && inner(node.lower)];
    const use = { type, typeArguments, variable, isWildcard, lower, isOpen, isRaw };
    return keep(this.uses, node, use);
  }

  /** JLS 6.5.5 */
  findWritten(
    name: string,
    context: SourceClass,
    inHeader = false,
    locals?: LocalTypes,
  ): LoadedClass | undefined {
    if (isPrimitiveName(name) || name === "void") return this.classNamed(name);
    const [first = "", ...rest] = name.split(".");
    let type = /^(java|com|org)$/.test(first)
      ? undefined
      : (locals?.get(first) ?? this.findSimple(first, context, inHeader));
    if (!type) return rest.length > 0 ? this.findClass(name, context.site.path) : undefined;
    for (const inner of rest) type = type?.memberType(inner);
    return type;
  }

  unknownWritten(name: string, context: SourceClass): LoadedClass {
    const [first = "", ...rest] = name.split(".");
    const outer = rest.length > 0 ? this.findSimple(first, context, false)?.name : undefined;
    const start = outer ?? context.nesting.file.imports.single.get(first) ?? first;
    return this.classNamed([UNBOXED.has(start) ? `java.lang.${start}` : start, ...rest].join("."));
  }

  private load(name: string): LoadedClass {
    if (name.endsWith("[]")) return this.arrayOf(this.classNamed(name.slice(0, -2)));
    if (isPrimitiveName(name) || name === "void") return new PrimitiveClass(this.runtime, name);
    return this.findClass(name) ?? new UnknownClass(this.runtime, name);
  }

  /** Scope and shadowing (JLS 6.3, 6.4.1). */
  private findSimple(
    name: string,
    context: SourceClass,
    inHeader: boolean,
  ): LoadedClass | undefined {
    for (let outer: SourceClass | undefined = context; outer; outer = outer.nesting.outer) {
      if (outer.simpleName === name) return outer.tabled ?? outer;
      const member =
        outer === context && inHeader ? outer.ownMemberType(name) : outer.memberType(name);
      const found = member ?? outer.nesting.placement?.localTypes.get(name);
      if (found) return found;
    }
    const { file } = context.nesting;
    const beside = file.types.find((type) => type.name === name);
    if (beside) return this.findLibraryClass(beside.qualifiedName) ?? this.ofType(beside);
    const imported = file.imports.single.get(name);
    if (imported) return this.findClass(imported, file.path);
    for (const prefix of [file.packageName, ...file.imports.wildcards, "java.lang"]) {
      const found = this.findClass(prefix ? `${prefix}.${name}` : name, file.path);
      // An import with `*` brings only the classes that can be reached (JLS 7.5.2).
      const isHidden =
        found instanceof SourceClass &&
        !found.nesting.outer &&
        !found.modifiers.has("public") &&
        found.nesting.file.packageName !== file.packageName;
      if (found && !isHidden) return found;
    }
    const secondary = this.java.findSecondary(name, file);
    if (secondary) return this.ofType(secondary);
    // Code that lacks an import does not compile, so guessing loses nothing and helps while typing.
    const [only, other] = file.imports.wildcards.length > 0 ? [] : this.libraryClassesCalled(name);
    return other || this.java.hasFileNamed(name) ? undefined : only;
  }

  ofType(type: JavaType): SourceClass | undefined {
    if (type.outer) {
      const outer = this.ofType(type.outer);
      const nested = outer?.declaration.nested().get(type.name);
      return outer && nested && this.declare(nested, outer);
    }
    const earlier = this.made.get(type);
    if (earlier) return earlier as SourceClass;
    const declaration = readTopClass(type.file.path, type.head, () => type.node);
    const nesting = { file: type.file, outer: undefined, generate: this.generate };
    const made = new SourceClass(this.runtime, type.qualifiedName, declaration, nesting);
    this.made.set(type, made);
    return made;
  }
}
