import type { Call } from "../../language/library/native-class";
import { annotationOf, type JavaClass, type JavaField } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { Unknown } from "../../language/values/value";
import { ELEMENT, Element } from "../dom/element";
import { cssName } from "../dom/style-text";
import type { Component } from "../core/component";
import { inComponent } from "../core/names";
import { component } from "../core/tables";
import { turnOf } from "../core/turn";
import { componentFrom, tagOf } from "./component-classes";
import { startTags, type StartTag } from "./markup";
import { modelOf, POLYMER, startModel, TEMPLATE_MODEL } from "./template-models";

/** Flow takes these over as attributes, and all others as properties. */
const ATTRIBUTES =
  /^(id|class|style|href|theme|title|hidden|accesskey|contenteditable|dir|draggable|lang|spellcheck|tabindex|translate|data-.*)$/;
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

export const TEMPLATES = [
  component(inComponent("littemplate.LitTemplate"), { initialise }),
  component(POLYMER, {
    initialise: (call) => {
      initialise(call);
      startModel(call, templateOf(call.machine, call.machine.classOf(call.self)));
    },
    methods: { "getModel()": modelOf },
  }),
  TEMPLATE_MODEL,
];
