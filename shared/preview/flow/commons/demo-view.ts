import { exampleId, exampleIds } from "../../../pipeline/source-example";
import type { Call } from "../../language/library/native-class";
import { known } from "../../language/values/signals";
import { JavaFunction, type Value } from "../../language/values/value";
import { Element } from "../dom/element";
import { Component, elementOf } from "../core/component";
import { FLOW, HAS_COMPONENTS, inComponent } from "../core/names";
import { component } from "../core/tables";
import { turnOf } from "../core/turn";
import { addTrigger } from "./commons-demo";

const CARD = `${FLOW}.demo.Card`;
const CARD_STYLE = `display:flex; flex-direction:column; gap:1em; margin:0.5em 0 2em; padding:1.5em;
  border:1px solid color-mix(in srgb, currentColor 20%, transparent); border-radius:6px`;

class DemoView extends Component {
  /** A real one shows a tab at a time. Here all are shown, one below the other. */
  readonly tabs = new Map<string, Element>();

  heading(tag: string, text: string): Element {
    const heading = new Element(this.machine, tag);
    heading.setText(text);
    return heading;
  }

  tab(name: string): Element {
    const tab = this.tabs.get(name) ?? new Element(this.machine, "section");
    if (this.tabs.has(name)) return tab;
    this.tabs.set(name, tab);
    this.element.append(tab);
    for (const [each, section] of this.tabs) {
      const needsName = this.tabs.size > 1 && section.children[0]?.tag !== "h2";
      if (needsName) section.insert(0, this.heading("h2", each));
    }
    return tab;
  }
}

/** The fragment that the source marks for a card, if it marks one. */
function exampleOf({ self, machine }: Call<DemoView>, heading: string): string | undefined {
  const { java, view } = turnOf(machine).program;
  const id = exampleId(heading);
  const path = machine
    .classOf(self)
    .ancestry.flatMap(({ site }) => site?.path ?? [])
    .find((each) => exampleIds(java[each] ?? "").includes(id));
  return path === view.path ? id : path && `${path.replace(/.*\//, "")}#${id}`;
}

function addCard(
  call: Call<DemoView>,
  tabName: string,
  heading: string | null,
  all: Value[],
): Value {
  const { self, machine } = call;
  const card = machine.create(CARD);
  const [tab, element] = [self.tab(tabName), elementOf(machine, card)];
  element.origin.notice(machine, "new");
  element.append(...all.map((each) => elementOf(machine, each)));
  if (heading) tab.append(self.heading("h3", heading));
  tab.append(element);
  const example = heading && exampleOf(call, heading);
  if (example) addTrigger(call, card, "hover", example);
  return card;
}

/** A card with a button for each theme variant, which turns it on and off. */
function addVariantsDemo(
  call: Call<DemoView>,
  [make = null, add = null, remove = null, ...rest]: Value[],
): void {
  const { machine } = call;
  const [nameOf = null, ...variants] = rest;
  const shown = known(machine.call(make));
  const buttons = machine.create(inComponent("html.Div"));
  for (const variant of variants) {
    const name = machine.text(machine.call(nameOf, variant));
    let on = false;
    const label = (): string => `${on ? "Remove" : "Add"} '${name}' variant`;
    const toggle = new JavaFunction(inComponent("ComponentEventListener"), () => {
      on = !on;
      machine.call(on ? add : remove, shown, variant);
      machine.invoke(button, "setText", label());
    });
    const button = machine.create(inComponent("html.NativeButton"), label(), toggle);
    machine.invoke(buttons, "add", button);
  }
  addCard(call, "Theme Variants", "Theme variants usage", [shown, buttons]);
}

/** Vaadin's own helper for demos, from flow-component-demo-helpers. */
export const DEMO_VIEW = [
  component(CARD, {
    extends: inComponent("html.Div"),
    initialise: ({ self }) => self.element.setAttribute("style", CARD_STYLE),
  }),
  component<DemoView>(`${FLOW}.demo.DemoView`, {
    tag: "div",
    state: DemoView,
    implements: [HAS_COMPONENTS],
    constructors: {
      "()": ({ self, machine }) => {
        self.element.toggle("class", "demo-view");
        self.element.setStyle("padding", "1em");
        machine.invoke(self, "initView");
      },
    },
    methods: {
      "addCard(String, Component?...)": (call, heading: string, all: Value[]) =>
        addCard(call, "Basic usage", heading, all),
      "addCard(String, String, Component?...)": addCard,
      "addVariantsDemo(Object, Object, Object, Object, Object...)": (call, ...args: Value[]) =>
        addVariantsDemo(call, args.flat()),
      "populateSources()": () => {},
      "setParameter(BeforeEvent, String?)": () => {},
    },
  }),
];
