import { createSignal, type Accessor } from "solid-js";
import { RecentCache } from "../../../shared/collections/recent-cache";

/** How far each file was scrolled, so that a tab or a demo comes back as it was left. */
export interface TopLines {
  get: (repositoryId: string, path: string) => number | undefined;
  set: (repositoryId: string, path: string, line: number) => void;
  /** Counts up with each `set`. */
  moves: Accessor<number>;
}

export function createTopLines(): TopLines {
  const lines = new RecentCache<number>(200);
  const [moves, setMoves] = createSignal(0);
  return {
    get: (repositoryId, path) => lines.get(`${repositoryId} ${path}`),
    set(repositoryId, path, line) {
      lines.set(`${repositoryId} ${path}`, line);
      setMoves((count) => count + 1);
    },
    moves,
  };
}
