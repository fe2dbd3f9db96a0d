import vaadinIcons from "@vaadin/icons/assets/vaadin-font-icons.json";
import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { JavaArray, type Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { CLICK_NOTIFIER, FLOW, inComponent } from "../../core/names";
import { component, functional, property } from "../../core/tables";
import { address, SOURCES } from "../base/addresses";
import type { Choice } from "../base/enums";
import { delegating, forEach, properties, styled } from "../base/members";
import { HAS_TOOLTIP } from "../base/names";

const ABSTRACT_ICON = inComponent("icon.AbstractIcon");
const ICON = inComponent("icon.Icon");
const FACTORY = inComponent("icon.IconFactory");

const LUMO_ICONS = `align-center align-left align-right angle-down angle-left angle-right angle-up
  arrow-down arrow-left arrow-right arrow-up bar-chart bell calendar checkmark chevron-down
  chevron-left chevron-right chevron-up clock cog cross download drag-handle dropdown edit error eye
  eye-disabled menu minus ordered-list phone photo play plus redo reload resize-handle search undo
  unordered-list upload user`;

function iconSet(name: string, collection: string, icons: readonly string[]): NativeClass {
  const constants = icons.map(
    (icon) => [icon.toUpperCase().replaceAll("-", "_"), `${collection}:${icon}`] as const,
  );
  return nativeClass<Choice>(name, {
    kind: "enum",
    implements: [FACTORY],
    enumConstants: Object.fromEntries(constants),
    methods: { "create()": ({ self, machine }) => machine.create(ICON, self.data) },
  });
}

function collectionOf({ element }: Component): string | null {
  return element.getAttribute("icon")?.split(":")[0] ?? null;
}

function setIcon({ self }: Call<Component>, name: string | null): void {
  const full = name && (name.includes(":") ? name : `${collectionOf(self) ?? "vaadin"}:${name}`);
  self.element.setAttribute("icon", full);
}

const inCollection = (call: Call<Component>, collection: string, name: string): void =>
  setIcon(call, `${collection}:${name}`);

export const ICONS: NativeClass[] = [
  functional(FACTORY, "Icon create()"),
  // Java has them in the order of their file names.
  iconSet(
    inComponent("icon.VaadinIcon"),
    "vaadin",
    vaadinIcons
      .map(({ name }) => `${name}.svg`)
      .toSorted()
      .map((file) => file.slice(0, -4)),
  ),
  iconSet(`${FLOW}.theme.lumo.LumoIcon`, "lumo", LUMO_ICONS.split(/\s+/)),
  component(ABSTRACT_ICON, {
    tag: "vaadin-icon",
    implements: [CLICK_NOTIFIER, HAS_TOOLTIP],
    methods: {
      ...styled("Color", "fill"),
      "setSize(String)": ({ self }, size: string | null) => {
        for (const side of ["width", "height"]) self.element.setStyle(side, size);
      },
    },
  }),
  component(ICON, {
    extends: ABSTRACT_ICON,
    constructors: {
      ...delegating({ "()": "", "(VaadinIcon?)": "setIcon", "(String)": "setIcon" }),
      "(String, String)": inCollection,
    },
    methods: {
      "setIcon(String)": setIcon,
      "setIcon(String, String)": inCollection,
      "setIcon(VaadinIcon)": (call, icon: Choice) => setIcon(call, icon.data),
      "getIcon()": ({ self }) => self.element.getAttribute("icon"),
      "getCollection()": ({ self }) => collectionOf(self),
    },
  }),
  component(inComponent("icon.SvgIcon"), {
    extends: ABSTRACT_ICON,
    constructors: {
      "()": () => {},
      ...forEach(SOURCES, (source) =>
        delegating({ [`(${source})`]: "setSrc", [`(${source}, String)`]: "setSrc setSymbol" }),
      ),
    },
    methods: {
      ...properties("String", "Src Symbol"),
      ...address("setSrc", ({ self }: Call<Component>, src) =>
        self.element.setProperty("src", src),
      ),
      ...forEach(SOURCES, (source) =>
        delegating({ [`setSrc(${source}, String)`]: "setSrc setSymbol" }),
      ),
    },
  }),
  component(inComponent("icon.FontIcon"), {
    extends: ABSTRACT_ICON,
    constructors: delegating({ "(String...)": "setIconClassNames" }),
    methods: {
      ...styled("Color", "color"),
      ...properties("String", "FontFamily Ligature"),
      ...property("String", "CharCode", { name: "char" }),
      "setIconClassNames(String...)": ({ self }, names: string[]) =>
        self.element.setProperty("iconClass", names.join(" ")),
      "getIconClassNames()": ({ self }) => {
        const names = self.element.getProperty("iconClass");
        const all: Value[] = typeof names === "string" && names ? names.split(" ") : [];
        return new JavaArray("java.lang.String", all);
      },
    },
  }),
];
