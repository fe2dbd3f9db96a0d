import type { Call, Methods } from "../../../language/library/native-class";
import type { JavaObject, Value } from "../../../language/values/value";
import { Component, componentsIn, elementOf } from "../../core/component";
import { listOf } from "../../core/java-values";
import { TEXT_COMPONENT } from "../../core/names";
import { given, refuse } from "../../core/refusals";
import type { Element } from "../../dom/element";
import { elementsOf, own } from "./members";

type Self = Call<JavaObject>;

/** An object of a class that is not at hand passes for a collection too, but is taken as a component. */
function itemsOf({ machine }: Self, children: Value): Value[] {
  return children instanceof Component ? [children] : [...machine.iterate(children)];
}

/** Flow hands the components of a call on as a collection, to a method that a class may override. */
function takesCollection({ self, machine, name }: Self): boolean {
  return machine
    .classOf(self)
    .ancestry.some(({ declaredMethods }) =>
      declaredMethods.some(
        (each) => each.name === name && each.parameters[0]?.type.name === "java.util.Collection",
      ),
    );
}

/** Methods that take components one by one, or as a collection. */
export function withComponents(
  names: string,
  work: (call: Self, children: Element[]) => void,
): Methods<JavaObject> {
  return {
    [`${names}(Component?...)`]: (call, children: Value[]) =>
      takesCollection(call)
        ? void call.machine.invoke(call.self, call.name, listOf(call.machine, children))
        : work(call, elementsOf(call, children)),
    [`${names}(Collection)`]: (call, children: Value) =>
      work(call, elementsOf(call, itemsOf(call, children))),
  };
}

export function removeFrom(holder: Element, children: readonly Element[]): void {
  if (children.some(({ parent }) => parent && parent !== holder))
    refuse("The given component is not a child of this component");
  for (const child of children) child.remove();
}

/** Two children change places, and a component from elsewhere takes the old one's. */
export function replaceIn(holder: Element, old: Element, fresh: Element): void {
  const [from, to] = [holder.children.indexOf(old), holder.children.indexOf(fresh)];
  if (from < 0) holder.append(fresh);
  else if (to < 0) holder.setChild(from, fresh);
  else {
    holder.insert(from, fresh);
    holder.insert(to, old);
  }
}

export function replace(call: Self, old: Value, fresh: Value, holder = own(call)): void {
  const { self, machine } = call;
  if (old === null) return fresh === null ? undefined : void machine.invoke(self, "add", fresh);
  if (fresh === null) machine.invoke(self, "remove", old);
  else if (elementOf(machine, old).parent !== holder) machine.invoke(self, "add", fresh);
  else replaceIn(holder, elementOf(machine, old), elementOf(machine, fresh));
}

/** What `getChildren` gives, which a class may override. */
export function childrenOf({ self, machine }: Self): Value[] {
  if (!machine.hasMethod(self, "getChildren", 0)) return componentsIn(elementOf(machine, self));
  return [...machine.iterate(machine.invoke(self, "getChildren"))];
}

/** `HasComponents` and `HasOrderedComponents`, for children that are in the element that `holder` gives. */
export function containing(holder: (call: Self) => Element): Methods<JavaObject> {
  return {
    ...withComponents("add", (call, children) => holder(call).append(...children)),
    ...withComponents("remove", (call, children) => removeFrom(holder(call), children)),
    "add(String?)": ({ self, machine }, text: string) =>
      void machine.invoke(self, "add", machine.create(TEXT_COMPONENT, text)),
    "removeAll()": (call) => holder(call).removeChildren(),
    "addComponentAtIndex(int, Component?)": (call, index: number, child: Value) =>
      holder(call).insert(index, elementOf(call.machine, child)),
    "addComponentAsFirst(Component?)": ({ self, machine }, child: Value) =>
      void machine.invoke(self, "addComponentAtIndex", 0, child),
    "replace(Component, Component)": (call, old: Value, fresh: Value) =>
      replace(call, old, fresh, holder(call)),
    "int indexOf(Component)": (call, child: Value) =>
      childrenOf(call).indexOf(given(child, "The component")),
    "int getComponentCount()": (call) => childrenOf(call).length,
    "Component getComponentAt(int)": (call, index: number) =>
      childrenOf(call)[index] ?? refuse(`There is no child component at index ${index}`),
  };
}
