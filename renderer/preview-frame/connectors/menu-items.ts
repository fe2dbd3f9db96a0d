import type { Connector, Frame } from "../contract/connector";

/** One entry of the `items` of a menu bar or a context menu. */
export interface Item {
  component: HTMLElement;
  checked?: boolean;
  keepOpen?: boolean;
  disabled?: boolean;
  theme?: string;
  className?: string;
  tooltip?: string;
  tooltipPosition?: string;
  children?: Item[];
}

type ItemState = Pick<Item, "checked" | "keepOpen" | "theme" | "tooltip" | "tooltipPosition">;

const states = new WeakMap<Node, ItemState>();
/** By item: brings the menu that shows it up to date. */
const refreshers = new WeakMap<Node, () => void>();

export const menuItem: Connector = (element) => {
  const state: ItemState = {};
  states.set(element, state);
  return {
    properties: {
      _checked: (checked?: boolean) => (state.checked = checked),
      _keepOpen: (keepOpen?: boolean) => (state.keepOpen = keepOpen),
      __theme: (theme?: string) => (state.theme = theme),
      tooltip: (tooltip?: string) => (state.tooltip = tooltip),
      _checkable: () => undefined,
      tooltipPosition: (position?: string) => (state.tooltipPosition = position),
      // It changes with the sub menu's content, so that `changed` is called.
      _subMenuRevision: () => undefined,
    },
    changed: () => refreshers.get(element)?.(),
  };
};

function itemsOf(parent: Node, frame: Frame, refresh: () => void): Item[] {
  return frame.childrenOf(parent).flatMap((component) => {
    if (!(component instanceof HTMLElement) || component.slot === "tooltip") return [];
    refreshers.set(component, refresh);
    if (component.hidden) return [];
    const subMenu = states.has(component) ? frame.virtualChildrenOf(component)[0] : undefined;
    const children = subMenu ? itemsOf(subMenu, frame, refresh) : [];
    return {
      component,
      ...states.get(component),
      disabled: component.hasAttribute("disabled"),
      className: component.className,
      ...(children.length > 0 && { children }),
    };
  });
}

const DRAWN_ONCE = ["component", "disabled", "theme", "className", "tooltip", "keepOpen"] as const;

/** Moves check marks in place, so that an open menu stays open. False if more than they differ. */
function patch(shown: readonly Item[] = [], next: readonly Item[] = []): boolean {
  if (shown.length !== next.length) return false;
  return next.every((item, index) => {
    const old = shown[index];
    if (!old || DRAWN_ONCE.some((key) => old[key] !== item[key])) return false;
    old.checked = item.checked;
    old.component.toggleAttribute("menu-item-checked", item.checked === true);
    return patch(old.children, item.children);
  });
}

/** Keeps a menu's `items` in step with the children that the server gives it. */
export function itemsKeeper(menu: HTMLElement, frame: Frame): () => void {
  let shown: Item[] | undefined;
  const refresh = (): void => {
    const next = itemsOf(menu, frame, refresh);
    if (!shown || !patch(shown, next)) Object.assign(menu, { items: (shown = next) });
  };
  return refresh;
}
