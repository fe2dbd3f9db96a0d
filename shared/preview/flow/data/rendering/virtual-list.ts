import type { NativeClass } from "../../../language/library/native-class";
import { JavaFunction, type Value } from "../../../language/values/value";
import { kept } from "../../components/base/members";
import { HAS_THEME_VARIANT } from "../../components/base/names";
import { Component } from "../../core/component";
import { nonNull } from "../../core/java-values";
import { FOCUSABLE, HAS_SIZE, HAS_STYLE, inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import { callFunction } from "../../core/scripts";
import { component } from "../../core/tables";
import { HAS_ITEMS, ITEM_METHODS } from "../providers/data-views";
import { noText } from "../providers/functions";
import { Items } from "../providers/items";
import { VALUE_PROVIDER } from "../providers/names";
import { Pager } from "./pager";
import { PATH_RENDERER, ValueRenderer } from "./renderers";
import { Rendering } from "./rendering";

class VirtualList extends Component {
  readonly items: Items = new Items(
    this,
    { reset: () => this.pager.reset(), refresh: (item) => this.pager.refresh(item) },
    "grid.dataview.Grid",
  );
  rendering!: Rendering;
  pager!: Pager;

  render(renderer: Value): void {
    this.rendering.renderer = renderer;
    this.pager.reset();
  }
}

/** Follows `VirtualList`, as in Flow 24.9 and 25.3. */
export const VIRTUAL_LISTS: NativeClass[] = [
  component<VirtualList>(inComponent("virtuallist.VirtualList"), {
    tag: "vaadin-virtual-list",
    state: VirtualList,
    implements: [...HAS_ITEMS, HAS_SIZE, HAS_STYLE, FOCUSABLE, HAS_THEME_VARIANT],
    initialise: ({ self }) => {
      const rendering = (self.rendering = new Rendering(self.element, self.items.keys));
      self.pager = new Pager(self.items, {
        row: (item, key) => ({ key, cells: { item: rendering.cell(item, key) } }),
        release: (key) => rendering.release(key),
        showsAll: () => false,
      });
      self.render(
        new ValueRenderer(PATH_RENDERER, new JavaFunction(VALUE_PROVIDER, (item) => item)),
      );
    },
    methods: {
      ...ITEM_METHODS,
      ...kept("Object", "PlaceholderItem"),
      ...notNull(kept("SerializableFunction", "ItemAccessibleNameGenerator", undefined, noText)),
      "setRenderer(Renderer?)": ({ self }, renderer: Value) => self.render(nonNull(renderer)),
      "setRenderer(ValueProvider)": ({ self }, provider: Value) =>
        self.render(new ValueRenderer(PATH_RENDERER, nonNull(provider))),
      "scrollToIndex(int)": ({ self }, index: number) =>
        void callFunction(self.element, "$connector.scrollTo", index),
      "scrollToStart|scrollToEnd()": ({ self, name }) =>
        void callFunction(self.element, "$connector.scrollTo", name.endsWith("End") ? -1 : 0),
    },
  }),
];
