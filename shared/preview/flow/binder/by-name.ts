import { annotationOf, type JavaClass, type JavaField } from "../../language/values/java-class";
import { javaError, known } from "../../language/values/signals";
import type { JavaObject, Known } from "../../language/values/value";
import type { Binding } from "./binding";
import { constraintValidator, refusesEmpty } from "./constraints";
import { nullRepresentation } from "./converters";
import type { Form } from "./form";
import { boxed, propertiesOf, propertyOf, type Property } from "./properties";

const HAS_VALUE = "com.vaadin.flow.component.HasValue";

function beanTypeOf(form: Form): JavaClass {
  if (form.beanType) return form.beanType;
  throw javaError(
    "IllegalStateException",
    "This Binder has no bean class. Create it with new Binder<>(Bean.class) to bind by name.",
  );
}

export function bindByName(form: Form, binding: Binding, name: string, readOnly = false): void {
  const { machine } = form;
  const property = propertyOf(beanTypeOf(form), name);
  if (!property)
    throw javaError("IllegalArgumentException", `Could not resolve property name ${name}`);
  if (form.checksConstraints) {
    const { outcome } = binding.check(false, machine.invoke(binding.field, "getEmptyValue"));
    const empty = outcome?.error === null ? known(outcome.value) : undefined;
    if (form.marksRequired && empty !== undefined && refusesEmpty(machine, property, empty))
      machine.invoke(binding.field, "setRequiredIndicatorVisible", true);
    binding.steps.push({ validator: constraintValidator(machine, property) });
  }
  binding.propertyName = name;
  form.memberBindings.delete(binding.field);
  form.bind(binding, property.getter, readOnly ? null : property.setter);
}

/** The value types of the fields that a converter may be picked for. */
const VALUE_TYPES: Readonly<Record<string, string>> = {
  TextField: "java.lang.String",
  TextArea: "java.lang.String",
  EmailField: "java.lang.String",
  PasswordField: "java.lang.String",
  NumberField: "java.lang.Double",
  IntegerField: "java.lang.Integer",
  BigDecimalField: "java.math.BigDecimal",
  DatePicker: "java.time.LocalDate",
  DateTimePicker: "java.time.LocalDateTime",
};

function converterFor(form: Form, member: JavaField, property: Property): Known {
  const { machine } = form;
  const base = member.type.ancestry.find(({ origin }) => origin === "library");
  const held = VALUE_TYPES[base?.simpleName ?? ""];
  const wanted = boxed(machine, property.own.type);
  if (held === undefined || held === wanted.name || wanted.name === "java.lang.Object") return null;
  const factory = machine.invoke(form, "getConverterFactory");
  const offered = machine.invoke(factory, "newInstance", machine.classNamed(held), wanted);
  const converter = known(machine.invoke(offered, "orElse", null));
  if (converter !== null) return converter;
  throw javaError(
    "IllegalStateException",
    `Property type '${wanted.name}' doesn't match the field type '${held}'. Bind it with a converter.`,
  );
}

const plain = (name: string): string => name.toLowerCase().replaceAll("_", "");

function bindMember(form: Form, holder: JavaObject, member: JavaField, property: Property): void {
  const { machine } = form;
  if (member.get(holder) === null) member.set(holder, machine.create(member.type));
  const field = known(member.get(holder));
  const begun = form.memberBindings.get(field);
  if (begun) return bindByName(form, begun, property.name);
  if (form.unfinished.has(field) || form.bindings.some((each) => each.field === field)) return;
  const converter = converterFor(form, member, property);
  const binding = form.begin(field);
  if (converter !== null) {
    const empty = nullRepresentation(machine, machine.invoke(field, "getEmptyValue"));
    binding.steps.push({ converter: empty }, { converter });
  }
  bindByName(form, binding, property.name);
}

/** Binds each of an object's fields to the property that has its name, or its `@PropertyId`. */
export function bindInstanceFields(form: Form, holder: JavaObject): void {
  const { machine } = form;
  const bean = beanTypeOf(form);
  const properties = propertiesOf(bean);
  const members = machine.classOf(holder).ancestry.flatMap(({ declaredFields }) => declaredFields);
  for (const member of members.filter(({ type }) => type.isSubtypeOf(HAS_VALUE))) {
    const id = machine.text(annotationOf(member, "PropertyId")?.get("value") ?? member.name);
    const property = id.includes(".")
      ? propertyOf(bean, id)
      : properties.find(({ name }) => plain(name) === plain(id));
    if (property && !form.bindings.some(({ propertyName }) => propertyName === property.name))
      bindMember(form, holder, member, property);
  }
  if (form.bindings.length + form.unfinished.size === 0) {
    const message = "There are no instance fields found for automatic binding";
    throw javaError("IllegalStateException", message);
  }
}
