import "./drop-target.css";
import { createSignal, Show, type JSX } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { registerOverlay } from "../ui/overlays";
import { openIfAddress } from "./open-actions";

/** Takes a dropped folder or link. It covers the window meanwhile, as a frame would swallow the drop. */
export function DropTarget(): JSX.Element {
  const { open } = useNavigation();
  const [isOver, setOver] = createSignal(false);
  const isOpenable = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.some((type) => type === "Files" || type === "text/uri-list") ?? false;
  addEventListener("dragenter", (event) => isOpenable(event) && setOver(true));
  addEventListener("dragover", (event) => isOpenable(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    setOver(false);
    if (!isOpenable(event)) return;
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    const input = file && window.demoBrowser.pathOf(file);
    if (input) open({ input });
    else openIfAddress(open, event.dataTransfer?.getData("text/uri-list") ?? "");
  });
  const Cover = (): JSX.Element => {
    registerOverlay();
    return (
      <div
        class="drop-target"
        onDragLeave={() => setOver(false)}
        onPointerMove={() => setOver(false)}
      >
        Drop to open
      </div>
    );
  };
  return (
    <Show when={isOver()}>
      <Cover />
    </Show>
  );
}
