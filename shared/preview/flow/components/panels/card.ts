import type { Call, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, inComponent } from "../../core/names";
import { component, property, slot } from "../../core/tables";
import { cssName } from "../../dom/style-text";
import { componentsOf, CONTENT_ONLY } from "../base/children";
import { addToSlot, delegating, elementsOf, forEach, optional, type Text } from "../base/members";
import { HAS_THEME_VARIANT } from "../base/names";

const SLOTS = ["Media", "Title", "Subtitle", "Header", "HeaderPrefix", "HeaderSuffix"];

function setTitle({ self: { element } }: Call<Component>, title: string | null): void {
  element.setSlot("title");
  element.setProperty("cardTitle", title ?? undefined);
}

/** Follows `Card`, as in Flow 24.9 and 25.3. */
export const CARDS: NativeClass[] = [
  component(inComponent("card.Card"), {
    tag: "vaadin-card",
    implements: [HAS_ARIA_LABEL, HAS_COMPONENTS, HAS_SIZE, HAS_THEME_VARIANT],
    methods: {
      ...CONTENT_ONLY,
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
