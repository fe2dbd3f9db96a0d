import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { JavaClass } from "../../../language/values/java-class";
import type { Value } from "../../../language/values/value";
import { elementOf, type Component } from "../../core/component";
import { listOf } from "../../core/java-values";
import { HAS_ENABLED, HAS_SIZE, inComponent } from "../../core/names";
import { component, mixin, property } from "../../core/tables";
import { Element } from "../../dom/element";
import { hashOrder } from "../../dom/hash-order";
import { urlFor } from "../base/addresses";
import { componentsOf, insertAmong, removing, textElement } from "../base/children";
import { delegating, keep, kept, keptValue, negated, properties, type Text } from "../base/members";
import { HAS_PREFIX, HAS_SUFFIX, HAS_THEME_VARIANT, HAS_TOOLTIP } from "../base/names";
import { beanClass, translated } from "../base/texts";

const SIDE_NAV = inComponent("sidenav.SideNav");
const HAS_ITEMS = inComponent("sidenav.HasSideNavItems");
const ITEM_TAG = "vaadin-side-nav-item";

type Self = Call<Component>;

const itemsOf = ({ element }: Component): Element[] =>
  element.children.filter(({ tag, baseTag }) => (baseTag ?? tag) === ITEM_TAG);

function insert({ self, machine }: Self, index: number, item: Value): void {
  const { element } = self;
  insertAmong(element, itemsOf(self), index, () => {
    const child = elementOf(machine, item);
    if (element.tag === ITEM_TAG) child.setAttribute("slot", "children");
    return child;
  });
}

const ITEMS: Methods<Component> = {
  ...removing("ignored"),
  "addItem(SideNavItem?...)": (call, items: Value[]) =>
    items.forEach((item) => insert(call, itemsOf(call.self).length, item)),
  "addItemAsFirst(SideNavItem)": (call, item: Value) => insert(call, 0, item),
  "addItemAtIndex(int, SideNavItem)": insert,
  "getItems()": ({ self, machine }) => listOf(machine, componentsOf(itemsOf(self))),
  "removeAll()": ({ self }) => itemsOf(self).forEach((item) => item.remove()),
};

function writePath(self: Component): void {
  const { machine } = self;
  const [path, parameters] = [keptValue(self, "Path"), keptValue(self, "QueryParameters")];
  const query =
    parameters === null ? "" : machine.text(machine.invoke(parameters, "getQueryString"));
  const plain = typeof path === "string" ? encodeURI(path.replace(/^\/|\?.*/gs, "")) : null;
  self.element.setAttribute("path", plain !== null && query ? `${plain}?${query}` : plain);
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

/** An item keeps its label's text node, also when a subclass has taken that out of it. */
const labels = new WeakMap<Component, Element>();

function setItemLabel({ self, machine }: Self, label: Text): void {
  const old = labels.get(self);
  if (label === null) {
    old?.remove();
    labels.delete(self);
  } else if (old) old.setText(label);
  else {
    const node = Element.text(machine, label);
    labels.set(self, node);
    self.element.append(node);
  }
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
    ...property("String", "Target", { onNull: "remove" }),
    ...kept("String", "Path", writePath),
    ...kept("QueryParameters", "QueryParameters", writePath),
    "setPathAliases(Set)": ({ self, machine }, aliases: Value) => {
      const all =
        aliases === null ? [] : [...machine.iterate(aliases)].map((each) => machine.text(each));
      self.element.setProperty(
        "pathAliases",
        all.length > 0 ? hashOrder(all, all.length) : undefined,
      );
    },
    "getPathAliases()": ({ self, machine }) =>
      listOf(machine, (self.element.getProperty("pathAliases") ?? []) as string[], "HashSet"),
    "setPath(Class)": leadTo,
    "setPath(Class, Object)": leadTo,
    "getPath()": ({ self }) => self.element.getAttribute("path"),
    "setLabel(String?)": setItemLabel,
    "String getLabel()": ({ self }) => labels.get(self)?.getText() ?? null,
    "setOpenInNewBrowserTab(boolean)": ({ self }, on: boolean) =>
      self.element.setProperty("target", on ? "_blank" : undefined),
    "isOpenInNewBrowserTab()": ({ self }) => self.element.getProperty("target") === "_blank",
  },
});

/** Follows `SideNav` and `SideNavItem`, as in Flow 24.9 and 25.3. */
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
      ...properties("boolean", "Collapsible"),
      ...negated("Expanded", "collapsed"),
      ...negated("AutoExpand", "noAutoExpand"),
      "getLabel()": ({ self }) => self.element.slotted("label")[0]?.getText() ?? null,
      "setLabel(String?)": (call, label: Text) => {
        const [old] = call.self.element.slotted("label");
        if (label === null) old?.remove();
        else if (old) old.setText(label);
        else call.self.element.addToSlot("label", textElement(call, "span", label));
      },
    },
  }),
  beanClass(`${SIDE_NAV}.SideNavI18n`, "Toggle"),
];
