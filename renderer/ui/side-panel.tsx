import "./side-panel.css";
import { onMount, Show, type JSX } from "solid-js";
import { hasRoomForSidebar } from "./media";
import { registerOverlay } from "./overlays";

/** The window's left column. In a narrow window it lies over the rest, until it is put away. */
export function SidePanel(props: {
  label: string;
  class?: string;
  onPutAway: () => void;
  children: JSX.Element;
}): JSX.Element {
  let panel!: HTMLElement;
  const Backdrop = (): JSX.Element => {
    registerOverlay();
    onMount(() => panel.querySelector("button")?.focus());
    return <div class="sidebar-backdrop" onClick={() => props.onPutAway()} />;
  };
  return (
    <>
      <nav
        ref={panel}
        class={`sidebar ${props.class ?? ""} ${hasRoomForSidebar() ? "" : "over"}`}
        aria-label={props.label}
        onKeyDown={(event) => event.key === "Escape" && props.onPutAway()}
      >
        {props.children}
      </nav>
      <Show when={!hasRoomForSidebar()}>
        <Backdrop />
      </Show>
    </>
  );
}
