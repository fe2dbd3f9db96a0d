import type { Call, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { HAS_SIZE, inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import { addressOf } from "../../core/resources";
import { component, property } from "../../core/tables";
import { address } from "../base/addresses";
import { delegating, kept, properties } from "../base/members";
import { HAS_OVERLAY_CLASS_NAME, HAS_THEME_VARIANT } from "../base/names";
import { beanClass, translated, type Bean } from "../base/texts";
import { ITEM_CONSTRUCTORS, ITEM_METHODS, ItemList, wordsOfItem } from "./item-list";

const AVATAR = inComponent("avatar.Avatar");
const GROUP = `${AVATAR}Group`;
const NAMED = delegating({
  "()": "",
  "(String?)": "setName",
  "(String?, String?)": "setName setImage",
});

/** Follows `Avatar` and `AvatarGroup`, as in Flow 24.9 and 25.3. */
export const AVATARS: NativeClass[] = [
  component(AVATAR, {
    tag: "vaadin-avatar",
    implements: [HAS_SIZE, HAS_THEME_VARIANT],
    constructors: NAMED,
    methods: {
      ...translated(),
      ...properties("String", "Name"),
      ...notNull(properties("Integer", "ColorIndex")),
      ...property("String", "Abbreviation", { name: "abbr" }),
      ...property("boolean", "TooltipEnabled", { name: "withTooltip" }),
      ...address("setImage|setImageHandler", ({ self }: Call<Component>, image) =>
        self.element.setAttribute("img", image),
      ),
      ...kept("AbstractStreamResource", "ImageResource", ({ element, machine }, image: Value) =>
        element.setAttribute("img", image === null ? null : addressOf(machine, image)),
      ),
      "getImage()": ({ self }) => self.element.getAttribute("img"),
    },
  }),
  beanClass(`${AVATAR}.AvatarI18n`, "Anonymous!"),
  component(GROUP, {
    tag: "vaadin-avatar-group",
    state: ItemList,
    implements: [HAS_SIZE, HAS_THEME_VARIANT, HAS_OVERLAY_CLASS_NAME],
    initialise: ({ self }) => void (self.names = { abbreviation: "abbr", image: "img" }),
    constructors: ITEM_CONSTRUCTORS,
    methods: {
      ...ITEM_METHODS,
      ...translated(),
      ...notNull(properties("Integer", "MaxItemsVisible")),
    },
  }),
  beanClass(`${GROUP}.AvatarGroupItem`, "Name Abbreviation Image Integer:ColorIndex", {
    constructors: NAMED,
    methods: {
      ...wordsOfItem("ClassName", "className"),
      ...address("setImageResource|setImageHandler", ({ self }: Call<Bean>, image) =>
        self.set("image", image),
      ),
    },
  }),
  beanClass(`${GROUP}.AvatarGroupI18n`, "Anonymous! OneActiveUser! ManyActiveUsers!"),
];
