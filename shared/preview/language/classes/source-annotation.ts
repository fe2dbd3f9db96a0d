import type { AnnotationNode, Expression } from "../syntax/ast";
import { namedType } from "../syntax/reader";
import { JavaAnnotation } from "../values/java-class";
import type { Site } from "../values/machine";
import { JavaArray, type Value } from "../values/value";
import type { SourceClass } from "./source-class";

export class SourceAnnotation extends JavaAnnotation {
  readonly name: string;
  readonly site: Site;
  private readonly values = new Map<string, Value | undefined>();

  constructor(
    readonly node: AnnotationNode,
    private readonly context: SourceClass,
  ) {
    const { type } = context.runtime.resolve(namedType(node.name), context, true);
    super(type.name);
    this.type = type;
    this.name = type.simpleName;
    this.site = node.site;
  }

  get(attribute: string): Value | undefined {
    if (!this.values.has(attribute)) this.values.set(attribute, this.evaluate(attribute));
    return this.values.get(attribute);
  }

  list(attribute: string): Value[] {
    const value = this.get(attribute);
    return value instanceof JavaArray ? value.items : value === undefined ? [] : [value];
  }

  private evaluate(attribute: string): Value | undefined {
    const { runtime } = this.context;
    const [element] = runtime.classNamed(this.className).ownMethods(attribute);
    const written = this.node.attributes().get(attribute);
    const expression = written ?? element?.declaration?.fallback;
    if (!expression) return undefined;
    const expected = element?.result?.type;
    const listed: Expression =
      expected?.componentType && expression.kind !== "array"
        ? { kind: "array", type: undefined, items: [expression] }
        : expression;
    const context = written ? this.context : (element?.owner as SourceClass);
    return runtime.evaluateIn(context, null, listed, this.site, expected);
  }
}

export function annotationsIn(
  nodes: readonly AnnotationNode[],
  context: SourceClass,
): JavaAnnotation[] {
  return nodes.flatMap((node) => {
    const value = /(Container|s)$/.test(node.name) ? node.attributes().get("value") : undefined;
    const items = value?.kind === "array" ? value.items : value ? [value] : [];
    const repeated = items.flatMap((item) => (item.kind === "annotation" ? [item.annotation] : []));
    const isContainer =
      repeated.length > 0 && repeated.every(({ name }) => node.name.includes(name));
    return (isContainer ? repeated : [node]).map((each) => new SourceAnnotation(each, context));
  });
}
