import type { LoadedClass } from "../language/classes/loaded-class";
import type { Callable } from "../language/classes/runtime";
import { namesIn } from "../language/library/signature";
import { decapitalise } from "../language/values/bean";
import type { Machine } from "../language/values/machine";
import { EnumConstant, JavaArray, JavaObject, Unknown, type Value } from "../language/values/value";
import type { Component } from "../flow/core/component";
import { inComponent } from "../flow/core/names";
import type { ControlKind, ControlValue } from "../protocol/controls";

/** What a setter with one plain parameter, or `addThemeVariants`, stands for. */
export interface Property {
  name: string;
  kind: ControlKind;
  /** The parameter's class. */
  type: LoadedClass;
  /** `setX` first, then `withX`. */
  setters: Callable[];
  value: ControlValue | undefined;
  options: string[];
  /** For theme variants: the word of each constant, of which several can mean the same. */
  words?: ReadonlyMap<string, string>;
}

const KINDS: Readonly<Record<string, ControlKind>> = {
  "java.lang.String": "text",
  "java.math.BigDecimal": "number",
  "java.time.LocalDate": "date",
  "java.time.LocalTime": "time",
  "java.time.LocalDateTime": "date-time",
};
const PRIMITIVE_KINDS: Readonly<Record<string, ControlKind>> = {
  boolean: "switch",
  int: "whole-number",
  long: "whole-number",
  float: "number",
  double: "number",
};
/** The tables write `T` for these fields' values. */
const VALUE_TYPES: Readonly<Record<string, string>> = {
  DatePicker: "java.time.LocalDate",
  TimePicker: "java.time.LocalTime",
  DateTimePicker: "java.time.LocalDateTime",
  IntegerField: "java.lang.Integer",
  NumberField: "java.lang.Double",
  BigDecimalField: "java.math.BigDecimal",
};
/** The components whose variants are not named after them. */
const VARIANTS_OF: Readonly<Record<string, string>> = {
  RadioButtonGroup: "radiobutton.RadioGroupVariant",
  TextFieldBase: "textfield.TextFieldVariant",
  EmailField: "textfield.TextFieldVariant",
  PasswordField: "textfield.TextFieldVariant",
  IntegerField: "textfield.TextFieldVariant",
  NumberField: "textfield.TextFieldVariant",
  BigDecimalField: "textfield.TextFieldVariant",
};
/** A table does not say that these are protected. */
const PROTECTED = /^(PresentationValue|SynchronizedEvent)$/;

function kindOf({ name, primitive, kind }: LoadedClass): ControlKind | undefined {
  return kind === "enum" ? "list" : primitive ? PRIMITIVE_KINDS[primitive] : KINDS[name];
}

function isCallable({ modifiers, owner }: Callable): boolean {
  const isPublic = modifiers.has("public") || owner.kind === "interface";
  return isPublic && !modifiers.has("static") && !modifiers.has("private");
}

/** Undefined if it throws or is not known. A control's question is no part of the demo. */
function tried(machine: Machine, work: () => Value | undefined): Value | undefined {
  const outcome = machine.turn(() => machine.quietly(work));
  return outcome.kind === "done" && !(outcome.result instanceof Unknown)
    ? outcome.result
    : undefined;
}

export function plain(machine: Machine, value: Value | undefined): ControlValue | undefined {
  if (value === undefined || value instanceof Unknown) return undefined;
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (value instanceof EnumConstant) return value.name;
  if (value instanceof JavaObject && !KINDS[value.className]) return undefined;
  return tried(machine, () => machine.text(value)) as string | undefined;
}

/** By its getter, or else by what it was last given, or else by the field of its name. */
function presentValue(component: Component, type: LoadedClass, name: string): Value | undefined {
  const { machine } = component;
  const getter = [`get${name}`, `is${name}`].find((each) => machine.hasMethod(component, each, 0));
  if (getter)
    return tried(machine, () => {
      const value = machine.invoke(component, getter);
      const isOptional = machine.isInstance(value, "java.util.Optional");
      return isOptional ? machine.invoke(value, "orElse", null) : value;
    });
  const call = component.history.calls.findLast(
    (each) => each.args.length === 1 && [`set${name}`, `with${name}`].includes(each.name),
  );
  if (call) return call.args[0];
  return tried(machine, () => type.slot(decapitalise(name))?.get(component));
}

function valueType(type: LoadedClass, value: Value | undefined): LoadedClass | undefined {
  const { runtime } = type;
  const modelled = type.ancestry.find((each) => each.table && VALUE_TYPES[each.simpleName]);
  if (modelled) return runtime.classNamed(VALUE_TYPES[modelled.simpleName] ?? "");
  // A choice takes only one of its items.
  if (type.methods("setItems").length > 0 && !(value instanceof EnumConstant)) return undefined;
  if (value === null || value === undefined || value instanceof Unknown)
    return type.typeArgument(inComponent("AbstractField"), 1)?.type as LoadedClass | undefined;
  const { ancestry } = runtime.classOf(value) as LoadedClass;
  return ancestry.find(({ simpleName }) => simpleName !== "");
}

/** Those of the Vaadin version that runs the demo. */
function constantsOf(type: LoadedClass): EnumConstant[] {
  const all = tried(type.runtime, () => type.runtime.invokeStatic(type, "values"));
  return all instanceof JavaArray ? all.items.filter((each) => each instanceof EnumConstant) : [];
}

function parameterType({ takes: [parameter] }: Callable, of: LoadedClass): LoadedClass | undefined {
  const types = parameter?.types ?? [];
  // A table names a class by its simple name, which several components use for an enum of their own.
  const nested = of.ancestry.flatMap(({ name }) =>
    types.filter((each) => each.name === `${name}.${each.simpleName}`),
  );
  return nested[0] ?? (types.length === 1 ? types[0] : undefined);
}

function propertyOf(component: Component, of: LoadedClass, name: string): Property | undefined {
  const all = [`set${name}`, `with${name}`]
    .flatMap((each) => of.methods(each))
    .filter((each) => each.takes.length === 1 && !each.isVarargs && isCallable(each));
  const isGeneric = (each: Callable): boolean => name === "Value" && !!each.takes[0]?.isVariable;
  const mayFit = all.filter((each) => isGeneric(each) || kindOf(parameterType(each, of) ?? of));
  if (mayFit.length === 0) return undefined;
  const given = presentValue(component, of, name);
  const typeOf = (each: Callable): LoadedClass | undefined =>
    isGeneric(each) ? valueType(of, given) : parameterType(each, of);
  const types = mayFit.flatMap((each) => typeOf(each) ?? []).filter(kindOf);
  // Of overloads, the one that takes what the getter gives.
  const held =
    given === undefined || given === null ? undefined : of.runtime.classOf(given as never);
  const type =
    types.find((each) => held && kindOf(each) === kindOf(held as LoadedClass)) ?? types[0];
  const kind = type && kindOf(type);
  if (!type || !kind) return undefined;
  const setters = mayFit.filter((each) => typeOf(each) === type);
  const options = kind === "list" ? constantsOf(type).map((each) => each.name) : [];
  return { name, kind, type, setters, options, value: plain(component.machine, given) };
}

function variantType(of: LoadedClass, adder: Callable): LoadedClass | undefined {
  const { runtime } = of;
  const written = of.typeArgument(inComponent("shared.HasThemeVariant"), 0)?.type as LoadedClass;
  const named = of.ancestry.map(({ name, simpleName, table }) => {
    const other = VARIANTS_OF[simpleName];
    return table && runtime.findLibraryClass(other ? inComponent(other) : `${name}Variant`);
  });
  return [adder.takes[0]?.types[0], ...named, written].find((each) => each?.kind === "enum");
}

function variantsOf(component: Component, of: LoadedClass): Property | undefined {
  const { machine } = component;
  const [adder] = of.methods("addThemeVariants");
  const type = adder && variantType(of, adder);
  if (!adder || !type) return undefined;
  const words = new Map<string, string>();
  const firsts = new Map<string, string>();
  for (const constant of constantsOf(type)) {
    const word = tried(machine, () => machine.invoke(constant, "getVariantName"));
    if (typeof word !== "string") continue;
    words.set(constant.name, word);
    if (!firsts.has(word) && !constant.name.startsWith("MATERIAL_"))
      firsts.set(word, constant.name);
  }
  const themes = component.element.words("theme");
  const value = [...firsts].flatMap(([word, name]) =>
    word.split(" ").every((each) => themes.includes(each)) ? name : [],
  );
  const options = [...firsts.values()];
  if (options.length === 0) return undefined;
  return { name: "ThemeVariants", kind: "variants", type, setters: [adder], options, value, words };
}

/** Of Vaadin's many setters, those that change what a reader sees come first. */
function rankOf({ name, setters: [setter] }: Property): number {
  if (setter?.owner.origin === "source") return 0;
  if (/^(Text|Label|Value|Placeholder)$/.test(name)) return 1;
  return /^(Aria|TestId$|Id$|TabIndex$|ManualValidation$)/.test(name) ? 3 : 2;
}

/** The class's own first, then those of each ancestor. */
export function propertiesOf(component: Component): Property[] {
  const of = component.machine.classOf(component) as LoadedClass;
  const names = of.ancestry
    .flatMap(({ declaredMethods, table }) => [
      ...declaredMethods.map(({ name }) => name),
      ...Object.keys(table?.methods ?? {}).flatMap(namesIn),
    ])
    .flatMap((name) => /^(?:set|with)([A-Z].*)/.exec(name)?.[1] ?? [])
    .filter((name) => !PROTECTED.test(name));
  const setters = [...new Set(names)].flatMap((name) => propertyOf(component, of, name) ?? []);
  return [variantsOf(component, of) ?? [], setters.sort((a, b) => rankOf(a) - rankOf(b))].flat();
}
