import type { ClassMembers, SourceClass } from "../classes/source-class";
import { SourceField } from "../classes/source-members";
import type { Expression } from "../syntax/ast";
import { namedType } from "../syntax/reader";
import { addAccessors } from "./accessors";
import { addBuilder, fillBuilder } from "./builders";
import { Growing } from "./members";
import { addEquality, addToString } from "./value-methods";
import {
  annotationOn,
  creation,
  fieldOf,
  named,
  nestedClass,
  option,
  THIS,
  typeOf,
  variableDeclaration,
} from "./written";

const CONSTANT = ["public", "static", "final"];
/** By annotation: the class that makes its logger. */
const LOGGERS = {
  Slf4j: "org.slf4j.LoggerFactory",
  Log4j2: "org.slf4j.LoggerFactory",
  Log: "java.util.logging.Logger",
};

function addConstructors(growing: Growing): void {
  const { type, members } = growing;
  const required = growing.instanceFields.filter(
    ({ declaration, modifiers }) =>
      !declaration.value && (modifiers.has("final") || annotationOn(declaration, "NonNull")),
  );
  const kinds = {
    NoArgsConstructor: [],
    RequiredArgsConstructor: required,
    AllArgsConstructor: growing.settableFields,
  };
  const add = (fields: readonly SourceField[], factory: unknown): void => {
    growing.addConstructor(fields);
    if (typeof factory !== "string") return;
    const value = creation(
      typeOf(type),
      fields.map(({ name }) => named(name)),
    );
    const parameters = fields.map(({ declaration }) => declaration);
    growing.addMethod({
      name: factory,
      at: type.declaration,
      modifiers: ["public", "static"],
      parameters,
      returns: typeOf(type),
      body: [{ kind: "return", value }],
    });
  };
  for (const [name, fields] of Object.entries(kinds))
    if (growing.has(name)) add(fields, option(growing.has(name), "staticName"));
  const bundle = growing.has("Value", "Data");
  if (bundle && members.constructors.length === 0 && !growing.has("Builder"))
    add(
      growing.has("Value") ? growing.settableFields : required,
      option(bundle, "staticConstructor"),
    );
}

function addConstants(growing: Growing): void {
  const { type, members } = growing;
  const at = type.declaration;
  for (const [name, factory] of Object.entries(LOGGERS)) {
    if (!growing.has(name)) continue;
    const value: Expression = {
      kind: "call",
      object: { kind: "type", type: namedType(factory) },
      name: "getLogger",
      args: [{ kind: "literal", value: type.name }],
    };
    members.fields.push(
      new SourceField(
        type,
        variableDeclaration("log", { ...namedType("java.lang.Object"), isOpen: true }, at, value),
        CONSTANT,
      ),
    );
  }
  if (growing.has("FieldNameConstants")) nestedClass(type, "Fields");
}

function addFieldNames({ type, members }: Growing): void {
  const { outer } = type.nesting;
  if (
    type.simpleName !== "Fields" ||
    !outer ||
    !annotationOn(outer.declaration, "FieldNameConstants")
  )
    return;
  for (const { name, declaration } of outer.declaredFields.filter(({ isStatic }) => !isStatic)) {
    // A lombok.config chooses between the two spellings, and code that compiles uses only that one.
    for (const constant of new Set([name, name.replace(/(?<=.)\p{Lu}/gu, "_$&").toUpperCase()])) {
      const value = { kind: "literal", value: name } as const;
      const field = variableDeclaration(
        constant,
        namedType("java.lang.String"),
        declaration,
        value,
      );
      members.fields.push(new SourceField(type, field, CONSTANT));
    }
  }
}

function addLomboks(growing: Growing): void {
  for (const field of growing.members.fields.slice()) addAccessors(growing, field);
  if (growing.type.kind !== "record") addConstructors(growing);
  addBuilder(growing);
  fillBuilder(growing);
  addConstants(growing);
  addFieldNames(growing);
  if (growing.has("ToString", "Data", "Value")) addToString(growing, growing.has("ToString"));
  if (growing.has("EqualsAndHashCode", "Data", "Value"))
    addEquality(growing, growing.has("EqualsAndHashCode"));
}

/** JLS 8.10.3, 8.10.4 */
function addRecords(growing: Growing): void {
  growing.addConstructor(growing.instanceFields);
  for (const { name, declaration: at } of growing.instanceFields)
    growing.addMethod({
      name,
      at,
      returns: at.type,
      body: [{ kind: "return", value: fieldOf(THIS, name) }],
    });
  addToString(growing, undefined);
  addEquality(growing, undefined);
}

/** Adds the members that the compiler and Lombok would. */
export function generateMembers(type: SourceClass, members: ClassMembers): void {
  const growing = new Growing(type, members);
  if (type.kind === "record") addRecords(growing);
  if (type.nesting.file.text.includes("lombok")) addLomboks(growing);
  // The default constructor (JLS 8.8.9).
  if (members.constructors.length === 0 && (type.kind === "class" || type.kind === "enum"))
    growing.addConstructor([]);
}
