import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { keep, keptValue } from "../components/base/members";
import type { Component } from "../core/component";
import { addListener, asComponent, eventClass } from "../core/events";
import { optionalOf } from "../core/java-values";
import { inComponent } from "../core/names";
import { uiOf } from "../core/ui";
import type { Listening } from "../dom/listening";

const IN = inComponent("dnd");
const DRAG_DATA = Symbol("drag data");

/** What `DragSource.create` and `DropTarget.create` give. */
class Handle extends JavaObject {
  constructor(
    role: string,
    readonly component: Component,
  ) {
    super(`${IN}.${role}`);
  }
}

const makeListenings = (): WeakMap<Component, Map<string, Listening[]>> => new WeakMap();

function componentIn({ self, machine }: Call<JavaObject>): Component {
  return self instanceof Handle ? self.component : asComponent(machine, self);
}

/** Puts the DOM listeners of a role in the place of those that it had. */
function equip(component: Component, role: string, listenings: Listening[]): void {
  const all = component.machine.state(makeListenings);
  const roles = all.get(component) ?? new Map<string, Listening[]>();
  for (const listening of roles.get(role) ?? []) listening.remove();
  all.set(component, roles.set(role, listenings));
}

function setDraggable(component: Component, draggable: boolean): void {
  const { element } = component;
  const ui = uiOf(component.machine);
  const start = (): void => void (ui.dragged = component);
  const end = (): void => void ui.element.beforeResponse(() => (ui.dragged = null));
  element.setProperty("draggable", draggable || undefined);
  const listenings = draggable
    ? [element.on("dragstart", start, { stopPropagation: true }), element.on("dragend", end)]
    : [];
  equip(component, "DragSource", listenings);
}

/** A browser lets things be dropped where `dragover` is prevented. */
function setActive(component: Component, active: boolean): void {
  const debounce = { ms: 1000, phases: [] };
  const over = (): Listening =>
    component.element.on("dragover", () => {}, { preventDefault: true, debounce });
  equip(component, "DropTarget", active ? [over()] : []);
}

function listener(method: string, event: string): Methods<JavaObject> {
  return {
    [`Registration ${method}(ComponentEventListener)`]: (call, given: Value) =>
      addListener(componentIn(call), `${IN}.${event}`, given),
  };
}

function statics(role: string, turn: (component: Component, on: boolean) => void): Methods<null> {
  return {
    "create|configure(Component, boolean...)": (
      { name },
      component: Component,
      [on]: boolean[],
    ) => {
      if (name === "create" || on !== undefined) turn(component, on ?? true);
      return new Handle(role, component);
    },
  };
}

/** A setting that only picks the pointer's picture, and is kept for its getter. */
function pointer(javaName: string): Methods<JavaObject> {
  return {
    [`set${javaName}(Object)`]: (call, value: Value) => keep(componentIn(call), javaName, value),
    [`get${javaName}()`]: (call) => keptValue(componentIn(call), javaName),
  };
}

function dragData(machine: Machine): Value {
  return uiOf(machine).dragged?.data.get(DRAG_DATA) ?? null;
}

/** Follows `DragSource` and `DropTarget`, as in Flow 24.9 and 25.3. */
export const DRAG_AND_DROP = [
  nativeClass(`${IN}.DragSource`, {
    kind: "interface",
    changes: "never",
    statics: statics("DragSource", setDraggable),
    methods: {
      "setDraggable(boolean)": (call, on: boolean) => setDraggable(componentIn(call), on),
      "boolean isDraggable()": (call) => componentIn(call).element.properties.has("draggable"),
      "setDragData(Object?)": (call, data: Value) =>
        void componentIn(call).data.set(DRAG_DATA, data),
      "Object getDragData()": (call) => componentIn(call).data.get(DRAG_DATA) ?? null,
      "getDragSourceComponent()": componentIn,
      "getElement|getDraggableElement()": (call) => componentIn(call).element,
      ...pointer("EffectAllowed"),
      ...pointer("DragImage"),
      "setDragImage(Component, int, int)": ({ self, machine }, image: Value) =>
        void machine.invoke(self, "setDragImage", image),
      ...listener("addDragStartListener", "DragStartEvent"),
      ...listener("addDragEndListener", "DragEndEvent"),
    },
  }),
  nativeClass(`${IN}.DropTarget`, {
    kind: "interface",
    changes: "never",
    statics: statics("DropTarget", setActive),
    methods: {
      "setActive(boolean)": (call, on: boolean) => setActive(componentIn(call), on),
      "getDropTargetComponent()": componentIn,
      "getElement()": (call) => componentIn(call).element,
      "boolean isActive()": (call) =>
        Boolean(call.machine.state(makeListenings).get(componentIn(call))?.get("DropTarget")?.[0]),
      ...pointer("DropEffect"),
      ...listener("addDropListener", "DropEvent"),
    },
  }),
  eventClass(`${IN}.DragStartEvent`, {
    dom: "dragstart",
    methods: {
      "getComponent()": ({ self }) => self.source,
      "setDragData(Object?)": ({ self }, data: Value) =>
        void (self.source as Component).data.set(DRAG_DATA, data),
    },
  }),
  eventClass(`${IN}.DragEndEvent`, {
    dom: { type: "dragend", data: ["event.dataTransfer.dropEffect"] },
    methods: {
      "getComponent()": ({ self }) => self.source,
      "boolean isSuccessful()": ({ self }) => self.data["event.dataTransfer.dropEffect"] !== "none",
      "clearDragData()": ({ self }) => void (self.source as Component).data.delete(DRAG_DATA),
    },
  }),
  eventClass(`${IN}.DropEvent`, {
    dom: { type: "drop", preventDefault: true, stopPropagation: true },
    methods: {
      "getComponent()": ({ self }) => self.source,
      "getDropEffect()": ({ self }) => keptValue(self.source as Component, "DropEffect"),
      "getDragData()": ({ machine }) => optionalOf(machine, dragData(machine)),
      "getDragSourceComponent()": ({ machine }) => optionalOf(machine, uiOf(machine).dragged),
    },
  }),
  nativeClass(`${IN}.DropEffect`, {
    kind: "enum",
    enumConstants: ["COPY", "MOVE", "LINK", "NONE"],
  }),
  nativeClass(`${IN}.EffectAllowed`, {
    kind: "enum",
    enumConstants: "NONE COPY MOVE LINK COPY_MOVE COPY_LINK LINK_MOVE ALL UNINITIALIZED".split(" "),
  }),
];
