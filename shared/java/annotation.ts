import { field, lineOf, nameOf, parts, simpleName, type SyntaxNode } from "./syntax";

export class Annotation {
  /** As written, which may be qualified. */
  readonly writtenName: string;
  readonly name: string;
  private attributes: Map<string, SyntaxNode> | undefined;

  constructor(readonly node: SyntaxNode) {
    this.writtenName = nameOf(field(node, "name") ?? node);
    this.name = simpleName(this.writtenName);
  }

  get line(): number {
    return lineOf(this.node);
  }

  attribute(name: string): SyntaxNode | undefined {
    this.attributes ??= readAttributes(this.node);
    return this.attributes.get(name);
  }
}

function readAttributes(annotation: SyntaxNode): Map<string, SyntaxNode> {
  const attributes = new Map<string, SyntaxNode>();
  for (const argument of parts(field(annotation, "arguments"))) {
    const named = argument.type === "element_value_pair";
    const value = named ? field(argument, "value") : argument;
    if (value) attributes.set((named && field(argument, "key")?.text) || "value", value);
  }
  return attributes;
}

function isAnnotation(node: SyntaxNode): boolean {
  return node.type === "annotation" || node.type === "marker_annotation";
}

/** A declaration's annotations. A container such as `@DemoSources` gives way to its contents. */
export function annotationsOf(declaration: SyntaxNode): Annotation[] {
  const first = declaration.firstNamedChild;
  const holder = first?.type === "modifiers" ? first : declaration;
  return holder.namedChildren.filter(isAnnotation).flatMap((node) => {
    const annotation = new Annotation(node);
    const value =
      /^(Container|DemoSources)$/.test(annotation.name) && annotation.attribute("value");
    if (!value) return [annotation];
    const contents = isAnnotation(value) ? [value] : parts(value).filter(isAnnotation);
    return contents.map((inner) => new Annotation(inner));
  });
}
