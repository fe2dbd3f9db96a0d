import { createSignal } from "solid-js";

export type DialogName =
  | "open"
  | "search"
  | "refs"
  | "compare"
  | "variables"
  | "problems"
  | "about"
  | "help"
  | "settings"
  | "shortcuts"
  | "export";

const [openDialog, setOpenDialog] = createSignal<DialogName | null>(null);

export { openDialog };

export function showDialog(name: DialogName): void {
  setOpenDialog(name);
}

export function closeDialog(): void {
  setOpenDialog(null);
}
