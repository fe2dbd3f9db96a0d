import { createSignal, type Accessor } from "solid-js";

function watchMedia(query: string): Accessor<boolean> {
  const list = matchMedia(query);
  const [matches, setMatches] = createSignal(list.matches);
  list.addEventListener("change", () => setMatches(list.matches));
  return matches;
}

export const prefersDark = watchMedia("(prefers-color-scheme: dark)");
export const isLandscape = watchMedia("(orientation: landscape)");
export const isNarrow = watchMedia("(max-width: 768px)");
/** Below this the library would leave too little room for a demo beside its source. */
export const hasRoomForSidebar = watchMedia("(min-width: 1000px)");
