import type { ClassMembers, SourceClass } from "../classes/source-class";
import {
  SourceConstructor,
  SourceMethod,
  type Generated,
  type SourceField,
} from "../classes/source-members";
import type { AnnotationNode } from "../syntax/ast";
import {
  annotationOn,
  assignment,
  fieldOf,
  methodDeclaration,
  named,
  THIS,
  type MethodShape,
} from "./written";

/** A class that is being given its generated members. What is written by hand wins. */
export class Growing {
  constructor(
    readonly type: SourceClass,
    readonly members: ClassMembers,
  ) {}

  get instanceFields(): SourceField[] {
    return this.members.fields.filter(({ isStatic }) => !isStatic);
  }

  /** The first of these annotations that the class has. */
  has(...names: string[]): AnnotationNode | undefined {
    return names.map((name) => annotationOn(this.type.declaration, name)).find(Boolean);
  }

  addMethod(shape: MethodShape, generated?: Generated): void {
    const count = shape.parameters?.length ?? 0;
    const { methods } = this.members;
    if (
      methods.some(
        ({ name, declaration }) =>
          name === shape.name &&
          declaration.parameters.length === count &&
          !annotationOn(declaration, "Tolerate"),
      )
    )
      return;
    methods.push(new SourceMethod(this.type, methodDeclaration(shape), [], generated));
  }

  /** One that takes a value for each of these fields. */
  addConstructor(fields: readonly SourceField[]): void {
    const parameters = fields.map(({ declaration }) => declaration);
    const key = (list: typeof parameters): string => list.map(({ type }) => type.name).join();
    const { constructors } = this.members;
    if (constructors.some(({ declaration }) => key(declaration.parameters) === key(parameters)))
      return;
    const body = fields.map(({ name }) => assignment(fieldOf(THIS, name), named(name)));
    const { declaration } = this.type;
    constructors.push(
      new SourceConstructor(
        this.type,
        methodDeclaration({ name: declaration.name, at: declaration, parameters, body }),
      ),
    );
  }

  /** The fields that a constructor for all of them takes. */
  get settableFields(): SourceField[] {
    const isValue = this.has("Value") !== undefined;
    return this.instanceFields.filter(
      ({ declaration, modifiers }) =>
        !declaration.value ||
        !(isValue || modifiers.has("final")) ||
        annotationOn(declaration, "Default"),
    );
  }
}
