import type { Annotation } from "../java/annotation";
import { constantValue, type Constant } from "../java/constants";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { lineage, resolveType } from "../java/resolve-type";
import { classLiteralName, nameOf, simpleName, type SyntaxNode } from "../java/syntax";
import { warningAt, type Problem } from "../errors/problem";
import type { Sources } from "./repository";
import type { RepositoryFiles } from "./repository-files";

/** An annotation with the class that it stands on, in whose scope its values are read. */
export interface Annotated {
  annotation: Annotation;
  owner: JavaType;
}

/** Reads values out of syntax trees, and collects what it cannot resolve as problems. */
export class Discovery implements Sources {
  readonly files: RepositoryFiles;
  readonly java: JavaIndex;
  readonly problems: Problem[] = [];

  constructor(sources: Sources) {
    this.files = sources.files;
    this.java = sources.java;
  }

  own(owner: JavaType, name: string): Annotated | undefined {
    const annotation = owner.annotation(name);
    return annotation && { annotation, owner };
  }

  /** The type's own annotation, else its nearest superclass's. */
  inherited(type: JavaType, name: string): Annotated | undefined {
    const owner = lineage(this.java, type).find((ancestor) => ancestor.annotation(name));
    return owner && this.own(owner, name);
  }

  constant(annotated: Annotated | undefined, attribute: string): Constant | undefined {
    const node = annotated?.annotation.attribute(attribute);
    return annotated && node && constantValue(this.java, node, annotated.owner);
  }

  string(annotated: Annotated | undefined, attribute = "value"): string | undefined {
    const node = annotated?.annotation.attribute(attribute);
    return annotated && node && this.stringOf(node, annotated.owner);
  }

  stringOf(node: SyntaxNode, scope: JavaType): string | undefined {
    const value = constantValue(this.java, node, scope);
    if (value !== undefined) return String(value);
    this.unresolved(node, scope, "Use a literal, or a static final constant of this repository.");
    return undefined;
  }

  /** The name of the enum constant that an attribute is set to. */
  enumConstant(annotated: Annotated | undefined, attribute: string): string | undefined {
    const node = annotated?.annotation.attribute(attribute);
    return node && simpleName(nameOf(node));
  }

  /** The repository's class that an attribute names as `X.class`. */
  type(annotated: Annotated | undefined, attribute = "value"): JavaType | undefined {
    const name = classLiteralName(annotated?.annotation.attribute(attribute));
    return annotated && name ? resolveType(this.java, name, annotated.owner) : undefined;
  }

  unresolved(node: SyntaxNode, scope: JavaType, advice: string): void {
    const code = node.text.replace(/\s+/g, " ");
    const quoted = code.length > 80 ? `${code.slice(0, 79)}…` : code;
    const message = `${quoted} cannot be resolved from the source. ${advice}`;
    this.problems.push(warningAt(scope.at(node), "unresolved", message));
  }
}
