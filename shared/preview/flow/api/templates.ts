import { nativeClass, type Call } from "../../language/library/native-class";
import { decapitalise } from "../../language/values/bean";
import {
  annotationOf,
  type JavaClass,
  type JavaField,
  type JavaMethod,
} from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import { JavaObject, Unknown, type Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import { ELEMENT, Element } from "../dom/element";
import { cssName } from "../dom/style-text";
import type { Component } from "../core/component";
import { decode, encode } from "../core/json-values";
import { inComponent } from "../core/names";
import { component } from "../core/tables";
import { turnOf } from "../core/turn";
import { componentFrom, tagOf } from "./component-classes";
import { startTags, type StartTag } from "./markup";

/** Flow takes these over as attributes, and all others as properties. */
const ATTRIBUTES =
  /^(id|class|style|href|theme|title|hidden|accesskey|contenteditable|dir|draggable|lang|spellcheck|tabindex|translate|data-.*)$/;
const POLYMER = inComponent("polymertemplate.PolymerTemplate");
const BOUND = /\$\{|\[\[|\{\{/;

function templateOf(machine: Machine, type: JavaClass): string {
  const { templates } = turnOf(machine).program;
  const modules = type.ancestry
    .flatMap(({ annotations }) => annotations)
    .flatMap((annotation) => (annotation.name === "JsModule" ? annotation.list("value") : []));
  return modules
    .map((name) =>
      typeof name === "string" && Object.hasOwn(templates, name) ? templates[name] : "",
    )
    .join("\n");
}

/** Gives the server's element what the template says of it. */
function takeOver(element: Element, { attributes, tag, end }: StartTag, template: string): void {
  for (const [name, value] of attributes) {
    if (/^[?.@]|^on-|\$$/.test(name) || BOUND.test(value)) continue;
    if (ATTRIBUTES.test(name)) element.setAttribute(name, value);
    else if (name === cssName(name)) element.setProperty(name, value === "" ? true : value);
  }
  const rest = template.slice(end);
  const text = rest.slice(0, rest.indexOf("<"));
  if (rest.startsWith(`</${tag}`, text.length) && !BOUND.test(text)) element.setText(text.trim());
}

function inject(self: Component, field: JavaField, id: string, template: string): void {
  const { machine } = self;
  const found = [...startTags(template)].find(({ attributes }) => attributes.get("id") === id);
  const tag = found?.tag ?? tagOf(field.type);
  if (tag === undefined) throw new GiveUp(`The template has no element with the id "${id}".`);
  const element = Object.assign(new Element(machine, tag), { place: { inTemplate: id } });
  if (field.site) element.origin.add([field.site]);
  if (found) takeOver(element, found, template);
  self.element.appendVirtual(element);
  const isElement = field.type.name === ELEMENT;
  field.set(self, isElement ? element : componentFrom(machine, element, field.type));
}

/** Fills the fields that `@Id` maps to the template's elements. */
function initialise({ self, machine }: Call<Component>): void {
  const type = machine.classOf(self);
  const template = templateOf(machine, type);
  for (const field of type.ancestry.flatMap(({ declaredFields }) => declaredFields)) {
    const annotation = annotationOf(field, "Id");
    if (!annotation) continue;
    const named = annotation.get("value");
    const id = typeof named === "string" && named !== "" ? named : field.name;
    const failure = machine.attempt(() => inject(self, field, id, template));
    if (failure instanceof Unknown) field.set(self, failure);
  }
}

const MODEL = "com.vaadin.flow.templatemodel.TemplateModel";

/** A Polymer template's model: its getters and setters stand for the element's properties. */
class Model extends JavaObject {
  /** The lists that Java has taken, by property, each with the JSON that it last had. */
  readonly lists = new Map<string, { list: Value; json: Json | undefined }>();

  constructor(
    readonly element: Element,
    readonly declared: JavaClass | undefined,
  ) {
    super(MODEL);
  }
}

const models = new WeakMap<Element, Model>();

function modelOf({ self, machine }: Call<Component>): Model {
  const { element } = self;
  const model =
    models.get(element) ?? new Model(element, machine.classOf(self).typeArgument(POLYMER, 0)?.type);
  models.set(element, model);
  return model;
}

const propertyOf = (accessor: string): string =>
  decapitalise(accessor.replace(/^(get|set|is)/, ""));
const isList = ({ returns }: JavaMethod): boolean => returns.type.name === "java.util.List";

function gettersOf({ declared }: Model): JavaMethod[] {
  const methods = declared?.ancestry.flatMap(({ declaredMethods }) => declaredMethods) ?? [];
  return methods.filter(({ name }) => /^(get|is)[A-Z]/.test(name));
}

/** A model's lists are empty from the start, and the template's script relies on that. */
function startLists(call: Call<Component>): void {
  for (const { name } of gettersOf(modelOf(call)).filter(isList))
    call.self.element.setProperty(propertyOf(name), []);
}

/** What Java does to a model's list reaches the element with the response. */
function liveList(machine: Machine, { element, lists }: Model, getter: JavaMethod): Value {
  const property = propertyOf(getter.name);
  const json = element.getProperty(property);
  const taken = lists.get(property);
  const held =
    taken && taken.json === json ? taken : { list: decode(machine, json, getter.returns), json };
  lists.set(property, held);
  element.beforeResponse(() => {
    if (element.getProperty(property) !== held.json) return;
    element.setProperty(property, encode(machine, held.list));
    held.json = element.getProperty(property);
  });
  return held.list;
}

function useModel({ self, machine, name }: Call<Model>, [value]: readonly Value[]): Value {
  const property = propertyOf(name);
  if (value !== undefined) {
    self.element.setProperty(property, encode(machine, known(value)));
    return null;
  }
  const getter = gettersOf(self).find((method) => method.name === name);
  if (!getter) throw new GiveUp(`The template's model has no ${name}.`);
  if (isList(getter)) return liveList(machine, self, getter);
  return decode(machine, self.element.getProperty(property), getter.returns);
}

export const TEMPLATES = [
  component(inComponent("littemplate.LitTemplate"), { initialise }),
  component(POLYMER, {
    initialise: (call) => {
      initialise(call);
      startLists(call);
    },
    methods: { "getModel()": modelOf },
  }),
  nativeClass<Model>(MODEL, { kind: "interface", changes: "never", otherwise: useModel }),
];
