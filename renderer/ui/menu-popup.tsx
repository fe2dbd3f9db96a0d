import "./menu.css";
import { DropdownMenu } from "@kobalte/core/dropdown-menu";
import Check from "lucide-solid/icons/check";
import { For, onCleanup, onMount, Show, untrack, type JSX } from "solid-js";
import type { MenuAction, MenuItem } from "./menu-item";
import { registerOverlay } from "./overlays";

export function MenuPopup(props: {
  label: string;
  items: MenuItem[];
  anchor: HTMLElement;
  onClose: () => void;
}): JSX.Element {
  let content!: HTMLDivElement;
  registerOverlay();
  const close = (): void => {
    if (content.contains(document.activeElement)) props.anchor.focus();
    props.onClose();
  };
  // A click in the preview's frame reaches this page only as a loss of focus.
  addEventListener("blur", close);
  onCleanup(() => removeEventListener("blur", close));
  onMount(() => requestAnimationFrame(() => content.focus({ preventScroll: true })));

  // Rows that changed under the pointer would lose the focus.
  const items = untrack(() => props.items).filter((item) => item != null && item !== false);
  return (
    <DropdownMenu
      open
      modal={false}
      gutter={4}
      fitViewport
      getAnchorRect={() => props.anchor.getBoundingClientRect()}
      onOpenChange={close}
    >
      <DropdownMenu.Portal mount={document.querySelector("main") ?? undefined}>
        <DropdownMenu.Content
          ref={content}
          class="menu"
          aria-label={props.label}
          onInteractOutside={(event) => {
            if (event.target instanceof Node && props.anchor.contains(event.target))
              event.preventDefault();
          }}
        >
          <For each={items}>
            {(item) =>
              item === "separator" ? (
                <DropdownMenu.Separator class="menu-separator" />
              ) : (
                <Row item={item} close={close} />
              )
            }
          </For>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu>
  );
}

function Row(props: { item: MenuAction; close: () => void }): JSX.Element {
  const role = (): JSX.AriaAttributes["role"] => {
    if (props.item.checked === undefined) return "menuitem";
    return props.item.choice ? "menuitemradio" : "menuitemcheckbox";
  };
  return (
    <DropdownMenu.Item
      class="menu-item"
      role={role()}
      aria-checked={props.item.checked}
      disabled={!props.item.run}
      closeOnSelect={false}
      // The key would go on to press the button that gets the focus back.
      onKeyDown={(event) => ["Enter", " "].includes(event.key) && event.preventDefault()}
      onSelect={() => {
        const { run } = props.item;
        props.close();
        run?.();
      }}
    >
      <span class="menu-check">
        <Show when={props.item.checked}>
          <Check aria-hidden />
        </Show>
      </span>
      <span class="ellipsis">{props.item.label}</span>
      <Show when={props.item.detail}>
        <span class="menu-detail ellipsis">{props.item.detail}</span>
      </Show>
    </DropdownMenu.Item>
  );
}
