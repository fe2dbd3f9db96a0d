import Pencil from "lucide-solid/icons/pencil";
import type { JSX } from "solid-js";

export function EditedMark(): JSX.Element {
  return <Pencil class="warning" role="img" aria-label="Edited" />;
}
