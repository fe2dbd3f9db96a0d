import type { Call, Methods } from "../../../language/library/native-class";
import { known } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { Component } from "../../core/component";
import { listOf, nonNull } from "../../core/java-values";
import { words } from "../../dom/style-text";
import { Bean, beanJson } from "../base/texts";

/** A component whose `items` property is a list of Vaadin's beans, which may change later. */
export class ItemList extends Component {
  items: Bean[] = [];
  /** The element's name for each of a bean's properties that has another in Java. */
  names: Readonly<Record<string, string>> = {};
  private due = false;

  show(given: Iterable<Value>): void {
    this.items = [...given]
      .map((item) => nonNull(known(item)))
      .filter((item) => item instanceof Bean);
    this.machine.step(this.items.length);
    for (const item of this.items) item.changed = () => this.refresh();
    this.refresh();
  }

  private refresh(): void {
    if (this.due) return;
    this.due = true;
    this.element.beforeResponse(() => {
      this.due = false;
      const items = this.items.map((item) =>
        Object.entries(beanJson(this.machine, item)).map(
          ([name, value]) => [this.names[name] ?? name, value] as const,
        ),
      );
      this.element.setProperty(
        "items",
        items.map((entries) => Object.fromEntries(entries)),
      );
    });
  }
}

const showAll = ({ self }: Call<ItemList>, items: Value[]): void => self.show(items);
const showCollection = ({ self, machine }: Call<ItemList>, items: Value): void =>
  self.show(machine.iterate(items));

export const ITEM_CONSTRUCTORS: Methods<ItemList> = {
  "(Object...)": showAll,
  "(Collection)": showCollection,
};

export const ITEM_METHODS: Methods<ItemList> = {
  "setItems(Object...)": showAll,
  "setItems(Collection)": showCollection,
  "getItems()": ({ self, machine }) => listOf(machine, self.items),
  "add|addItem(Object...)": ({ self }, items: Value[]) => self.show([...self.items, ...items]),
  "remove(Object...)": ({ self }, items: Value[]) =>
    self.show(self.items.filter((item) => !items.includes(item))),
};

/** An item's class names or theme names, which it keeps as one text. */
export function wordsOfItem(noun: "ClassName" | "ThemeName", key: string): Methods<Bean> {
  const present = (item: Bean): string[] => words((item.values.get(key) ?? null) as string | null);
  return {
    [`add${noun}s(String...)`]: ({ self }, names: string[]) =>
      self.set(key, [...new Set([...present(self), ...names.map(String)])].join(" ")),
    [`remove${noun}s(String...)`]: ({ self }, names: string[]) =>
      self.set(
        key,
        present(self)
          .filter((name) => !names.includes(name))
          .join(" ") || null,
      ),
    [`has${noun}(String)`]: ({ self }, name: string) => present(self).includes(name),
    [`get${noun}()`]: ({ self }) => self.values.get(key) ?? null,
  };
}
