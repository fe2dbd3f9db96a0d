import type { Call, NativeClass } from "../../../language/library/native-class";
import { eventClass, listens } from "../../core/events";
import { FOCUSABLE, HAS_ENABLED, HAS_SIZE, inComponent } from "../../core/names";
import { component, property } from "../../core/tables";
import { localeOf } from "../../core/ui";
import { address } from "../base/addresses";
import { delegating, properties } from "../base/members";
import { HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";
import { beanClass, translated, type Bean } from "../base/texts";
import { ITEM_CONSTRUCTORS, ITEM_METHODS, ItemList, wordsOfItem } from "./item-list";

const LIST = inComponent("messages.MessageList");
const INPUT = inComponent("messages.MessageInput");

/** Follows `MessageList` and `MessageInput`, as in Flow 24.9 and 25.3. */
export const MESSAGES: NativeClass[] = [
  component(LIST, {
    tag: "vaadin-message-list",
    state: ItemList,
    implements: [HAS_SIZE],
    initialise: ({ self, machine }) => {
      self.names = { userAbbreviation: "userAbbr", userImage: "userImg" };
      self.element.beforeResponse(() =>
        self.element.setProperty(
          "locale",
          machine.text(machine.invoke(localeOf(machine), "toLanguageTag")),
        ),
      );
    },
    constructors: ITEM_CONSTRUCTORS,
    methods: { ...ITEM_METHODS, ...properties("boolean", "Markdown AnnounceMessages") },
  }),
  beanClass(
    `${LIST}Item`,
    "Text Instant:Time UserName UserAbbreviation UserImage Integer:UserColorIndex",
    {
      constructors: delegating({
        "()": "",
        "(String?)": "setText",
        "(String?, String?)": "setText setUserName",
        "(String?, Instant?, String?)": "setText setTime setUserName",
        "(String?, Instant?, String?, String?)": "setText setTime setUserName setUserImage",
      }),
      methods: {
        ...wordsOfItem("ClassName", "className"),
        ...wordsOfItem("ThemeName", "theme"),
        ...address("setUserImageResource|setUserImageHandler", ({ self }: Call<Bean>, image) =>
          self.set("userImage", image),
        ),
        "appendText(String)": ({ self, machine }, more: string | null) =>
          self.set("text", machine.text(self.values.get("text") ?? "") + (more ?? "")),
      },
    },
  ),
  component(INPUT, {
    tag: "vaadin-message-input",
    implements: [FOCUSABLE, HAS_ENABLED, HAS_SIZE, HAS_THEME_VARIANT, HAS_TOOLTIP],
    constructors: delegating({ "()": "", "(ComponentEventListener)": "addSubmitListener" }),
    methods: { ...translated(), ...listens("addSubmitListener", `${INPUT}.SubmitEvent`) },
  }),
  eventClass(`${INPUT}.SubmitEvent`, {
    dom: "submit",
    getters: { "String getValue()": "event.detail.value" },
  }),
  beanClass(`${INPUT}I18n`, "Message Send"),
  component(inComponent("markdown.Markdown"), {
    tag: "vaadin-markdown",
    implements: [HAS_SIZE],
    constructors: delegating({ "()": "", "(String?)": "setContent" }),
    methods: {
      ...property("String", "Content"),
      "appendContent(String)": ({ self: { element } }, more: string | null) =>
        element.setProperty(
          "content",
          `${(element.getProperty("content") ?? "") as string}${more ?? ""}`,
        ),
    },
  }),
];
