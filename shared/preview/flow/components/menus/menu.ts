import type { Call, Methods } from "../../../language/library/native-class";
import { javaError, known } from "../../../language/values/signals";
import { JavaObject, type Value } from "../../../language/values/value";
import type { Json } from "../../../protocol/json";
import { Component, elementOf } from "../../core/component";
import { listOf, nonNull, streamOf } from "../../core/java-values";
import { inComponent } from "../../core/names";
import { refuse } from "../../core/refusals";
import { Element } from "../../dom/element";
import { componentsOf } from "../base/children";
import { elementsOf, forEach } from "../base/members";

export const inContextMenu = (name: string): string => inComponent(`contextmenu.${name}`);

/** The state of a menu bar or a context menu. A menu of another kind names its own classes. */
export class Menu extends Component {
  itemClass = inContextMenu("MenuItem");
  /** That of the items of the menu itself, where it is another. */
  rootItemClass: string | undefined;
  subMenuClass = inContextMenu("SubMenu");
  /** The item's method that takes the listener of `addItem`. */
  listen = "addClickListener";

  /** Whether a context menu opens. `detail` is what its target says of the place in the browser. */
  beforeOpen(_detail: Json): boolean {
    return true;
  }
}

export class MenuItem extends Component {
  menu: Menu | undefined;
  subMenu: SubMenu | undefined;
  /** As they were given, so one may be empty or hold a space. */
  readonly themes = new Set<string | null>();
}

export class SubMenu extends JavaObject {
  /** A virtual child of the item's, which holds the entries. */
  readonly element: Element;

  constructor(
    readonly menu: Menu,
    readonly parent: MenuItem,
  ) {
    super(menu.subMenuClass);
    this.element = new Element(menu.machine, "div");
    parent.element.appendVirtual(this.element);
  }
}

type Self = Call<Menu | SubMenu>;

/** The element that holds the entries, which are about to change. */
function entries({ self }: Self): Element {
  if (self instanceof SubMenu) {
    const { element } = self.parent;
    if (self.parent.element.getProperty("_checkable") === true)
      throw javaError("IllegalStateException", "A checkable item cannot have a sub menu");
    element.setProperty(
      "_subMenuRevision",
      Number(element.getProperty("_subMenuRevision") ?? 0) + 1,
    );
  }
  return self.element;
}

function addItem(call: Self, content: Value, ...rest: Value[]): Value {
  const { self, machine } = call;
  const menu = self instanceof SubMenu ? self.menu : self;
  const item = known(
    machine.create((self === menu && menu.rootItemClass) || menu.itemClass),
  ) as MenuItem;
  item.menu = menu;
  item.noticeCall(machine, "new", []);
  if (content instanceof Component) item.element.append(content.element);
  else machine.invoke(item, "setText", content);
  list(call, item.element);
  for (const each of rest.filter((given) => given !== null))
    machine.invoke(item, typeof each === "string" ? "setTooltipText" : menu.listen, each);
  return item;
}

/** Flow lists an entry as often as it was added, even if its element has gone elsewhere since. */
const lists = new WeakMap<object, Element[]>();

function listedIn(menu: Menu | SubMenu): Element[] {
  if (!lists.has(menu)) lists.set(menu, []);
  return lists.get(menu) ?? [];
}

function list(call: Self, child: Element, index = listedIn(call.self).length): void {
  const [holder, listed] = [entries(call), listedIn(call.self)];
  if (index < 0) refuse("Cannot add a component with a negative index");
  if (index > listed.length) throw javaError("IndexOutOfBoundsException", `Index: ${index}`);
  holder.insert(
    index === listed.length ? holder.children.length : Math.min(index, holder.children.length),
    child,
  );
  listed.splice(index, 0, child);
}

function add(call: Self, children: Iterable<Value>): void {
  for (const child of elementsOf(call, children)) list(call, child);
}

const ITEM_FORMS = ["String?", "Component"].flatMap((content) =>
  ["", ", String", ", ComponentEventListener", ", String, ComponentEventListener"].map(
    (rest) => content + rest,
  ),
);

/** What menus and sub menus share. */
export const ENTRIES: Methods<Menu | SubMenu> = {
  ...forEach(ITEM_FORMS, (form) => ({
    [`addItem(${form})`]: (call: Self, content: Value, ...rest: Value[]) =>
      addItem(call, form.startsWith("Component") ? nonNull(content) : content, ...rest),
  })),
  "add|addComponent(Component?...)": add,
  "add|addComponent(Collection)": (call, children: Value) =>
    add(call, children === null ? [] : call.machine.iterate(children)),
  "addSeparator()": (call) => add(call, [call.machine.create(inComponent("html.Hr"))]),
  "addComponentAtIndex(int, Component?)": (call, index: number, child: Value) =>
    list(call, elementOf(call.machine, child), index),
  "addComponentAsFirst(Component?)": (call, child: Value) =>
    list(call, elementOf(call.machine, child), 0),
  "remove(Component...)": (call, children: Value[]) => {
    const [holder, listed] = [entries(call), listedIn(call.self)];
    for (const child of elementsOf(call, children)) {
      if (!listed.includes(child)) refuse("The given component is not a child of this component");
      listed.splice(listed.indexOf(child), 1);
      if (child.parent === holder && !listed.includes(child)) child.remove();
    }
  },
  "removeAll()": (call) => {
    entries(call).removeChildren();
    lists.delete(call.self);
  },
  "getChildren()": ({ self, machine }) => streamOf(machine, componentsOf(listedIn(self))),
  "getItems()": ({ self, machine }) =>
    listOf(
      machine,
      componentsOf(listedIn(self)).filter((each) => each instanceof MenuItem),
    ),
};
