import type { Location } from "../problem";
import { annotationsOf, type Annotation } from "./annotation";
import type { JavaFile } from "./java-file";
import { field, lineOf, nameOf, parts, type SyntaxNode } from "./syntax";

export const TYPE_DECLARATIONS: ReadonlySet<string> = new Set([
  "class_declaration",
  "interface_declaration",
  "enum_declaration",
  "record_declaration",
  "annotation_type_declaration",
]);

/** A declared class, interface, enum or record. Its parts are read when first asked for. */
export class JavaType {
  readonly name: string;
  /** With dots for nested classes. */
  readonly qualifiedName: string;
  private cachedAnnotations: Annotation[] | undefined;
  private cachedMembers: SyntaxNode[] | undefined;
  private cachedNested: JavaType[] | undefined;

  constructor(
    readonly node: SyntaxNode,
    readonly file: JavaFile,
    readonly outer: JavaType | null,
  ) {
    this.name = field(node, "name")?.text ?? "";
    const prefix = outer?.qualifiedName ?? file.packageName;
    this.qualifiedName = prefix === "" ? this.name : `${prefix}.${this.name}`;
  }

  get location(): Location {
    return this.at(field(this.node, "name") ?? this.node);
  }

  at(node: SyntaxNode): Location {
    return { path: this.file.path, line: lineOf(node) };
  }

  get annotations(): readonly Annotation[] {
    return (this.cachedAnnotations ??= annotationsOf(this.node));
  }

  annotation(name: string): Annotation | undefined {
    return this.annotations.find((annotation) => annotation.name === name);
  }

  /** As written, without type arguments. */
  get superclassName(): string | null {
    const type = parts(field(this.node, "superclass"))[0];
    return type ? nameOf(type) : null;
  }

  get interfaceNames(): string[] {
    const clause =
      this.node.type === "interface_declaration"
        ? parts(this.node).find((part) => part.type === "extends_interfaces")
        : field(this.node, "interfaces");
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

  methods(name: string): SyntaxNode[] {
    return this.members.filter(
      (member) => member.type === "method_declaration" && field(member, "name")?.text === name,
    );
  }
}

export function hasModifier(declaration: SyntaxNode, modifier: string): boolean {
  const first = declaration.firstNamedChild;
  return first?.type === "modifiers" && first.children.some((child) => child.type === modifier);
}
