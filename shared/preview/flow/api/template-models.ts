import { nativeClass, type Call } from "../../language/library/native-class";
import { decapitalise } from "../../language/values/bean";
import {
  annotationOf,
  type JavaClass,
  type JavaMethod,
  type JavaParameter,
  type TypeUse,
} from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { isJsonObject, type Json } from "../../protocol/json";
import { MODEL_CHANGED } from "../../protocol/update";
import type { Component } from "../core/component";
import { decode, encode, Serialised } from "../core/json-values";
import { inComponent } from "../core/names";
import type { Element } from "../dom/element";

export const POLYMER = inComponent("polymertemplate.PolymerTemplate");
const MODEL = "com.vaadin.flow.templatemodel.TemplateModel";

interface Properties {
  get(name: string): Json | undefined;
  set(name: string, json: Json): void;
}

/** A Polymer template's model, or an interface within it. Its accessors stand for properties. */
class Model extends Serialised {
  /** The lists and beans that Java has taken, by property, each with the JSON that it last had. */
  readonly taken = new Map<string, { value: Value; json: Json | undefined }>();

  constructor(
    readonly element: Element,
    readonly declared: JavaClass | undefined,
    readonly properties: Properties,
  ) {
    super(MODEL);
  }

  get getters(): JavaMethod[] {
    return gettersOf(this.declared);
  }

  json(): Json {
    const names = this.getters.map(({ name }) => propertyOf(name));
    return Object.fromEntries(names.map((name) => [name, this.properties.get(name) ?? null]));
  }
}

const models = new WeakMap<Element, Model>();

export function modelOf({ self, machine }: Call<Component>): Model {
  const { element } = self;
  const model =
    models.get(element) ??
    new Model(element, machine.classOf(self).typeArgument(POLYMER, 0)?.type, {
      get: (name) => element.getProperty(name),
      set: (name, json) => element.setProperty(name, json),
    });
  models.set(element, model);
  return model;
}

function propertyOf(accessor: string): string {
  return decapitalise(accessor.replace(/^(get|set|is)/, ""));
}

function gettersOf(type: JavaClass | undefined): JavaMethod[] {
  const methods = type?.ancestry.flatMap(({ declaredMethods }) => declaredMethods) ?? [];
  return methods.filter(
    ({ name, parameters }) => /^(get|is)[A-Z]/.test(name) && parameters.length === 0,
  );
}

/** A value of an interface has that interface's properties, whatever its class is. */
function encodeAs(machine: Machine, value: Value, { type, typeArguments: [item] }: TypeUse): Json {
  if (known(value) === null) return null;
  if (item && type.name === "java.util.List")
    return Array.from(machine.iterate(value), (each) => encodeAs(machine, each, item));
  if (type.origin !== "source" || type.kind !== "interface") return encode(machine, value);
  return Object.fromEntries(
    gettersOf(type).map(({ name, returns }) => [
      propertyOf(name),
      encodeAs(machine, machine.invoke(value, name), returns),
    ]),
  );
}

const isList = ({ returns }: JavaMethod): boolean => returns.type.name === "java.util.List";

/** What a parameter of an `@EventHandler` asks the browser for. */
function expressionOf(parameter: JavaParameter): string | [] {
  if (annotationOf(parameter, "RepeatIndex")) return "event.model.index";
  const item = annotationOf(parameter, "ModelItem");
  const named = (item ?? annotationOf(parameter, "EventData"))?.get("value");
  if (typeof named === "string") return named;
  return item ? "event.model.item" : [];
}

/** `template` is the text of its module. */
export function startModel(call: Call<Component>, template: string): void {
  const { getters, element } = modelOf(call);
  for (const getter of getters) {
    const name = propertyOf(getter.name);
    // Its lists are empty from the start, and its script relies on that.
    if (isList(getter)) element.setProperty(name, []);
    const isTwoWay = new RegExp(String.raw`\{\{\s*${name.replaceAll("$", ".")}\b`).test(template);
    if (isTwoWay || annotationOf(getter, "AllowClientUpdates"))
      element.synchronise(name, MODEL_CHANGED);
  }
  const handlers = call.machine
    .classOf(call.self)
    .ancestry.flatMap(({ declaredMethods }) => declaredMethods)
    .filter((method) => annotationOf(method, "EventHandler"));
  element.handlers = Object.fromEntries(
    handlers.map(({ name, parameters }) => [name, parameters.flatMap(expressionOf)]),
  );
}

/** What Java does to a model's list or bean reaches the element with the response. */
function live(machine: Machine, { element, properties, taken }: Model, getter: JavaMethod): Value {
  const property = propertyOf(getter.name);
  const json = properties.get(property);
  const earlier = taken.get(property);
  const held =
    earlier && earlier.json === json
      ? earlier
      : { value: decode(machine, json, getter.returns), json };
  const before = JSON.stringify(encodeAs(machine, held.value, getter.returns));
  taken.set(property, held);
  element.beforeResponse(() => {
    const now = encodeAs(machine, held.value, getter.returns);
    if (properties.get(property) !== held.json || JSON.stringify(now) === before) return;
    properties.set(property, now);
    held.json = properties.get(property);
  });
  return held.value;
}

function within({ element, properties }: Model, property: string, declared: JavaClass): Model {
  const whole = (): Record<string, Json | undefined> => Object(properties.get(property)) as never;
  return new Model(element, declared, {
    get: (name) => whole()[name],
    set: (name, json) => properties.set(property, { ...whole(), [name]: json } as Json),
  });
}

function useModel({ self, machine, name }: Call<Model>, [value]: readonly Value[]): Value {
  const property = propertyOf(name);
  if (value !== undefined && name.startsWith("set")) {
    const use = self.getters.find((each) => propertyOf(each.name) === property)?.returns;
    self.properties.set(
      property,
      use ? encodeAs(machine, value, use) : encode(machine, known(value)),
    );
    return null;
  }
  const getter = self.getters.find((method) => method.name === name);
  if (!getter) throw new GiveUp(`The template's model has no ${name}.`);
  const { type } = getter.returns;
  const json = self.properties.get(property);
  const isBean = type.origin === "source" && isJsonObject(json);
  if (isBean && type.kind === "interface") return within(self, property, type);
  return isBean || isList(getter)
    ? live(machine, self, getter)
    : decode(machine, json, getter.returns);
}

/** Follows `TemplateModel` of Vaadin 14 to 24. */
export const TEMPLATE_MODEL = nativeClass<Model>(MODEL, {
  kind: "interface",
  changes: "never",
  otherwise: useModel,
});
