import type { SourceField } from "../classes/source-members";
import type { AnnotationNode } from "../syntax/ast";
import type { JavaObject, Value } from "../values/value";
import type { Growing } from "./members";
import {
  annotationOn,
  assignment,
  capitalised,
  creation,
  fieldOf,
  named,
  option,
  THIS,
  typeOf,
} from "./written";

function modifiersOf(
  annotation: AnnotationNode | undefined,
  { isStatic }: SourceField,
): string[] | undefined {
  const level = option(annotation, "value");
  if (!annotation || level === "NONE") return undefined;
  return [
    typeof level === "string" && annotation.name !== "Value" ? level.toLowerCase() : "public",
    ...(isStatic ? ["static"] : []),
  ];
}

function lazily(field: SourceField, self: JavaObject): Value {
  const { owner, declaration, site, type } = field;
  if (declaration.value && !field.isSet(self))
    field.set(self, owner.runtime.evaluateIn(owner, self, declaration.value(), site, type));
  return field.get(self);
}

/** `@Getter`, `@Setter` and `@With`, on their own or through `@Data` and `@Value`. */
export function addAccessors(growing: Growing, field: SourceField): void {
  const { declaration: at, name, isStatic } = field;
  const asked = (own: string, ...through: string[]): string[] | undefined =>
    modifiersOf(
      annotationOn(at, own) ?? (isStatic ? undefined : growing.has(own, ...through)),
      field,
    );
  const style = annotationOn(at, "Accessors") ?? growing.has("Accessors");
  const isFluent = option(style, "fluent") === true;
  const chains = !isStatic && (option(style, "chain") ?? isFluent) === true;
  const isBoolean = at.type.name === "boolean" && at.type.dimensions === 0;
  const noun = capitalised(isBoolean ? name.replace(/^is(?=\p{Lu})/u, "") : name);
  const own = fieldOf(isStatic ? { kind: "type", type: typeOf(growing.type) } : THIS, name);

  const getter = asked("Getter", "Data", "Value");
  field.isLazy = !isStatic && option(annotationOn(at, "Getter"), "lazy") === true;
  if (getter) {
    const shape = {
      name: isFluent ? name : (isBoolean ? "is" : "get") + noun,
      at,
      modifiers: getter,
      returns: at.type,
    };
    if (field.isLazy) growing.addMethod(shape, (self) => lazily(field, self as JavaObject));
    else growing.addMethod({ ...shape, body: [{ kind: "return", value: own }] });
  }
  const setter = field.modifiers.has("final") ? undefined : asked("Setter", "Data");
  if (setter)
    growing.addMethod({
      name: isFluent ? name : `set${noun}`,
      at,
      modifiers: setter,
      parameters: [at],
      returns: chains ? typeOf(growing.type) : undefined,
      body: [assignment(own, named(name)), { kind: "return", value: chains ? THIS : undefined }],
    });
  const wither = asked("With");
  if (wither) {
    const args = growing.settableFields.map((each) =>
      each === field ? named(name) : fieldOf(THIS, each.name),
    );
    const returns = typeOf(growing.type);
    growing.addMethod({
      name: `with${noun}`,
      at,
      modifiers: wither,
      parameters: [at],
      returns,
      body: [{ kind: "return", value: creation(returns, args) }],
    });
  }
}
