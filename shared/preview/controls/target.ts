import { argumentsOf } from "../../java/syntax";
import type { LoadedClass } from "../language/classes/loaded-class";
import type { Component } from "../flow/core/component";
import type { Argument, Target } from "./edit-source";
import { plain, type Property } from "./properties";
import { soleArgument, type SourceCall } from "./source-calls";

/** What Vaadin's constructors take as text, the likeliest first. */
const TEXTS = ["Text", "Label", "Placeholder", "Value", "Href", "Src"];

function classOf(component: Component): LoadedClass {
  return component.machine.classOf(component) as LoadedClass;
}

/** The one argument of `new` that gave a property its present value, where that is beyond doubt. */
function givenAtCreation(
  component: Component,
  call: SourceCall,
  property: Property,
  all: readonly Property[],
): Argument | undefined {
  const { name, value, kind } = property;
  const given = component.history.calls.find((each) => each.name === "new")?.args ?? [];
  const values = given.map((each) => plain(component.machine, each));
  const index = values.findIndex((each) => each === value);
  const node = argumentsOf(call.node)[index];
  if (!node || value === undefined || value === null || values.lastIndexOf(value) !== index)
    return undefined;
  const made = classOf(component).ancestry.find(({ simpleName }) => simpleName !== "");
  const isMeant =
    made?.origin === "source"
      ? made.constructors.some(
          ({ parameters }) =>
            parameters.length === given.length &&
            parameters[index]?.name.toLowerCase().endsWith(name.toLowerCase()),
        )
      : kind !== "text" && name === "Value" && given.length <= 2;
  const alike = all.filter((each) => each.value === value).map((each) => each.name);
  const likeliest = alike.length === 1 ? name : TEXTS.find((each) => alike.includes(each));
  return isMeant || (kind === "text" && value !== "" && likeliest === name)
    ? { call, node }
    : undefined;
}

/** What the run and the source say of one of a component's properties. */
export function targetOf(
  component: Component,
  calls: readonly SourceCall[],
  property: Property,
  all: readonly Property[],
): Target {
  const { name, kind, type, setters, options, words } = property;
  const named = classOf(component).ancestry.filter(({ simpleName }) => simpleName !== "");
  const [own = classOf(component)] = named;
  const [setter] = setters;
  const setterName = setter?.name ?? "";
  const last = calls.findLast(
    (call) => [`set${name}`, `with${name}`].includes(call.name) && soleArgument(call),
  );
  const node = last && soleArgument(last);
  const creation = calls.find((call) => call.name === "new");
  return {
    calls,
    className: own.name,
    holders: named.flatMap((each) => (each.methods(setterName).length > 0 ? each.simpleName : [])),
    isFluent: setter?.declaration !== undefined && setter.result?.type === own,
    isFinal: own.modifiers.has("final"),
    setter: setterName,
    type: { kind, className: type.name, options: words ? [...words.keys()] : options },
    argument:
      last && node
        ? { call: last, node }
        : creation && givenAtCreation(component, creation, property, all),
  };
}
