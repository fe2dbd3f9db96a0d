import { lineOf, nameOf, parts, simpleName, type SyntaxNode } from "../../java/syntax";

/** A syntax node that remembers its answers: each question to the parser crosses into WebAssembly. */
export class Code {
  readonly type: string;
  private fields: Map<string, Code | null> | undefined;
  private cachedParts: Code[] | undefined;
  private cachedText: string | undefined;
  private cachedName: string | undefined;
  private cachedEnd: number | undefined;

  constructor(readonly node: SyntaxNode) {
    this.type = node.type;
  }

  get text(): string {
    return (this.cachedText ??= this.node.text);
  }

  get parts(): readonly Code[] {
    return (this.cachedParts ??= parts(this.node).map((part) => new Code(part)));
  }

  /** As a dotted name without type arguments. */
  get dottedName(): string {
    return (this.cachedName ??= nameOf(this.node));
  }

  get firstLine(): number {
    return lineOf(this.node);
  }

  get lastLine(): number {
    return (this.cachedEnd ??= this.node.endPosition.row + 1);
  }

  /** The text of the `name` field. */
  get name(): string {
    return this.field("name")?.text ?? "";
  }

  get arguments(): readonly Code[] {
    return this.field("arguments")?.parts ?? [];
  }

  field(name: string): Code | null {
    let found = (this.fields ??= new Map<string, Code | null>()).get(name);
    if (found === undefined) {
      const node = this.node.childForFieldName(name);
      found = node && new Code(node);
      this.fields.set(name, found);
    }
    return found;
  }

  all(fieldName: string): Code[] {
    return this.node.childrenForFieldName(fieldName).map((node) => new Code(node));
  }

  partsOfType(type: string): Code[] {
    return this.parts.filter((part) => part.type === type);
  }
}

/** A type's simple name, with `[]` for an array. */
export function typeName(type: Code | null | undefined): string {
  return type ? simpleName(type.dottedName) : "Object";
}
