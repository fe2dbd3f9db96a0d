import vaadinIcons from "@vaadin/icons/assets/vaadin-font-icons.json";
import type { Call, NativeClass } from "../../../language/library/native-class";
import { JavaArray, type Value } from "../../../language/values/value";
import type { Component } from "../../core/component";
import { nonNull } from "../../core/java-values";
import { CLICK_NOTIFIER, FLOW, inComponent } from "../../core/names";
import { given } from "../../core/refusals";
import { component, functional, property } from "../../core/tables";
import { words } from "../../dom/style-text";
import { address, SOURCES } from "../base/addresses";
import { versioned, type Choice } from "../base/enums";
import { delegating, forEach, properties, styled } from "../base/members";
import { HAS_TOOLTIP } from "../base/names";

const ABSTRACT_ICON = inComponent("icon.AbstractIcon");
const ICON = inComponent("icon.Icon");
const FACTORY = inComponent("icon.IconFactory");

const LUMO_ICONS = `align-center align-left align-right angle-down angle-left angle-right angle-up
  arrow-down arrow-left arrow-right arrow-up bar-chart bell calendar checkmark chevron-down
  chevron-left chevron-right chevron-up clock cog cross download dropdown edit error eye
  eye-disabled menu minus ordered-list phone photo play plus redo reload search undo
  unordered-list upload user`;

/** The icons that Vaadin 25 adds, each after the one that it follows. */
const NEWER = `add-dock>dock adjust>contrast bookmark>branch caret-square-down-o>caret-square-down
  caret-square-left-o>caret-square-left caret-square-right-o>caret-square-right
  caret-square-up-o>caret-square-up combobox>command comments>compass font>forklift
  frown-o>frown meh-o>meh minus-square-o>minus-square orientation>outdent pencil>person
  plus-square-o>plus-square smiley-o>smiley square-shadow>square star-half-right>star-half
  sun-o>sun`;

// Java has them in the order of their file names.
const VAADIN_ICONS = vaadinIcons
  .map(({ name }) => `${name}.svg`)
  .toSorted()
  .map((file) => file.slice(0, -4));

function withNewer(icons: readonly string[]): string[] {
  const all = [...icons];
  for (const [earlier = "", name = ""] of words(NEWER).map((pair) => pair.split(">")))
    all.splice(all.indexOf(earlier) + 1, 0, name);
  return all;
}

function iconSet(
  name: string,
  collection: string,
  ...versions: (readonly string[])[]
): NativeClass {
  const constants = versions.map((icons) =>
    Object.fromEntries(
      icons.map((icon) => [icon.toUpperCase().replaceAll("-", "_"), `${collection}:${icon}`]),
    ),
  );
  return versioned(name, constants, {
    implements: [FACTORY],
    methods: { "Icon create()": ({ self, machine }) => machine.create(ICON, self.data) },
  });
}

function collectionOf({ element }: Component): string | null {
  return element.getAttribute("icon")?.split(":")[0] ?? null;
}

function setIcon({ self }: Call<Component>, name: string | null): void {
  const isFull = nonNull(name).includes(":");
  self.element.setAttribute("icon", isFull ? name : `${collectionOf(self) ?? "vaadin"}:${name}`);
}

const inCollection = (call: Call<Component>, collection: string, name: string): void =>
  setIcon(call, `${collection}:${name}`);

/** Follows `Icon`, `SvgIcon` and `FontIcon`, as in Flow 24.9 and 25.3. */
export const ICONS: NativeClass[] = [
  functional(FACTORY, "Icon create()"),
  iconSet(inComponent("icon.VaadinIcon"), "vaadin", VAADIN_ICONS, withNewer(VAADIN_ICONS)),
  iconSet(`${FLOW}.theme.lumo.LumoIcon`, "lumo", words(LUMO_ICONS), words(LUMO_ICONS)),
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
      "setIcon(VaadinIcon)": (call, icon: Choice) => setIcon(call, nonNull(icon).data),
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
      ...properties("String", "Symbol"),
      "String getSrc()": ({ self }) => self.element.getAttribute("src"),
      ...address("setSrc", ({ self }: Call<Component>, src) =>
        self.element.setAttribute("src", given(src)),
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
        self.element.setProperty("iconClass", names.map(String).join(" ")),
      "getIconClassNames()": ({ self }) => {
        const names = self.element.getProperty("iconClass");
        const all: Value[] = typeof names === "string" ? names.split(" ") : [];
        return new JavaArray("java.lang.String", all);
      },
    },
  }),
];
