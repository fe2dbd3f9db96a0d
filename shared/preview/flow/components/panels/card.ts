import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { Component, elementOf } from "../../core/component";
import { nonNull, streamOf } from "../../core/java-values";
import { HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { component, property, slot } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import { Element } from "../../dom/element";
import { cssName } from "../../dom/style-text";
import { componentsOf, insertAmong, unslotted } from "../base/children";
import { removeFrom, withComponents } from "../base/containing";
import { addToSlot, delegating, elementsOf, forEach, optional, type Text } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";

const SLOTS = ["Media", "Title", "Subtitle", "Header", "HeaderPrefix", "HeaderSuffix"];

/** Flow 24 keeps the content in a `div`, which is there only while it holds something. */
class Card extends Component {
  wrapper: Element | undefined;

  get wraps(): boolean {
    return vaadinMajor(this.machine) < 25;
  }

  get contents(): Element[] {
    return this.wraps ? [...(this.wrapper?.children ?? [])] : unslotted(this);
  }

  holder(): Element {
    if (!this.wraps) return this.element;
    if (!this.wrapper) {
      this.wrapper = new Element(this.machine, "div");
      this.wrapper.setStyle("display", "contents");
      this.element.append(this.wrapper);
    }
    return this.wrapper;
  }

  removeContents(children: readonly Element[]): void {
    removeFrom(this.wrapper ?? this.element, children);
    if (this.wrapper?.children.length !== 0) return;
    this.wrapper.remove();
    this.wrapper = undefined;
  }
}

const CONTENT: Methods<Card> = {
  ...withComponents("add", ({ self }, children) => {
    for (const child of children) (self as Card).holder().append(child);
  }),
  ...withComponents("remove", (call, children) => {
    const self = call.self as Card;
    if (self.wraps && !self.wrapper) {
      if (children.some(({ parent }) => parent)) refuse("The component is not the card's content");
      nonNull(null, "The card has no content");
    }
    self.removeContents(children);
  }),
  "removeAll()": ({ self }) => self.removeContents(self.contents),
  "getChildren()": ({ self, machine }) => streamOf(machine, componentsOf(self.contents)),
  "addComponentAtIndex(int, Component?)": ({ self, machine }, index: number, child: Value) => {
    if (self.wraps) nonNull(child, "Component should not be null");
    insertAmong(self.holder(), self.contents, index, () => elementOf(machine, child));
  },
};

function setTitle({ self: { element } }: Call<Component>, title: string | null): void {
  element.setSlot("title");
  element.setProperty("cardTitle", title ?? undefined);
}

/** Follows `Card`, as in Flow 24.9 and 25.3. */
export const CARDS: NativeClass[] = [
  component<Card>(inComponent("card.Card"), {
    tag: "vaadin-card",
    state: Card,
    implements: [HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT],
    methods: {
      ...CONTENT,
      ...forEach(SLOTS, (javaName) => slot(javaName, cssName(javaName).slice(1))),
      "setTitle(Component?)": (call, title: Value) => {
        setTitle(call, null);
        addToSlot(call, "title", [title]);
      },
      ...property("Integer", "TitleHeadingLevel", { onNull: "remove" }),
      ...optional("attribute", "AriaRole", "role"),
      ...delegating({ "setTitle(String, Integer)": "setTitle setTitleHeadingLevel" }),
      "setTitle(String)": setTitle,
      "getTitleAsText()": ({ self }) => (self.element.getProperty("cardTitle") ?? "") as string,
      "setSubtitle(String)": ({ self, machine }, text: Text) =>
        self.element.setSlot(
          "subtitle",
          ...(text === null
            ? []
            : [elementOf(machine, machine.create(inComponent("html.Span"), text))]),
        ),
      "addToFooter(Component?...)": (call, children: Value[]) =>
        call.self.element.addToSlot("footer", ...elementsOf(call, children)),
      "Component[] getFooterComponents()": ({ self }) =>
        componentsOf(self.element.slotted("footer")),
    },
  }),
];
