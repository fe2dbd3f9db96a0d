import { createSignal } from "solid-js";
import type { ExportData } from "../../shared/export/export-data";
import type { Place } from "../../shared/places/place";
import type { History } from "../state/navigation/history";
import { hashOf, placeInHash } from "./hash-place";

/** The browser's own history, so that its buttons and its address bar work. An entry's state is its position. */
export function createHashHistory(data: ExportData, visit: (place: Place) => void): History {
  const positionOf = (): number | undefined =>
    typeof history.state === "number" ? history.state : undefined;
  const [position, setPosition] = createSignal(positionOf() ?? 0);
  const [last, setLast] = createSignal(position());
  let isFirst = true;

  addEventListener("popstate", () => {
    // An address that was typed or clicked makes an entry with no state.
    const isNew = positionOf() === undefined;
    if (isNew) history.replaceState(setLast(position() + 1), "");
    setLast(Math.max(last(), setPosition(positionOf() ?? 0)));
    const place = placeInHash(data);
    if (!place) return;
    // Going back keeps the version that the reader has chosen since.
    if (!isNew) history.replaceState(position(), "", hashOf(place));
    visit(isNew ? place : { ...place, vaadin: undefined });
  });
  return {
    push(place) {
      if (isFirst) history.replaceState(position(), "");
      else history.pushState(setLast(setPosition(position() + 1)), "", hashOf(place));
      isFirst = false;
    },
    replace(place) {
      // A link to a line or a fragment says more than the tab that is open.
      if (!/[#&](line|fragment)=/.test(location.hash))
        history.replaceState(position(), "", hashOf(place));
    },
    step: (direction) => history.go(direction),
    canStep: (direction) => position() + direction >= 0 && position() + direction <= last(),
    forget() {},
  };
}
