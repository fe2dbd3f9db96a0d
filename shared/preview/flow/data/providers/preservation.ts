import type { Methods } from "../../../language/library/native-class";
import type { EnumConstant, Value } from "../../../language/values/value";
import { choices, constantOf } from "../../components/base/enums";
import { kept, keptValue } from "../../components/base/members";
import type { Component } from "../../core/component";
import { inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import type { Items } from "./items";

export const PRESERVATION_MODE = inComponent("shared.SelectionPreservationMode");
const KEPT_AS = "SelectionPreservationMode";

export type Preservation = "PRESERVE_ALL" | "PRESERVE_EXISTING" | "DISCARD";

/** The setter and the getter. */
export function preserving(initial: Preservation): Methods<Component> {
  return notNull(kept(KEPT_AS, KEPT_AS, undefined, constantOf(PRESERVATION_MODE, initial)));
}

/** The selected items that are to be deselected, now that all the data may have changed. */
export function lostOnChange(
  items: Items,
  selected: readonly Value[],
  initial: Preservation,
): Value[] {
  const mode = (keptValue(items.owner, KEPT_AS) as EnumConstant | null)?.name ?? initial;
  if (mode === "DISCARD" || selected.length === 0) return [...selected];
  if (mode === "PRESERVE_ALL") return [];
  const existing = new Set(items.all().map((item) => items.keys.keyOf(item)));
  return selected.filter((item) => !existing.has(items.keys.keyOf(item)));
}

export const PRESERVATION_CLASS = choices(
  PRESERVATION_MODE,
  "PRESERVE_ALL PRESERVE_EXISTING DISCARD",
);
