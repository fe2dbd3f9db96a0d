import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { listOf } from "../../core/java-values";
import { HAS_ENABLED, HAS_SIZE, inComponent } from "../../core/names";
import { component, mixin, property } from "../../core/tables";
import type { Element } from "../../dom/element";
import { urlFor } from "../base/addresses";
import { componentsOf, REMOVING, textElement, setOwnText } from "../base/children";
import { variants } from "../base/enums";
import {
  delegating,
  elementsOf,
  flag,
  kept,
  keptValue,
  keep,
  negated,
  properties,
  type Text,
} from "../base/members";
import { HAS_PREFIX, HAS_SUFFIX, HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";
import { beanClass, translated } from "../base/texts";

const SIDE_NAV = inComponent("sidenav.SideNav");
const HAS_ITEMS = inComponent("sidenav.HasSideNavItems");
const ITEM_TAG = "vaadin-side-nav-item";

type Self = Call<Component>;

const itemsOf = ({ element }: Component): Element[] =>
  element.children.filter(({ tag, baseTag }) => (baseTag ?? tag) === ITEM_TAG);

function insert({ self }: Self, index: number, item: Element): void {
  const { element } = self;
  const next = itemsOf(self)[index];
  if (element.tag === ITEM_TAG) item.setAttribute("slot", "children");
  element.insert(next ? element.children.indexOf(next) : element.children.length, item);
}

const ITEMS: Methods<Component> = {
  ...REMOVING,
  "addItem(SideNavItem?...)": (call, items: Value[]) =>
    elementsOf(call, items).forEach((item) => insert(call, Infinity, item)),
  "addItemAsFirst(SideNavItem)": (call, item: Value) =>
    insert(call, 0, elementOf(call.machine, item)),
  "addItemAtIndex(int, SideNavItem)": (call, index: number, item: Value) =>
    insert(call, index, elementOf(call.machine, item)),
  "getItems()": ({ self, machine }) => listOf(machine, componentsOf(itemsOf(self))),
  "removeAll()": ({ self }) => itemsOf(self).forEach((item) => item.remove()),
};

function writePath(self: Component): void {
  const { machine } = self;
  const [path, parameters] = [keptValue(self, "Path"), keptValue(self, "QueryParameters")];
  const query =
    parameters === null ? "" : machine.text(machine.invoke(parameters, "getQueryString"));
  const full = typeof path === "string" && query ? `${path.replace(/\?.*/s, "")}?${query}` : path;
  self.element.setAttribute("path", typeof full === "string" ? full : null);
}

function leadTo({ self, machine }: Self, view: JavaClass | null, ...parameters: Value[]): void {
  keep(self, "Path", urlFor(machine, view, parameters));
  writePath(self);
}

function startItem(
  call: Self,
  label: Text,
  view: JavaClass,
  parameter: Value,
  prefix: Value = null,
): void {
  const { self, machine } = call;
  machine.invoke(self, "setLabel", label);
  machine.invoke(self, "setPrefixComponent", prefix);
  leadTo(call, view, parameter);
}

const ITEM = component(`${SIDE_NAV}Item`, {
  tag: ITEM_TAG,
  implements: [HAS_ITEMS, HAS_ENABLED, HAS_PREFIX, HAS_SUFFIX, HAS_TOOLTIP],
  initialise: ({ self }) => void self.element.synchronise("expanded"),
  constructors: {
    ...delegating({
      "(String?)": "setLabel",
      "(String?, String)": "setLabel setPath",
      "(String?, Class)": "setLabel setPath",
      "(String?, String, Component?)": "setLabel setPath setPrefixComponent",
      "(String?, Class, Component)": "setLabel setPath setPrefixComponent",
    }),
    "(String?, Class, Object)": startItem,
    "(String?, Class, RouteParameters, Component?)": startItem,
  },
  methods: {
    ...ITEMS,
    ...properties("boolean", "Expanded MatchNested RouterIgnore"),
    ...properties("String", "Target"),
    ...kept("String", "Path", writePath),
    ...kept("QueryParameters", "QueryParameters", writePath),
    ...kept("Set", "PathAliases", ({ element, machine }, aliases: Value) =>
      element.setProperty(
        "pathAliases",
        aliases === null ? [] : [...machine.iterate(aliases)].map((each) => machine.text(each)),
      ),
    ),
    "setPath(Class)": leadTo,
    "setPath(Class, Object)": leadTo,
    "getPath()": ({ self }) => self.element.getAttribute("path"),
    "getLabel()": ({ self }) => self.element.getText(),
    "setLabel(String?)": setOwnText,
    "setOpenInNewBrowserTab(boolean)": ({ self }, on: boolean) =>
      self.element.setProperty("target", on ? "_blank" : undefined),
    "isOpenInNewBrowserTab()": ({ self }) => self.element.getProperty("target") === "_blank",
  },
});

export const SIDE_NAVS: NativeClass[] = [
  mixin(HAS_ITEMS, {}),
  ITEM,
  component(SIDE_NAV, {
    tag: "vaadin-side-nav",
    implements: [HAS_ITEMS, HAS_SIZE, HAS_THEME_VARIANT],
    initialise: ({ self }) => void self.element.synchronise("collapsed"),
    constructors: delegating({ "()": "", "(String?)": "setLabel" }),
    methods: {
      ...ITEMS,
      ...translated(),
      ...flag("Collapsible", "collapsible"),
      ...negated("Expanded", "collapsed"),
      ...property("boolean", "AutoExpand", { fallback: true }),
      "getLabel()": ({ self }) => self.element.slotted("label")[0]?.getText() ?? null,
      "setLabel(String?)": (call, label: Text) =>
        call.self.element.setSlot(
          "label",
          ...(label === null ? [] : [textElement(call, "span", label)]),
        ),
    },
  }),
  beanClass(`${SIDE_NAV}.SideNavI18n`, "Toggle"),
  variants("sidenav.SideNavVariant", { aura: "FILLED" }),
];
