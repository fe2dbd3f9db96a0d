import { createSignal, lazy, Show, type JSX } from "solid-js";
import type { MenuItem } from "./menu-item";

const MenuPopup = lazy(async () => ({ default: (await import("./menu-popup")).MenuPopup }));

/** A button with a menu. The menu's code loads at the first click, which keeps start-up short. */
export function Menu(props: {
  label: string;
  class?: string;
  tabIndex?: number;
  items: MenuItem[];
  children: JSX.Element;
}): JSX.Element {
  let button!: HTMLButtonElement;
  const [isOpen, setOpen] = createSignal(false);
  return (
    <>
      <button
        ref={button}
        type="button"
        class={props.class ?? "icon-button"}
        tabIndex={props.tabIndex}
        aria-label={props.label}
        title={props.label}
        aria-haspopup="menu"
        aria-expanded={isOpen()}
        onPointerEnter={() => void MenuPopup.preload()}
        onFocus={() => void MenuPopup.preload()}
        onClick={() => setOpen(!isOpen())}
      >
        {props.children}
      </button>
      <Show when={isOpen()}>
        <MenuPopup
          label={props.label}
          items={props.items}
          anchor={button}
          onClose={() => setOpen(false)}
        />
      </Show>
    </>
  );
}
