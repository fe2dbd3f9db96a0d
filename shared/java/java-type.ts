import { groupBy } from "../collections/group-by";
import type { Location } from "../errors/problem";
import { annotationsOf, type Annotation } from "./annotation";
import type { JavaFile } from "./java-file";
import { field, lineOf, nameOf, parts, simpleName, type SyntaxNode } from "./syntax";

export const TYPE_DECLARATIONS: ReadonlySet<string> = new Set([
  "class_declaration",
  "interface_declaration",
  "enum_declaration",
  "record_declaration",
  "annotation_type_declaration",
]);

/** One declaration may name several fields. */
interface Field {
  declaration: SyntaxNode;
  declarator: SyntaxNode;
}

/** A declared class, interface, enum or record. Its parts are read when first asked for. */
export class JavaType {
  readonly name: string;
  /** With dots for nested classes. */
  readonly qualifiedName: string;
  /** As written, without type arguments. */
  readonly superclassName: string | null;
  private cachedNode: SyntaxNode | undefined;
  private cachedAnnotations: Annotation[] | undefined;
  private cachedMembers: SyntaxNode[] | undefined;
  private cachedNested: JavaType[] | undefined;
  private nestedByName: Map<string, JavaType[]> | undefined;
  private methodsByName: Map<string | undefined, SyntaxNode[]> | undefined;
  private callsByName: Map<string, SyntaxNode[]> | undefined;
  private fieldsByName: Map<string | undefined, Field[]> | undefined;

  /** `head` is the declaration, whose body may be empty; see JavaFile. */
  constructor(
    readonly head: SyntaxNode,
    readonly file: JavaFile,
    readonly outer: JavaType | null,
  ) {
    this.name = field(head, "name")?.text ?? "";
    const prefix = outer?.qualifiedName ?? file.packageName;
    this.qualifiedName = prefix === "" ? this.name : `${prefix}.${this.name}`;
    const superclass = parts(field(head, "superclass"))[0];
    this.superclassName = superclass ? nameOf(superclass) : null;
  }

  /** The declaration with its body. */
  get node(): SyntaxNode {
    return (this.cachedNode ??= this.file.withBody(this.head));
  }

  get location(): Location {
    return this.at(field(this.head, "name") ?? this.head);
  }

  at(node: SyntaxNode): Location {
    return { path: this.file.path, line: lineOf(node) };
  }

  get annotations(): readonly Annotation[] {
    return (this.cachedAnnotations ??= annotationsOf(this.head));
  }

  annotation(name: string): Annotation | undefined {
    return this.annotations.find((annotation) => annotation.name === name);
  }

  get interfaceNames(): string[] {
    const clause =
      this.head.type === "interface_declaration"
        ? parts(this.head).find((part) => part.type === "extends_interfaces")
        : field(this.head, "interfaces");
    return parts(parts(clause)[0]).map(nameOf);
  }

  /** Fields, methods, constructors, initialisers, enum constants and nested types, in order. */
  get members(): readonly SyntaxNode[] {
    return (this.cachedMembers ??= parts(field(this.node, "body")).flatMap((member) =>
      member.type === "enum_body_declarations" ? parts(member) : [member],
    ));
  }

  get nested(): readonly JavaType[] {
    return (this.cachedNested ??= this.members
      .filter((member) => TYPE_DECLARATIONS.has(member.type))
      .map((member) => new JavaType(member, this.file, this)));
  }

  nestedNamed(name: string): JavaType | undefined {
    if (name === this.name || !this.file.mayDeclare(name)) return undefined;
    this.nestedByName ??= groupBy(this.nested, (inner) => inner.name);
    return this.nestedByName.get(name)?.[0];
  }

  methods(name: string): SyntaxNode[] {
    this.methodsByName ??= groupBy(
      this.members.filter((member) => member.type === "method_declaration"),
      (method) => field(method, "name")?.text,
    );
    return this.methodsByName.get(name) ?? [];
  }

  /** The calls of a method of this name, and the `new` expressions of a class of it, in order. */
  calls(name: string): SyntaxNode[] {
    if (!this.callsByName && !this.file.text.includes(name)) return [];
    this.callsByName ??= groupBy(
      this.node.descendantsOfType(["method_invocation", "object_creation_expression"]),
      (call) => simpleName(nameOf(field(call, "name") ?? field(call, "type") ?? call)),
    );
    return this.callsByName.get(name) ?? [];
  }

  fieldNamed(name: string): Field | undefined {
    // Spares parsing the body of each superclass that a search passes through.
    if (!this.fieldsByName && !this.file.text.includes(name)) return undefined;
    this.fieldsByName ??= groupBy(
      this.members.flatMap((declaration) =>
        declaration
          .childrenForFieldName("declarator")
          .map((declarator) => ({ declaration, declarator })),
      ),
      ({ declarator }) => field(declarator, "name")?.text,
    );
    return this.fieldsByName.get(name)?.[0];
  }
}

export function hasModifier(declaration: SyntaxNode, modifier: string): boolean {
  const first = declaration.firstNamedChild;
  return first?.type === "modifiers" && first.children.some((child) => child.type === modifier);
}
