import type { Place } from "../places/place";

export interface SearchHit {
  kind: "demo" | "route" | "code";
  place: Place;
  repositoryName: string;
  demoTitle: string;
  text: string;
  /** Where the query stands in `text`. */
  match: { start: number; end: number };
  /** How many further lines of the file have it, and are not listed. */
  more?: number;
}
