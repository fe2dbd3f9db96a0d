import { annotationsOf } from "../../java/annotation";
import { hasModifier } from "../../java/java-type";
import type { ClassModel } from "./class-model";
import { typeName, type Code } from "./code";

export interface Parameter {
  name: string;
  type: string;
  /** Takes the remaining arguments; `type` is that of one of them. */
  rest: boolean;
}

export function parametersOf(list: Code | null): Parameter[] {
  if (list?.type === "identifier") return [{ name: list.text, type: "var", rest: false }];
  return (list?.parts ?? []).map((part) => {
    if (part.type === "identifier") return { name: part.text, type: "var", rest: false };
    if (part.type !== "spread_parameter") {
      const type = typeName(part.field("type")) + (part.field("dimensions") ? "[]" : "");
      return { name: part.name, type, rest: false };
    }
    const type = typeName(part.parts.find((inner) => inner.type !== "modifiers"));
    return { name: part.parts.at(-1)?.name ?? "", type, rest: true };
  });
}

abstract class Member {
  private cachedStatic: boolean | undefined;
  private annotations: string[] | undefined;

  constructor(
    readonly owner: ClassModel,
    readonly code: Code,
  ) {}

  get isStatic(): boolean {
    return (this.cachedStatic ??=
      this.code.type === "constant_declaration" || hasModifier(this.code.node, "static"));
  }

  annotated(name: string): boolean {
    this.annotations ??= annotationsOf(this.code.node).map((annotation) => annotation.name);
    return this.annotations.includes(name);
  }

  get type(): string {
    return typeName(this.code.field("type"));
  }
}

/** A method or a constructor. */
export class Method extends Member {
  private cachedPrivate: boolean | undefined;
  private cachedParameters: Parameter[] | undefined;

  get parameters(): readonly Parameter[] {
    return (this.cachedParameters ??= parametersOf(this.code.field("parameters")));
  }

  get isPrivate(): boolean {
    return (this.cachedPrivate ??= hasModifier(this.code.node, "private"));
  }

  get body(): Code | null {
    return this.code.field("body");
  }
}

/** A field, a record's component or an enum's constant. */
export class Field extends Member {
  constructor(
    owner: ClassModel,
    declaration: Code,
    readonly declarator: Code,
  ) {
    super(owner, declaration);
  }

  get name(): string {
    return this.declarator.name;
  }

  get initialiser(): Code | null {
    return this.declarator.field("value");
  }

  get isFinal(): boolean {
    return hasModifier(this.code.node, "final");
  }

  get isEnumConstant(): boolean {
    return this.code.type === "enum_constant";
  }

  override get isStatic(): boolean {
    return this.isEnumConstant || super.isStatic;
  }
}
