import { createEffect, createMemo, on } from "solid-js";
import type { Place } from "../../../shared/places/place";
import type { Base } from "../../../shared/review/comparison";
import { isDesktop } from "../edition";
import { revealSource } from "../layout";
import type { Navigation } from "../navigation/navigation";
import { mention } from "../notices";
import { isSidebarShown, toggleSidebar } from "../sidebar";
import { hasRoomForSidebar } from "../../ui/media";
import type { Comparison } from "./comparison";

/** Starts the comparison that a link names, and goes to its demo and line once the changes are known. */
export function followLinks(comparison: Comparison, { destination, goTo }: Navigation): void {
  const { changeset, compare, comparedWith, currentChange, sides, stepChange } = comparison;
  const isSame = (one: Base | null, other: Base): boolean =>
    one?.ref === other.ref && one.mergeBase === other.mergeBase;

  createEffect(
    on(destination, (place) => {
      if (!place?.base || !isDesktop() || isSame(comparedWith(), place.base)) return;
      compare(place.base, () => {
        if (hasRoomForSidebar() && !isSidebarShown("review")) toggleSidebar("review");
      });
    }),
  );

  const ready = createMemo(() => (changeset() ? comparedWith() : null));
  let followed: Place | null = null;
  createEffect(
    on([destination, ready], ([place, base], before) => {
      if (!place || !base || (isDesktop() && place.base && !isSame(base, place.base))) return;
      const isLink = place !== followed && (place.base !== undefined || !isDesktop());
      const isAimed = place.line !== undefined || (isLink && place.demoId !== null);
      const isNew = base !== before?.[1];
      if (place !== followed) arrive(place, isNew);
      followed = place;
      // A new comparison opens on something that differs, unless it was sent somewhere.
      if (isNew && !isAimed && currentChange()?.status === "same") stepChange(1);
    }),
  );

  function arrive(place: Place, isNew: boolean): void {
    const { demoId, file, fragment, line, side } = place;
    const change = changeset()?.find(({ baseId, headId, files }) =>
      demoId === null
        ? files.some(({ path }) => path === file)
        : (side ? baseId : headId) === demoId,
    );
    if (!change && side && demoId !== currentChange()?.headId)
      return mention(`There is no demo ${demoId} here.`);
    if (change && change !== currentChange()) {
      // The link has a renamed demo's old name, or only a file.
      const { baseId, headId } = change;
      return goTo({ ...place, demoId: headId ?? baseId, side: headId === null ? "base" : side });
    }
    const target =
      fragment ?? (file && line ? { path: file, ranges: [{ from: line, to: line }] } : null);
    // The newer side has highlighted its own, but in a viewer that the diff has replaced since.
    if (target === null || (!side && !isNew)) return;
    revealSource();
    sides[side ?? "head"].requestHighlight(target);
  }
}
