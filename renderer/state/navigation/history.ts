import { createSignal } from "solid-js";
import type { Place } from "../../../shared/places/place";

export interface History {
  push: (place: Place) => void;
  replace: (place: Place) => void;
  /** -1 for back, 1 for forward. */
  step: (direction: number) => void;
  canStep: (direction: number) => boolean;
  /** Drops the places of a repository that has left the library. */
  forget: (repositoryId: string) => void;
}

/** `visit` shows a place that the history has stepped to. */
export type HistoryFactory = (visit: (place: Place) => void) => History;

const MOST_PLACES = 100;

/** The desktop's history. The browser's own is slow to add to, and drops entries added quickly. */
export const createMemoryHistory: HistoryFactory = (visit) => {
  const [trail, setTrail] = createSignal<{ places: Place[]; index: number }>({
    places: [],
    index: -1,
  });
  return {
    push(place) {
      const places = [...trail().places.slice(0, trail().index + 1), place].slice(-MOST_PLACES);
      setTrail({ places, index: places.length - 1 });
    },
    replace(place) {
      const { places, index } = trail();
      if (places[index]?.repository.id === place.repository.id) places[index] = place;
    },
    step(direction) {
      const { places, index } = trail();
      const place = places[index + direction];
      if (!place) return;
      setTrail({ places, index: index + direction });
      visit(place);
    },
    canStep: (direction) => trail().places[trail().index + direction] !== undefined,
    forget(repositoryId) {
      const kept = (place: Place): boolean => place.repository.id !== repositoryId;
      const { places, index } = trail();
      setTrail({
        places: places.filter(kept),
        index: places.slice(0, index + 1).filter(kept).length - 1,
      });
    },
  };
};
