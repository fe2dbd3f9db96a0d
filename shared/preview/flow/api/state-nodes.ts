import { nativeClass } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { Facts, getters } from "../core/facts";
import { Registration } from "../core/java-values";
import { FLOW } from "../core/names";
import { uiOf } from "../core/ui";
import type { Element } from "../dom/element";
import { featureOf, RETURN_CHANNELS } from "./return-channels";

const IN = `${FLOW}.internal`;
const views = new WeakMap<Element, NodeView>();

/** Flow's `StateNode`, which add-ons reach for `runWhenAttached`. */
export class NodeView extends JavaObject {
  private constructor(readonly element: Element) {
    super(`${IN}.StateNode`);
  }

  static of(element: Element): NodeView {
    const view = views.get(element) ?? new NodeView(element);
    views.set(element, view);
    return view;
  }
}

export function beforeClientResponse(machine: Machine, element: Element, work: Value): Value {
  const facts = { getUI: uiOf(machine), isClientSideInitialized: element.answered };
  const context = new Facts(`${IN}.ExecutionContext`, facts);
  return new Registration(element.beforeResponse(() => machine.call(work, context)));
}

/** Follows `StateNode`, as in Flow 24.9 and 25.3. */
export const STATE_NODES = [
  ...RETURN_CHANNELS,
  nativeClass<NodeView>(`${IN}.StateNode`, {
    changes: "never",
    methods: {
      "runWhenAttached(SerializableConsumer)": ({ self, machine }, work: Value) => {
        const trace = machine.trace();
        self.element.whenAttached(() => machine.at(trace, () => machine.call(work, uiOf(machine))));
      },
      "Registration addAttachListener(Command)": ({ self, machine }, work: Value) =>
        new Registration(self.element.watch({ attached: () => machine.call(work) })),
      "Registration addDetachListener(Command)": ({ self, machine }, work: Value) =>
        new Registration(self.element.watch({ detached: () => machine.call(work) })),
      "boolean isAttached()": ({ self }) => self.element.attached,
      "boolean isEnabled()": ({ self }) => self.element.enabledInTree,
      "boolean isEnabledSelf()": ({ self }) => self.element.enabled,
      "boolean isVisible()": ({ self }) => self.element.visibleInTree,
      "boolean isInactive()": ({ self }) => !self.element.visibleInTree,
      "int getId()": ({ self }) => (self.element.attached ? self.element.id : -1),
      "getParent()": ({ self }) => self.element.parent && NodeView.of(self.element.parent),
      "getOwner()": () => new JavaObject(`${IN}.StateTree`),
      "getFeature(Class)": ({ self }, type: JavaClass) => featureOf(self.element, type),
      "markAsDirty()": ({ self }) => self.element.touch(),
    },
  }),
  nativeClass(`${IN}.StateTree`, {
    changes: "never",
    methods: {
      "getUI()": ({ machine }) => uiOf(machine),
      "beforeClientResponse(StateNode, SerializableConsumer)": (
        { machine },
        node: NodeView,
        work: Value,
      ) => beforeClientResponse(machine, node.element, work),
    },
  }),
  nativeClass(`${IN}.ExecutionContext`, {
    changes: "never",
    methods: getters("getUI()", "boolean isClientSideInitialized()"),
  }),
];
