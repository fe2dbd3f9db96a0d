import { createSignal, Show, type JSX } from "solid-js";
import { later } from "../ui/later";

const ManualDialog = later(async () => (await import("./manual-dialog")).ManualDialog);
const [isOpen, setOpen] = createSignal(false);

export const MANUAL_ACTIONS = { manual: (): void => void setOpen(true) };

/** It may stand over another dialog, whose words it explains. */
export function Manual(): JSX.Element {
  return (
    <Show when={isOpen()}>
      <ManualDialog onClose={() => setOpen(false)} />
    </Show>
  );
}
